package com.example;

import dev.curryleaf.Memoized;

/** Has no scope, so each injection must get a cache of its own. */
class Quota {
  private int runs;

  @Memoized
  int left(String item) {
    return ++runs;
  }
}
