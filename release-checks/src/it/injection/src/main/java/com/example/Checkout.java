package com.example;

import jakarta.inject.Inject;
import java.util.List;

/** Knows nothing of the cache. */
final class Checkout {
  private final Prices prices;

  @Inject
  Checkout(Prices prices) {
    this.prices = prices;
  }

  List<String> quoteTwice(String item) {
    return List.of(prices.quote(item), prices.quote(item));
  }
}
