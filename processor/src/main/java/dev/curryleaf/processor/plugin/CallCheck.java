package dev.curryleaf.processor.plugin;

import com.sun.source.tree.ExpressionTree;
import com.sun.source.tree.IdentifierTree;
import com.sun.source.tree.MemberReferenceTree;
import com.sun.source.tree.MemberSelectTree;
import com.sun.source.tree.MethodInvocationTree;
import com.sun.source.tree.Tree;
import com.sun.source.util.TreePath;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.report.Problem;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;
import org.jspecify.annotations.Nullable;

/** Finds the direct uses of a static, record or enum method, which only its companion caches. */
record CallCheck(Javac javac, GeneratedClasses generated, Reporter reporter) {

  /** Checks a call of, or a reference to, a {@code @Memoized} method. */
  void check(TreePath use, ExecutableElement method) {
    TypeElement host = Members.declaringType(method);
    // A constant's override is what the cache computes, so its super call must stay direct.
    if (!isCachedInCompanion(method) || isSuper(qualifierOf(use.getLeaf()))) {
      return;
    }
    TypeElement caller = Places.classesAround(use, javac.trees()).get(0);
    generated
        .companionOf(host)
        .filter(companion -> hasCachedForm(companion, method, caller))
        .ifPresent(companion -> report(use, method, generated.nameOf(companion, caller), caller));
  }

  private void report(
      TreePath use, ExecutableElement method, String companion, TypeElement caller) {
    String entry = companion + "." + method.getSimpleName();
    if (Places.isInside(method, use, javac.trees())) {
      reporter.report(Problem.RECURSION_BYPASSES_CACHE, use, Spelling.of(method), entry);
    } else if (!Places.isInTest(use, javac.trees())) {
      String fix = use.getLeaf() instanceof MethodInvocationTree call
          ? entry + arguments(call, method, caller)
          : reference(use, method, companion);
      reporter.report(Problem.BYPASSED_CACHE, use, "calling " + Spelling.withOwner(method), fix);
    }
  }

  private static boolean isCachedInCompanion(ExecutableElement method) {
    ElementKind owner = Members.declaringType(method).getKind();
    return Members.isStatic(method) || owner == ElementKind.RECORD || owner == ElementKind.ENUM;
  }

  /** A public class can inherit a method whose companion is hidden, along with its own class. */
  private boolean hasCachedForm(
      TypeElement companion, ExecutableElement method, TypeElement caller) {
    int operands = method.getParameters().size() + (Members.isStatic(method) ? 0 : 1);
    return ElementFilter.methodsIn(companion.getEnclosedElements()).stream()
        .anyMatch(form -> form.getSimpleName().contentEquals(method.getSimpleName())
            && form.getParameters().size() == operands
            && generated.isVisible(form, caller));
  }

  /** The call's arguments, led by the receiver if there is one. */
  private static String arguments(
      MethodInvocationTree call, ExecutableElement method, TypeElement caller) {
    Stream<String> arguments = call.getArguments().stream().map(Spelling::of);
    if (Members.isStatic(method)) {
      return Spelling.list(arguments);
    }
    ExpressionTree qualifier = qualifierOf(call);
    TypeElement host = Members.declaringType(method);
    String self =
        Hierarchy.superclasses(caller).contains(host) ? "this" : host.getSimpleName() + ".this";
    return Spelling.list(
        Stream.concat(Stream.of(qualifier == null ? self : Spelling.of(qualifier)), arguments));
  }

  /** {@code GridFn::paths}, or a lambda where the reference is bound to a receiver. */
  private String reference(TreePath use, ExecutableElement method, String companion) {
    ExpressionTree qualifier = ((MemberReferenceTree) use.getLeaf()).getQualifierExpression();
    boolean unbound = javac.elementOf(use, qualifier) instanceof TypeElement;
    if (unbound || Members.isStatic(method)) {
      return companion + "::" + method.getSimpleName();
    }
    List<String> names = Spelling.parameterNames(method);
    return Spelling.list(names.stream()) + " -> " + companion + "." + method.getSimpleName()
        + Spelling.list(Stream.concat(Stream.of(Spelling.of(qualifier)), names.stream()));
  }

  private static @Nullable ExpressionTree qualifierOf(Tree use) {
    if (use instanceof MethodInvocationTree call) {
      return call.getMethodSelect() instanceof MemberSelectTree select
          ? select.getExpression()
          : null;
    }
    return ((MemberReferenceTree) use).getQualifierExpression();
  }

  private static boolean isSuper(@Nullable ExpressionTree qualifier) {
    return qualifier instanceof IdentifierTree name && name.getName().contentEquals("super");
  }
}
