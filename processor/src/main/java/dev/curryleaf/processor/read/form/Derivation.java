package dev.curryleaf.processor.read.form;

import dev.curryleaf.processor.compiler.Attributes;
import dev.curryleaf.processor.compiler.KnownAnnotation;
import dev.curryleaf.processor.compiler.MissingTypeException;
import dev.curryleaf.processor.model.type.Hierarchy;
import java.util.List;
import java.util.stream.Stream;
import javax.lang.model.element.AnnotationMirror;
import javax.lang.model.element.TypeElement;
import javax.lang.model.element.VariableElement;
import javax.lang.model.type.TypeKind;
import javax.lang.model.type.TypeMirror;

/**
 * One {@code @Derive}, as it is written.
 *
 * @param from need not be a class
 * @param methods empty for all public methods
 */
public record Derivation(TypeMirror from, List<String> methods, boolean subjectLast) {
  /**
   * Reads each one on a type, whether it stands alone or in the container of repeated ones.
   *
   * @throws MissingTypeException if one names a class or a constant that does not exist yet
   */
  public static List<Derivation> on(TypeElement host) {
    Stream<Attributes> repeated = KnownAnnotation.DERIVE_LIST.on(host).stream()
        .flatMap(list -> list.list("value", AnnotationMirror.class).stream())
        .map(Attributes::new);
    return Stream.concat(KnownAnnotation.DERIVE.on(host).stream(), repeated)
        .map(Derivation::read)
        .toList();
  }

  /** The classes that a type derives forms from, with the supertypes of those. */
  public static List<TypeElement> sourcesOf(TypeElement host) {
    return on(host).stream()
        .filter(derivation -> derivation.from.getKind() == TypeKind.DECLARED)
        .flatMap(derivation -> Hierarchy.supertypes(Hierarchy.elementOf(derivation.from)).stream())
        .toList();
  }

  private static Derivation read(Attributes derive) {
    return new Derivation(
        derive.get("from", TypeMirror.class).orElseThrow(() -> new MissingTypeException("from")),
        derive.list("methods", String.class),
        derive
            .get("subject", VariableElement.class)
            .filter(position -> position.getSimpleName().contentEquals("LAST"))
            .isPresent());
  }
}
