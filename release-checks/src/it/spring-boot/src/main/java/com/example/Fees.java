package com.example;

import dev.curryleaf.Memoized;
import org.springframework.context.annotation.Scope;
import org.springframework.stereotype.Component;

@Component
@Scope("prototype")
class Fees {
  private int runs;

  @Memoized(maxSize = 100)
  int feeFor(String treatment) {
    return ++runs;
  }
}
