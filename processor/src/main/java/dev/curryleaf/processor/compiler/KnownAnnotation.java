package dev.curryleaf.processor.compiler;

import dev.curryleaf.processor.model.type.Hierarchy;
import java.util.Optional;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;

/** The annotations that the processor reads. It knows them by name, not by class. */
public enum KnownAnnotation {
  CURRIED("dev.curryleaf.Curried"),
  PREDICATES("dev.curryleaf.Predicates"),
  FLIPPED("dev.curryleaf.Flipped"),
  SUBJECT("dev.curryleaf.Subject"),
  COMPANION("dev.curryleaf.Companion"),
  DERIVE("dev.curryleaf.Derive"),
  DERIVE_LIST("dev.curryleaf.Derive.List"),
  MEMOIZED("dev.curryleaf.Memoized"),
  NOT_KEY("dev.curryleaf.NotKey"),
  INVALIDATES("dev.curryleaf.Invalidates"),
  INVALIDATES_LIST("dev.curryleaf.Invalidates.List"),
  GENERATED("dev.curryleaf.support.Generated"),
  DEPRECATED("java.lang.Deprecated"),
  RETENTION("java.lang.annotation.Retention"),
  SUPPRESS_WARNINGS("java.lang.SuppressWarnings"),
  SAFE_VARARGS("java.lang.SafeVarargs"),
  NULL_MARKED("org.jspecify.annotations.NullMarked"),
  NULL_UNMARKED("org.jspecify.annotations.NullUnmarked"),
  PREVIEW("jdk.internal.javac.PreviewFeature"),
  RESTRICTED("jdk.internal.javac.Restricted");

  private final String className;

  KnownAnnotation(String className) {
    this.className = className;
  }

  /** The annotation's canonical name. */
  public String className() {
    return className;
  }

  /** The annotation on an element; that of a record component counts for its accessor. */
  public Optional<Attributes> on(Element element) {
    for (AnnotationMirror annotation : element.getAnnotationMirrors()) {
      if (nameOf(annotation).equals(className)) {
        return Optional.of(new Attributes(annotation));
      }
    }
    Optional<Element> component = Members.componentOf(element);
    return component.isPresent() ? on(component.get()) : Optional.empty();
  }

  /** The canonical name of any annotation's class. */
  public static String nameOf(AnnotationMirror annotation) {
    return Hierarchy.elementOf(annotation.getAnnotationType())
        .getQualifiedName()
        .toString();
  }

  /** Whether {@link #on} finds it. */
  public boolean isOn(Element element) {
    return on(element).isPresent();
  }
}
