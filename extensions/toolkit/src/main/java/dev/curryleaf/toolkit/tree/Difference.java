package dev.curryleaf.toolkit.tree;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import org.jspecify.annotations.Nullable;

/**
 * One place where two nested values differ. Its values are compared deeply, and printed briefly.
 *
 * @param path where it is
 * @param change what happened there
 * @param before the old value; null if it was added
 * @param after the new value; null if it was removed
 */
public record Difference(
    KeyPath path,
    Change change,
    @Nullable Object before,
    @Nullable Object after) {
  /** What happened at a path. */
  public enum Change {
    /** Only the new value has this key or index. */
    ADDED,
    /** Only the old value has this key or index. */
    REMOVED,
    /** Both have it, and what they hold there differs. */
    CHANGED
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Difference that
        && change == that.change
        && path.equals(that.path)
        && Structures.isDeeplyEqualTo(values(), that.values());
  }

  @Override
  public int hashCode() {
    return Objects.hash(path, change, Structures.deepHash(values()));
  }

  /**
   * Returns text such as {@code $.port: changed from 80 to 443}. If both values print alike, it
   * adds what tells them apart.
   */
  @Override
  public String toString() {
    return path
        + switch (change) {
          case ADDED -> ": added " + Messages.show(after);
          case REMOVED -> ": removed " + Messages.show(before);
          case CHANGED -> ": changed " + fromAndTo();
        };
  }

  private String fromAndTo() {
    String old = Messages.show(before);
    String now = Messages.show(after);
    if (before == null || after == null || !old.equals(now)) {
      return "from " + old + " to " + now;
    }
    if (before.getClass() != after.getClass()) {
      return "from " + old + " (" + before.getClass().getTypeName() + ") to " + now + " ("
          + after.getClass().getTypeName() + ")";
    }
    if (before instanceof String one && after instanceof String other) {
      int index = Arrays.mismatch(one.toCharArray(), other.toCharArray());
      if (index >= 0) {
        return "at character " + index + " from " + Messages.show(one.substring(index)) + " to "
            + Messages.show(other.substring(index));
      }
    }
    return "from " + old + " to an unequal value that prints alike";
  }

  private List<@Nullable Object> values() {
    return Arrays.asList(before, after);
  }
}
