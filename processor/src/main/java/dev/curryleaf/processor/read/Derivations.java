package dev.curryleaf.processor.read;

import dev.curryleaf.processor.compiler.Attributes;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.model.type.Hierarchy;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/** Reads a class's {@code @Derive} annotations. */
public final class Derivations {
  private Derivations() {}

  /** Each of them, whether it stands alone or in the container of repeated ones. */
  public static List<Attributes> on(TypeElement host) {
    Stream<Attributes> repeated = KnownAnnotation.DERIVE_LIST.on(host).stream()
        .flatMap(list -> list.list("value", AnnotationMirror.class).stream())
        .map(Attributes::new);
    return Stream.concat(KnownAnnotation.DERIVE.on(host).stream(), repeated).toList();
  }

  /** The classes that they take methods from, with the supertypes of those. */
  public static List<TypeElement> sourcesOf(TypeElement host) {
    return on(host).stream()
        .flatMap(derive -> derive.get("from", TypeMirror.class).stream())
        .filter(type -> type.getKind() == TypeKind.DECLARED)
        .flatMap(type -> Hierarchy.supertypes(Hierarchy.elementOf(type)).stream())
        .toList();
  }
}
