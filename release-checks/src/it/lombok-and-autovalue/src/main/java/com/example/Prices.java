package com.example;

import dev.curryleaf.Memoized;
import lombok.Getter;
import lombok.RequiredArgsConstructor;

@RequiredArgsConstructor
class Prices {
  private final int rate;

  @Getter
  private int calls;

  @Memoized
  Money convert(Money amount) {
    calls++;
    return Money.of(0, amount.cents() * rate);
  }
}
