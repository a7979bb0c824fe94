package dev.curryleaf.function;

import java.io.IOException;
import java.io.UncheckedIOException;

/** What becomes of an exception that a checked step throws. */
final class Failures {
  private Failures() {}

  /**
   * Returns the exception that {@link CheckedFn1#unchecked()} throws for {@code failure}. An
   * {@link Error} is thrown from here.
   */
  static RuntimeException unchecked(Throwable failure) {
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException unchecked) {
      return unchecked;
    }
    if (failure instanceof IOException io) {
      return new UncheckedIOException(io);
    }
    if (failure instanceof InterruptedException) {
      Thread.currentThread().interrupt();
    }
    return new RuntimeException(failure);
  }
}
