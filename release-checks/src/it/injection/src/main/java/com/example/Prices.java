package com.example;

import dev.curryleaf.Memoized;
import jakarta.inject.Inject;
import jakarta.inject.Named;
import jakarta.inject.Singleton;

/** Injection works only if both of the constructor's annotations reach the subclass. */
@Singleton
class Prices {
  private final String currency;
  private int calls;

  Prices() {
    this("no currency");
  }

  @Inject
  Prices(@Named("shop") String currency) {
    this.currency = currency;
  }

  @Memoized
  String quote(String item) {
    calls++;
    return item + " in " + currency + ", call " + calls;
  }
}
