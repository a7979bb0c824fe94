package dev.curryleaf.processor.compiler;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import javax.lang.model.element.Element;
import javax.lang.model.element.ElementKind;
import javax.lang.model.element.ExecutableElement;
import javax.lang.model.element.Modifier;
import javax.lang.model.element.TypeElement;
import javax.lang.model.util.ElementFilter;

/** Questions about where an element stands in its class. */
public final class Members {
  private Members() {}

  /** The methods and constructors that a type declares. */
  public static List<ExecutableElement> executables(TypeElement type) {
    return type.getEnclosedElements().stream()
        .filter(e -> e.getKind() == ElementKind.METHOD || e.getKind() == ElementKind.CONSTRUCTOR)
        .map(ExecutableElement.class::cast)
        .toList();
  }

  /** The type that declares a member. */
  public static TypeElement declaringType(Element member) {
    return (TypeElement) Objects.requireNonNull(member.getEnclosingElement());
  }

  /** The element, then each type around it. */
  public static List<Element> withEnclosingTypes(Element element) {
    List<Element> chain = new ArrayList<>(List.of(element));
    for (Element outer = element.getEnclosingElement();
        outer instanceof TypeElement;
        outer = outer.getEnclosingElement()) {
      chain.add(outer);
    }
    return chain;
  }

  /** The top-level type that is, or holds, a type or member. */
  public static TypeElement topLevel(Element element) {
    Element outermost = element;
    while (outermost.getEnclosingElement() instanceof TypeElement outer) {
      outermost = outer;
    }
    return (TypeElement) outermost;
  }

  /** The type, then the member types inside it at any depth. */
  public static List<TypeElement> withMemberTypes(TypeElement type) {
    List<TypeElement> all = new ArrayList<>(List.of(type));
    for (TypeElement member : ElementFilter.typesIn(type.getEnclosedElements())) {
      all.addAll(withMemberTypes(member));
    }
    return all;
  }

  /** Whether the element and every type around it are public. */
  public static boolean isPublicThroughout(Element element) {
    return withEnclosingTypes(element).stream()
        .allMatch(each -> each.getModifiers().contains(Modifier.PUBLIC));
  }

  /** Whether it is declared {@code static}, or is so implicitly. */
  public static boolean isStatic(Element element) {
    return element.getModifiers().contains(Modifier.STATIC);
  }

  /** The class of the enclosing instance, for an inner class. */
  public static Optional<TypeElement> enclosingInstance(TypeElement type) {
    return type.getKind() == ElementKind.CLASS
            && !isStatic(type)
            && type.getEnclosingElement() instanceof TypeElement outer
            && !outer.getKind().isInterface()
        ? Optional.of(outer)
        : Optional.empty();
  }

  /** The record component that a method is the accessor of. */
  static Optional<Element> componentOf(Element element) {
    if (element.getKind() != ElementKind.METHOD
        || declaringType(element).getKind() != ElementKind.RECORD
        || !((ExecutableElement) element).getParameters().isEmpty()) {
      return Optional.empty();
    }
    return named(declaringType(element).getRecordComponents(), element);
  }

  /**
   * Where to report on a method. For a record's accessor that is the component's field, since javac
   * has no source position for an implicit accessor or for the component itself.
   */
  public static Element siteOf(ExecutableElement method) {
    return componentOf(method)
        .filter(component -> !component.getAnnotationMirrors().isEmpty())
        .flatMap(component ->
            named(ElementFilter.fieldsIn(declaringType(method).getEnclosedElements()), component))
        .orElse(method);
  }

  private static Optional<Element> named(List<? extends Element> candidates, Element namesake) {
    return candidates.stream()
        .filter(each -> each.getSimpleName().contentEquals(namesake.getSimpleName()))
        .<Element>map(each -> each)
        .findFirst();
  }
}
