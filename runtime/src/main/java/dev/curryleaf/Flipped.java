package dev.curryleaf;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a variant of a method with its first two operands exchanged.
 *
 * <p>The variant gets the {@linkplain Curried curried} and {@linkplain Predicates predicate} forms
 * that the method has. The {@linkplain Subject subject} keeps its position, so for a curried
 * {@code pow(base, exponent)}, {@code pow(2)} raises two and {@code powFlipped(2)} squares.
 *
 * <p>On a type, it applies to each non-private method declared there with two or more operands.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.CONSTRUCTOR, ElementType.TYPE})
public @interface Flipped {
  /**
   * Names the flipped variant; the name of its negation follows.
   *
   * @return a Java identifier, or nothing for the method's name followed by {@code Flipped}
   */
  String name() default "";
}
