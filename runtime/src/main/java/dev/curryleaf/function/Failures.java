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

  /**
   * Throws {@code failure} as it is, from code that cannot declare it. The checked step that runs
   * that code does declare it.
   */
  @SuppressWarnings("unchecked") // E is erased, so the cast checks nothing.
  static <E extends Throwable> RuntimeException undeclared(Throwable failure) throws E {
    throw (E) failure;
  }
}
