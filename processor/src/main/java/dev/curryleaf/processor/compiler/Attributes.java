package dev.curryleaf.processor.compiler;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.AnnotationValue;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** The attributes written on one annotation. Defaults are the caller's to supply. */
public record Attributes(AnnotationMirror mirror) {
  /** What both compilers put in place of a value that they could not resolve. */
  public static final String UNRESOLVED = "<error>";

  /** An attribute's value, if it is written. */
  public <T> Optional<T> get(String name, Class<T> type) {
    return raw(name).map(value -> resolved(value, type));
  }

  /** A text attribute, unless it is absent or empty. */
  public Optional<String> text(String name) {
    return get(name, String.class).filter(text -> !text.isEmpty());
  }

  /** The elements of an array attribute. */
  public <T> List<T> list(String name, Class<T> type) {
    return raw(name).stream()
        .flatMap(value -> value instanceof List<?> values
            ? values.stream().map(each -> ((AnnotationValue) each).getValue())
            : Stream.of(value))
        .map(value -> resolved(value, type))
        .toList();
  }

  private Optional<Object> raw(String name) {
    return mirror.getElementValues().entrySet().stream()
        .filter(entry -> entry.getKey().getSimpleName().contentEquals(name))
        .findFirst()
        .map(entry -> Objects.requireNonNullElse(entry.getValue().getValue(), UNRESOLVED));
  }

  private <T> T resolved(Object value, Class<T> type) {
    if (!type.isInstance(value)
        || (value.equals(UNRESOLVED) && !quotesUnresolved())
        || (value instanceof TypeMirror mirror && mirror.getKind() == TypeKind.ERROR)) {
      throw new MissingTypeException(value);
    }
    return type.cast(value);
  }

  /** Whether the user wrote that very text as a value. Only javac prints the two differently. */
  public boolean quotesUnresolved() {
    return mirror.getClass().getName().startsWith("com.sun.")
        && mirror.toString().contains('"' + UNRESOLVED + '"');
  }
}
