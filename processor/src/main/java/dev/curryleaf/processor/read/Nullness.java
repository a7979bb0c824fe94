package dev.curryleaf.processor.read;

import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.model.type.Type;
import java.util.List;
import java.util.Set;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.Element;

/** Reads the nullness that is not written in types themselves. */
public final class Nullness {
  private static final Set<String> NAMES =
      Set.of("Nullable", "CheckForNull", "NonNull", "Nonnull", "NotNull");

  private Nullness() {}

  /** Whether JSpecify's {@code @NullMarked} is in force at an element. */
  public static boolean isMarked(Element element) {
    for (Element scope = element; scope != null; scope = scope.getEnclosingElement()) {
      boolean marked = KnownAnnotation.NULL_MARKED.isOn(scope);
      if (marked != KnownAnnotation.NULL_UNMARKED.isOn(scope)) {
        return marked;
      }
    }
    return false;
  }

  /** A declaration's nullness annotations, of any library, less those already in its type. */
  static List<AnnotationMirror> declaredOn(Element declaration, Type type, TypeReader reader) {

    return reader.visible(declaration.getAnnotationMirrors()).stream()
        .filter(a ->
            NAMES.contains(a.getAnnotationType().asElement().getSimpleName().toString()))
        .filter(annotation -> !type.elementType().carries(annotation))
        .toList();
  }
}
