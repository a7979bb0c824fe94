package dev.curryleaf.toolkit.control;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import java.util.Objects;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Tests of booleans, types and properties. */
public final class Conditions {
  private Conditions() {}

  /** Returns the value itself; its negation, {@code isFalse}, is {@code !} as a function. */
  @Predicates(negation = "isFalse")
  public static boolean isTrue(@Subject boolean value) {
    return value;
  }

  /** Tells whether none of two or more values is false. */
  public static boolean allTrue(boolean first, boolean second, boolean... more) {
    boolean all = first && second;
    for (boolean value : more) {
      all &= value;
    }
    return all;
  }

  /** Tells whether at least one of two or more values is true. */
  public static boolean anyTrue(boolean first, boolean second, boolean... more) {
    boolean any = first || second;
    for (boolean value : more) {
      any |= value;
    }
    return any;
  }

  /** Tells whether the value belongs to the type or a subtype; false for null. */
  @Predicates
  public static boolean isInstanceOf(@Subject @Nullable Object value, Class<?> type) {
    return type.isInstance(value);
  }

  /** Tells whether what the accessor reads from the value equals the expected value. */
  @Curried
  @Predicates
  public static <T extends @Nullable Object> boolean hasProperty(
      @Subject T value, Function<? super T, ?> accessor, @Nullable Object expected) {
    return Objects.equals(accessor.apply(value), expected);
  }
}
