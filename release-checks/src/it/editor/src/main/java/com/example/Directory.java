package com.example;

import dev.curryleaf.Memoized;

interface Directory extends Lookup {
  @Memoized(maxSize = 333)
  int size(String group);
}
