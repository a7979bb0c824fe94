package dev.curryleaf.toolkit.collection;

import dev.curryleaf.toolkit.nested.ObjectMethods;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Elements split by a test, each side in its original order.
 *
 * @param accepted the elements that passed
 * @param rejected the elements that failed
 * @param <T> the type of the elements
 */
public record Partition<T extends @Nullable Object>(List<T> accepted, List<T> rejected) {
  /** Keeps unmodifiable copies of both lists. */
  public Partition {
    accepted = Collections.unmodifiableList(new ArrayList<>(accepted));
    rejected = Collections.unmodifiableList(new ArrayList<>(rejected));
  }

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
