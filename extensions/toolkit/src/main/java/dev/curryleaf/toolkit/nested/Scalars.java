package dev.curryleaf.toolkit.nested;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicReference;
import org.jspecify.annotations.Nullable;

/** Prepares a single value of unknown type to be read or written as text. */
public final class Scalars {
  /** Without a limit, the few bytes of {@code 1e999999999} would become a gigabyte of zeros. */
  private static final int MAX_ADDED_ZEROS = 1_000;

  private Scalars() {}

  /**
   * Returns the content of an optional or an atomic holder, which is null if there is none. A
   * character or an array of them becomes a string, and any other value is returned as it is.
   */
  public static @Nullable Object unwrap(@Nullable Object value) {
    Object content = value instanceof AtomicReference<?> holder ? holder.get() : value;
    while (content instanceof Optional<?> optional) {
      content = optional.orElse(null);
    }
    if (content instanceof OptionalInt optional) {
      return optional.isPresent() ? optional.getAsInt() : null;
    }
    if (content instanceof OptionalLong optional) {
      return optional.isPresent() ? optional.getAsLong() : null;
    }
    if (content instanceof OptionalDouble optional) {
      return optional.isPresent() ? optional.getAsDouble() : null;
    }
    if (content instanceof AtomicBoolean holder) {
      return holder.get();
    }
    if (content instanceof char[] characters) {
      return new String(characters);
    }
    return content instanceof Character ? content.toString() : content;
  }

  /**
   * Returns the value's {@code toString}, except that a {@code BigDecimal} has an exponent only if
   * that saves more than a thousand zeros.
   */
  public static String text(@Nullable Object value) {
    if (value instanceof BigDecimal decimal
        && decimal.scale() >= -MAX_ADDED_ZEROS
        && decimal.scale() - decimal.precision() <= MAX_ADDED_ZEROS) {
      return decimal.toPlainString();
    }
    return Foreign.call(value, () -> "" + value);
  }
}
