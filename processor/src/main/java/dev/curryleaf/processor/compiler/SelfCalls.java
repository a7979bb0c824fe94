package dev.curryleaf.processor.compiler;

import com.sun.source.tree.BinaryTree;
import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.MethodTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreeScanner;
import java.util.EnumSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Finds a method's direct calls to itself. Bodies have no types while processors run, so a call
 * that might mean an overload counts only if its arguments plainly have the method's own types.
 */
final class SelfCalls extends TreeScanner<Boolean, @Nullable Void> {
  private static final Set<Tree.Kind> ARITHMETIC = EnumSet.of(
      Tree.Kind.PLUS, Tree.Kind.MINUS, Tree.Kind.MULTIPLY, Tree.Kind.DIVIDE, Tree.Kind.REMAINDER);
  private static final Set<TypeKind> UNPROMOTED =
      EnumSet.of(TypeKind.INT, TypeKind.LONG, TypeKind.FLOAT, TypeKind.DOUBLE);

  private final ExecutableElement method;
  private final List<ExecutableElement> namesakes;

  /** Takes all the methods of that name in its class and its supertypes, itself among them. */
  SelfCalls(ExecutableElement method, List<ExecutableElement> namesakes) {
    this.method = method;
    this.namesakes = namesakes;
  }

  @Override
  public Boolean reduce(@Nullable Boolean one, @Nullable Boolean other) {
    return Objects.equals(one, true) || Objects.equals(other, true);
  }

  @Override
  public Boolean visitClass(ClassTree local, @Nullable Void unused) {
    boolean hidesTheName = local.getMembers().stream()
        .anyMatch(m -> m instanceof MethodTree own && isNamesake(own.getName()));
    return !hidesTheName && reduce(super.visitClass(local, null), false);
  }

  @Override
  public Boolean visitMemberReference(MemberReferenceTree reference, @Nullable Void unused) {
    boolean toItself =
        isNamesake(reference.getName()) && isOwnScope(reference.getQualifierExpression());
    return reduce(toItself && namesakes.size() == 1, super.visitMemberReference(reference, null));
  }

  @Override
  public Boolean visitMethodInvocation(MethodInvocationTree call, @Nullable Void unused) {
    ExpressionTree callee = call.getMethodSelect();
    boolean named = callee instanceof MemberSelectTree select
        ? isNamesake(select.getIdentifier()) && isOwnScope(select.getExpression())
        : callee instanceof IdentifierTree name && isNamesake(name.getName());
    return reduce(
        named && picksItself(call.getArguments()), super.visitMethodInvocation(call, null));
  }

  private boolean picksItself(List<? extends ExpressionTree> arguments) {
    int count = arguments.size();
    if (namesakes.stream().noneMatch(other -> !other.equals(method) && takes(other, count))) {
      return takes(method, count);
    }
    return count == method.getParameters().size()
        && IntStream.range(0, count)
            .allMatch(i -> hasTypeOf(arguments.get(i), method.getParameters().get(i)));
  }

  private static boolean takes(ExecutableElement method, int arguments) {
    int parameters = method.getParameters().size();
    return method.isVarArgs() ? arguments >= parameters - 1 : arguments == parameters;
  }

  private static boolean hasTypeOf(ExpressionTree argument, VariableElement parameter) {
    if (argument instanceof BinaryTree sum) {
      return ARITHMETIC.contains(sum.getKind())
          && UNPROMOTED.contains(parameter.asType().getKind())
          && sum.getRightOperand().getKind() == Tree.Kind.INT_LITERAL
          && hasTypeOf(sum.getLeftOperand(), parameter);
    }
    return argument instanceof IdentifierTree name
        && name.getName().contentEquals(parameter.getSimpleName());
  }

  private boolean isOwnScope(ExpressionTree qualifier) {
    String owner = "." + Members.declaringType(method).getQualifiedName();
    return qualifier.toString().equals("this") || owner.endsWith("." + qualifier);
  }

  private boolean isNamesake(CharSequence name) {
    return method.getSimpleName().contentEquals(name);
  }
}
