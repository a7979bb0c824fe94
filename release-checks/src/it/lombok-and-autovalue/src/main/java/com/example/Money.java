package com.example;

import com.google.auto.value.AutoValue;
import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;

@AutoValue
abstract class Money {
  abstract int cents();

  /** Its result is of a type that AutoValue has yet to write. */
  @Curried
  static AutoValue_Money of(int units, int cents) {
    return new AutoValue_Money(100 * units + cents);
  }

  @Predicates
  boolean exceeds(Money other) {
    return cents() > other.cents();
  }
}
