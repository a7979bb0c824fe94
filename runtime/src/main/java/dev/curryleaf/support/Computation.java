package dev.curryleaf.support;

import org.jspecify.annotations.Nullable;

/** One call of a memoized method, with its arguments, for a refresh to make later. */
@FunctionalInterface
@SuppressWarnings("exports")
public interface Computation {
  /**
   * Runs the method.
   *
   * @return its result, boxed
   * @throws Throwable whatever it throws
   */
  @Nullable
  Object compute() throws Throwable;
}
