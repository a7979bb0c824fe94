package dev.curryleaf;

import java.lang.annotation.ElementType;
import java.lang.annotation.Retention;
import java.lang.annotation.RetentionPolicy;
import java.lang.annotation.Target;

/**
 * Generates a composable predicate, and its negation, from a {@code boolean} or {@code Boolean}
 * method.
 *
 * <p>For {@code static boolean isDivisibleBy(@Subject int year, int divisor)} in {@code Years}, the
 * companion {@code YearsFn} gets the predicates {@code isDivisibleBy(divisor)} and
 * {@code isNotDivisibleBy(divisor)}, which test the {@linkplain Subject subject} and print as they
 * were written, and the plain method {@code isNotDivisibleBy(year, divisor)}.
 *
 * <p>On a type, it applies to each non-private method declared there that fits.
 */
@Retention(RetentionPolicy.CLASS)
@Target({ElementType.METHOD, ElementType.RECORD_COMPONENT, ElementType.TYPE})
public @interface Predicates {
  /**
   * Renames the method's forms; the names of its negation and its flipped variant follow.
   *
   * @return a Java identifier, or nothing to keep the method's name
   */
  String name() default "";

  /**
   * Names the negation, such as {@code isOdd} for {@code isEven}.
   *
   * @return a Java identifier, or nothing to derive it from the first word of the name
   */
  String negation() default "";
}
