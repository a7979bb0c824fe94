package dev.curryleaf.processor.plugin;

import com.sun.source.tree.ClassTree;
import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.util.TreePath;
import com.sun.source.util.TreePathScanner;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.report.Problem;
import java.util.ArrayList;
import java.util.List;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import org.jspecify.annotations.Nullable;

/** Finds an {@code equals} by which a {@code Foo} never equals a {@code MemoizedFoo}. */
record EqualsCheck(Javac javac, GeneratedClasses generated, Reporter reporter) {

  /** Whether it is {@code equals(Object)}, and not an overload. */
  static boolean isEquals(ExecutableElement method) {
    if (!method.getSimpleName().contentEquals("equals")
        || method.getParameters().size() != 1) {
      return false;
    }
    TypeMirror parameter = method.getParameters().get(0).asType();
    return parameter.getKind() == TypeKind.DECLARED
        && Hierarchy.elementOf(parameter).getQualifiedName().contentEquals("java.lang.Object");
  }

  void check(TreePath place, ExecutableElement method) {
    TypeElement host = Members.declaringType(method);
    TypeElement subclass = generated.subclassInPlaceOf(host);
    if (subclass != null && isEquals(method)) {
      getClassCallsIn(place, method).stream()
          .findFirst()
          .ifPresent(call -> reporter.report(
              Problem.EQUALS_BY_CLASS, call, Spelling.of(host), subclass.getSimpleName()));
    }
  }

  private List<TreePath> getClassCallsIn(TreePath place, ExecutableElement equals) {
    List<TreePath> calls = new ArrayList<>();
    new TreePathScanner<@Nullable Void, @Nullable Void>() {
      @Override
      public @Nullable Void visitMethodInvocation(
          MethodInvocationTree call, @Nullable Void unused) {
        if (call.getArguments().isEmpty()
            && isGetClassOfAnOperand(call.getMethodSelect(), equals)) {
          calls.add(getCurrentPath());
        }
        return super.visitMethodInvocation(call, null);
      }

      @Override
      public @Nullable Void visitClass(ClassTree local, @Nullable Void unused) {
        return null;
      }
    }.scan(place, null);
    return calls;
  }

  /** Of this object or the other one. The class of a field is the same in a subclass. */
  private static boolean isGetClassOfAnOperand(ExpressionTree callee, ExecutableElement equals) {
    if (callee instanceof MemberSelectTree select) {
      return select.getIdentifier().contentEquals("getClass")
          && (isNamed(select.getExpression(), "this")
              || isNamed(select.getExpression(), equals.getParameters().get(0).getSimpleName()));
    }
    return isNamed(callee, "getClass");
  }

  private static boolean isNamed(ExpressionTree tree, CharSequence name) {
    return tree instanceof IdentifierTree identifier && identifier.getName().contentEquals(name);
  }
}
