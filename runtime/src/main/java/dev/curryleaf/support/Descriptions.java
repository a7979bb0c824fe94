package dev.curryleaf.support;

import dev.curryleaf.internal.print.CallText;
import dev.curryleaf.internal.print.Varargs;
import org.jspecify.annotations.Nullable;

/** Writes the {@code toString} of generated predicates. Only generated code should call it. */
@SuppressWarnings("exports")
public final class Descriptions {
  private Descriptions() {}

  /**
   * Returns a call as it would be written, such as {@code hasName("Bo")}, or just {@code name} when
   * nothing is bound.
   */
  public static String call(String name, @Nullable Object... bound) {
    return CallText.of(name, bound);
  }

  /** Marks a varargs array, so that {@link #call} prints its elements as separate arguments. */
  public static Object spread(@Nullable Object array) {
    return new Varargs(array);
  }
}
