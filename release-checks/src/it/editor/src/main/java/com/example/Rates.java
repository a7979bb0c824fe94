package com.example;

import dev.curryleaf.Memoized;

class Rates {
  @Memoized(maxSize = 111)
  double rate(String currency) {
    return currency.length();
  }
}
