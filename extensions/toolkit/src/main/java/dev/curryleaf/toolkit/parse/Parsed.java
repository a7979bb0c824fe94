package dev.curryleaf.toolkit.parse;

import dev.curryleaf.toolkit.nested.ObjectMethods;
import org.jspecify.annotations.Nullable;

/**
 * A value read from part of a text.
 *
 * @param value the value
 * @param end the offset just after what was read
 * @param <T> the type of the value
 */
public record Parsed<T>(T value, int end) {
  @Override
  public final boolean equals(@Nullable Object other) {
    return ObjectMethods.equal(this, other);
  }

  @Override
  public final int hashCode() {
    return ObjectMethods.hash(this);
  }

  @Override
  public final String toString() {
    return ObjectMethods.text(this);
  }
}
