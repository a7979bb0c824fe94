package dev.curryleaf.processor.model.type;

import java.util.List;
import javax.lang.model.element.AnnotationMirror;

/**
 * A receiver or a parameter.
 *
 * @param annotations those to repeat that stand on the declaration and not in its type
 */
public record Operand(String name, Type type, List<AnnotationMirror> annotations) {
  /** The same operand under another name. */
  public Operand named(String newName) {
    return new Operand(newName, type, annotations);
  }

  /** The same operand with another type. */
  public Operand typed(Type newType) {
    return new Operand(name, newType, annotations);
  }
}
