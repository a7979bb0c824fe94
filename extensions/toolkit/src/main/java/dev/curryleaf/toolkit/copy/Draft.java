package dev.curryleaf.toolkit.copy;

import java.util.List;
import org.jspecify.annotations.Nullable;

/** A copy in the making, which waits for the copies of its parts. */
interface Draft {
  /** Returns the copy, which for a mutable container is the one from {@link #unfilled}. */
  Object finish(List<@Nullable Object> parts);

  /** Returns the copy while it is still empty, or null if it cannot exist without its parts. */
  default @Nullable Object unfilled() {
    return null;
  }

  /** Tells whether the finished copy holds as many parts as it was given. */
  default boolean hasAllParts() {
    return true;
  }

  /** Tells whether the copy is right although some parts were filled only after it got them. */
  default boolean isIntact() {
    return true;
  }
}
