package com.example;

import dev.curryleaf.Curried;
import dev.curryleaf.Memoized;

/** Public, so that its companion is exported. */
public final class Boxes {
  private Boxes() {}

  @Curried
  @Memoized(stats = true)
  public static int volume(int length, int width, int height) {
    return length * width * height;
  }
}
