package dev.curryleaf.engine.samples;

import dev.curryleaf.Memoized;
import java.util.concurrent.atomic.AtomicInteger;

/** A receiver that is part of the key. */
public record Box(int w, int h) {
  public static final AtomicInteger CALLS = new AtomicInteger();

  @Memoized
  public String label() {
    CALLS.incrementAndGet();
    return w + " by " + h;
  }
}
