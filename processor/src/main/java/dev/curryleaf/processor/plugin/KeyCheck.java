package dev.curryleaf.processor.plugin;

import com.sun.source.tree.MethodTree;
import com.sun.source.tree.VariableTree;
import com.sun.source.util.TreePath;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.Members;
import dev.curryleaf.processor.model.type.Hierarchy;
import dev.curryleaf.processor.report.Problem;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;
import javax.lang.model.util.ElementFilter;

/** Finds the key parameters that can only be compared by identity. */
record KeyCheck(Javac javac, Reporter reporter) {
  /** The JDK has one instance for each value of these, so identity is their equality. */
  private static final Set<String> CANONICAL = Set.of(
      "java.lang.Class",
      "java.lang.Module",
      "java.lang.ModuleLayer",
      "java.lang.Void",
      "java.util.Currency");

  void check(TreePath place, ExecutableElement method) {
    if (!(place.getLeaf() instanceof MethodTree tree)) {
      return;
    }
    for (VariableTree declaration : tree.getParameters()) {
      Element parameter = javac.elementOf(place, declaration);
      if (parameter != null && !KnownAnnotation.NOT_KEY.isOn(parameter)) {
        TypeMirror type = javac.types().erasure(parameter.asType());
        if (type.getKind() == TypeKind.DECLARED && lacksEquals(Hierarchy.elementOf(type))) {
          reporter.report(
              Problem.IDENTITY_KEY,
              new TreePath(place, declaration),
              parameter.getSimpleName(),
              Spelling.of(method),
              Spelling.of(type));
        }
      }
    }
  }

  /** A class that is not final may have a subclass with {@code equals}; the atomics never do. */
  private boolean lacksEquals(TypeElement type) {
    String name = type.getQualifiedName().toString();
    return type.getKind() == ElementKind.CLASS
        && (type.getModifiers().contains(Modifier.FINAL)
            || name.startsWith("java.util.concurrent.atomic."))
        && !CANONICAL.contains(name)
        && Hierarchy.superclasses(type).stream().noneMatch(KeyCheck::overridesEquals)
        && !hasOnlyItsConstants(type);
  }

  private static boolean overridesEquals(TypeElement type) {
    return !type.getQualifiedName().contentEquals("java.lang.Object")
        && ElementFilter.methodsIn(type.getEnclosedElements()).stream()
            .anyMatch(EqualsCheck::isEquals);
  }

  /** A singleton, or an enum written by hand: it has constants, and no way to make another. */
  private boolean hasOnlyItsConstants(TypeElement type) {
    List<? extends Element> members = type.getEnclosedElements();
    return ElementFilter.fieldsIn(members).stream()
            .anyMatch(field -> Members.isStatic(field) && isOfClass(field.asType(), type))
        && members.stream()
            .filter(member -> !member.getModifiers().contains(Modifier.PRIVATE))
            .noneMatch(member -> mayCreate(member, type));
  }

  /** A constructor, a factory method that takes something, or a nested class such as a builder. */
  private boolean mayCreate(Element member, TypeElement type) {
    return member instanceof ExecutableElement method
        ? method.getKind() == ElementKind.CONSTRUCTOR
            || (!method.getParameters().isEmpty() && isOfClass(method.getReturnType(), type))
        : member.getKind() == ElementKind.CLASS;
  }

  private boolean isOfClass(TypeMirror mirror, TypeElement type) {
    return type.equals(javac.types().asElement(mirror));
  }
}
