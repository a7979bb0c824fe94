package dev.curryleaf.processor.plugin;

import com.sun.source.tree.NewClassTree;
import com.sun.source.util.TreePath;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.report.Problem;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Finds the places that create a plain {@code Foo}, although only a {@code MemoizedFoo} caches. */
record CreationCheck(
    Javac javac, GeneratedClasses generated, CachedMethods cached, Reporter reporter) {

  /** Checks a {@code new} or {@code ::new} of a class that has a caching subclass. */
  void check(TreePath use, ExecutableElement constructor, TypeElement subclass) {
    TypeElement created = Members.declaringType(constructor);
    TypeElement host = Hierarchy.elementOf(subclass.getSuperclass());
    TypeElement caller = Places.classesAround(use, javac.trees()).get(0);
    if (!generated.isVisible(subclass, caller)
        || Places.isInTest(use, javac.trees())
        || cached.notWrappedIn(host).stream()
            .allMatch(method -> isReplaced(method, created, host))) {
      return;
    }
    String fix = replacement(use, constructor, host, generated.nameOf(subclass, caller));
    if (constructor.getModifiers().contains(Modifier.PRIVATE)) {
      fix += ", with this constructor made package-private,";
    }
    reporter.report(Problem.BYPASSED_CACHE, use, "creating " + Spelling.of(host), fix);
  }

  /** An anonymous class that overrides a cached method, such as a stub, decides for itself. */
  private boolean isReplaced(ExecutableElement method, TypeElement created, TypeElement host) {
    return !created.equals(host)
        && ElementFilter.methodsIn(created.getEnclosedElements()).stream()
            .anyMatch(own -> javac.elements().overrides(own, method, created));
  }

  /** The subclass of an inner class takes the enclosing instance as its first argument. */
  private static String replacement(
      TreePath use, ExecutableElement constructor, TypeElement host, String subclass) {
    Stream<String> outer = Members.enclosingInstance(host).stream()
        .map(enclosing -> enclosing.getSimpleName() + ".this");
    String creation = "new " + subclass + (host.getTypeParameters().isEmpty() ? "" : "<>");
    if (use.getLeaf() instanceof NewClassTree tree) {
      if (tree.getEnclosingExpression() != null) {
        outer = Stream.of(Spelling.of(tree.getEnclosingExpression()));
      }
      return creation
          + Spelling.list(Stream.concat(outer, tree.getArguments().stream().map(Spelling::of)))
          + (tree.getClassBody() == null ? "" : " {...}");
    } else if (Members.enclosingInstance(host).isEmpty()) {
      return subclass + "::new";
    }
    List<String> names = Spelling.parameterNames(constructor);
    return Spelling.list(names.stream()) + " -> " + creation
        + Spelling.list(Stream.concat(outer, names.stream()));
  }
}
