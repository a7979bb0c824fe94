package dev.curryleaf.examples;

import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;

/** One plain method, from which {@link LeapYears} builds its rule. */
public final class Years {
  private Years() {}

  /** Whether {@code divisor} goes into {@code year} with nothing left over. */
  @Predicates
  public static boolean isDivisibleBy(@Subject int year, int divisor) {
    return year % divisor == 0;
  }
}
