package dev.curryleaf;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates forms of a method that take its operands one at a time.
 *
 * <p>For {@code static double volume(double l, double w, double h)} in {@code Boxes}, the companion
 * {@code BoxesFn} gets {@code volume()}, {@code volume(l)} and {@code volume(l, w)}. Each returns a
 * chain of reusable one-argument steps over the operands left, with the {@linkplain Subject
 * subject} last. The forms of a constructor are called {@code create}.
 *
 * <p>On a type, it applies to each non-private method declared there that has an operand, and to a
 * record's canonical constructor.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.RECORD_COMPONENT, ElementType.TYPE
})
public @interface Curried {
  /**
   * Renames the method's forms; the names of its negation and its flipped variant follow.
   *
   * @return a Java identifier, or nothing to keep the method's name
   */
  String name() default "";
}
