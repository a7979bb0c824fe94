package com.example;

import dev.curryleaf.Predicates;

final class Lengths {
  private Lengths() {}

  @Predicates
  static boolean isShort(String text) {
    return text.length() < 10;
  }
}
