package com.example;

import dev.curryleaf.Memoized;

final class Postcodes {
  private Postcodes() {}

  @Memoized
  static boolean isValid(String postcode) {
    return postcode.matches("\\d{5}");
  }
}
