package com.example;

import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;

final class Years {
  private Years() {}

  @Predicates
  static boolean isDivisibleBy(@Subject int year, int divisor) {
    return year % divisor == 0;
  }
}
