package com.example;

import dev.curryleaf.Curried;

final class Sums {
  private Sums() {}

  @Curried
  static int add(int left, int right) {
    return left + right;
  }
}
