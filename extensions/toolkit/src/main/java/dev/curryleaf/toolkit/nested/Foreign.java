package dev.curryleaf.toolkit.nested;

import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Calls the {@code equals}, {@code hashCode} and {@code toString} of users' classes, which may
 * recurse.
 */
public final class Foreign {
  private Foreign() {}

  /** Makes the call, and names the culprit if it recurses until the stack is used up. */
  public static <R extends @Nullable Object> R call(@Nullable Object value, Supplier<R> call) {
    try {
      return call.get();
    } catch (StackOverflowError e) {
      throw new IllegalArgumentException(
          "the equals, hashCode or toString of "
              + (value == null ? "a key" : value.getClass().getName())
              + " recursed until the stack ran out; make the value shallower, or remove its cycle",
          e);
    }
  }
}
