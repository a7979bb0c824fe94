package dev.curryleaf.processor.type;

import java.util.List;
import javax.lang.model.element.AnnotationMirror;

/**
 * A receiver or a parameter.
 *
 * @param nullness nullness annotations that stand on the declaration and not in its type
 */
public record Operand(String name, Type type, List<AnnotationMirror> nullness) {
  /** The same operand under another name. */
  public Operand named(String newName) {
    return new Operand(newName, type, nullness);
  }

  /** The same operand with another type. */
  public Operand typed(Type newType) {
    return new Operand(name, newType, nullness);
  }
}
