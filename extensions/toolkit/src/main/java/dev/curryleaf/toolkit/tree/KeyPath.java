package dev.curryleaf.toolkit.tree;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The way from the root of a nested value to one of its parts.
 *
 * <p>A step is a map key, an index of any integer type into a list or array, or the name of a
 * record component. Paths are immutable and print as {@code $.users[0].name}.
 */
public final class KeyPath {
  private static final KeyPath ROOT = new KeyPath(null, null, 0);
  private static final Pattern PLAIN_NAME = Pattern.compile("[\\p{L}_][\\p{L}\\p{N}_]*");

  private final @Nullable KeyPath parent;
  private final @Nullable Object lastStep;
  private final int length;

  private KeyPath(@Nullable KeyPath parent, @Nullable Object lastStep, int length) {
    this.parent = parent;
    this.lastStep = lastStep;
    this.length = length;
  }

  /** Returns the path with these steps; with none, it leads to the root itself. */
  public static KeyPath of(@Nullable Object... steps) {
    return from(Arrays.asList(steps));
  }

  /** Returns the path whose steps are these elements. */
  public static KeyPath from(Iterable<?> steps) {
    KeyPath path = ROOT;
    for (Object step : steps) {
      path = path.then(step);
    }
    return path;
  }

  /** Returns this path with one more step, in constant time. */
  public KeyPath then(@Nullable Object step) {
    return new KeyPath(this, step, length + 1);
  }

  /** Returns the steps, from the root down. */
  public List<@Nullable Object> steps() {
    List<@Nullable Object> steps = new ArrayList<>(length);
    for (KeyPath path = this; path.parent != null; path = path.parent) {
      steps.add(path.lastStep);
    }
    Collections.reverse(steps);
    return Collections.unmodifiableList(steps);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof KeyPath that && length == that.length && steps().equals(that.steps());
  }

  @Override
  public int hashCode() {
    return steps().hashCode();
  }

  @Override
  public String toString() {
    StringBuilder text = new StringBuilder("$");
    for (Object step : steps()) {
      if (step instanceof String name && PLAIN_NAME.matcher(name).matches()) {
        text.append('.').append(name);
      } else {
        text.append('[').append(Messages.show(step)).append(']');
      }
    }
    return text.toString();
  }
}
