package dev.curryleaf.processor.model.type;

import java.util.List;
import java.util.Map;
import javax.lang.model.element.AnnotationMirror;

/**
 * The declaration of a type variable.
 *
 * @param bounds never empty
 * @param ofClass whether a class declares it, rather than the method
 */
public record TypeParameter(
    String name, List<Type> bounds, List<AnnotationMirror> annotations, boolean ofClass) {

  /** The declaration with variables replaced, itself included if it is only renamed. */
  public TypeParameter substitute(Map<String, ? extends Type> replacements) {
    return new TypeParameter(
        replacements.get(name) instanceof Type.Variable renamed ? renamed.name() : name,
        bounds.stream().map(bound -> bound.substitute(replacements)).toList(),
        annotations,
        ofClass);
  }
}
