package dev.curryleaf.toolkit.collection;

import dev.curryleaf.toolkit.nested.ObjectMethods;
import org.jspecify.annotations.Nullable;

/**
 * An element with its position.
 *
 * @param index the position, counting from 0
 * @param value the element
 * @param <T> the type of the element
 */
public record Indexed<T extends @Nullable Object>(int index, T value) {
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
