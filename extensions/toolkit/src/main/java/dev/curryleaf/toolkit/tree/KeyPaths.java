package dev.curryleaf.toolkit.tree;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import dev.curryleaf.toolkit.convert.Conversions;
import dev.curryleaf.toolkit.nested.Kind;
import dev.curryleaf.toolkit.nested.MapCopies;
import dev.curryleaf.toolkit.nested.Membership;
import dev.curryleaf.toolkit.nested.Records;
import java.lang.reflect.Array;
import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * Reads and writes parts of nested values by {@link KeyPath}.
 *
 * <p>Reading goes through maps, lists, arrays and records; writing goes through maps and lists.
 * Types are not checked: a write can put any value into any container.
 */
@Curried
public final class KeyPaths {
  private KeyPaths() {}

  /** Returns the value that the path leads to; absent if a step is missing or the value is null. */
  public static Optional<Object> getIn(@Subject @Nullable Object root, KeyPath path) {
    Optional<Object> reached = Optional.ofNullable(root);
    for (Object step : path.steps()) {
      reached = reached.map(container -> child(container, step));
    }
    return reached;
  }

  /**
   * Returns a new root that holds the value at the path. Only the containers along the path are
   * copied, and the copies are unmodifiable. Where the path meets a missing key or a null, the maps
   * below it are created.
   *
   * @throws IllegalArgumentException if a step does not fit its list, or leads into anything but a
   *     map or a list
   */
  public static @Nullable Object setIn(
      @Subject @Nullable Object root, KeyPath path, @Nullable Object value) {
    List<@Nullable Object> steps = path.steps();
    List<Object> containers = containersAlong(root, steps);
    Object replacement = value;
    for (int depth = steps.size() - 1; depth >= 0; depth--) {
      Object step = steps.get(depth);
      Object container = depth < containers.size() ? containers.get(depth) : Map.of();
      if (container instanceof Map<?, ?> map) {
        Map<?, ?> copy = MapCopies.of(map);
        store(copy, step, replacement);
        replacement = MapCopies.unmodifiable(copy);
      } else {
        List<?> copy = new ArrayList<>((List<?>) container);
        store(copy, step, replacement);
        replacement = Collections.unmodifiableList(copy);
      }
    }
    return replacement;
  }

  /**
   * Stores the value at the path in the given structure itself, and returns the root. Where the
   * path meets a missing key or a null, modifiable maps are created below it.
   *
   * @throws IllegalArgumentException if the path is empty, or as for {@link #setIn}; nothing is
   *     changed then
   */
  public static <T> T setInPlace(@Subject T root, KeyPath path, @Nullable Object value) {
    List<@Nullable Object> steps = path.steps();
    if (steps.isEmpty()) {
      throw new IllegalArgumentException(
          "the root cannot be replaced in place; pass a path with at least one step");
    }
    List<Object> containers = containersAlong(requireNonNull(root, "root"), steps);
    int deepest = containers.size() - 1;
    Object stored = value;
    for (int depth = steps.size() - 1; depth > deepest; depth--) {
      Map<?, ?> created = new LinkedHashMap<>();
      store(created, steps.get(depth), stored);
      stored = created;
    }
    try {
      store(containers.get(deepest), steps.get(deepest), stored);
    } catch (UnsupportedOperationException e) {
      throw new IllegalArgumentException(
          KeyPath.from(steps.subList(0, deepest)) + " is unmodifiable; use setIn, which copies", e);
    }
    return root;
  }

  /** Returns the container that each step applies to, as far as they exist. */
  private static List<Object> containersAlong(@Nullable Object root, List<@Nullable Object> steps) {
    List<Object> containers = new ArrayList<>();
    Object current = root;
    for (Object step : steps) {
      if (current == null) {
        break;
      }
      if (current instanceof Map) {
        containers.add(current);
      } else if (current instanceof List<?> list && index(step, list.size()) >= 0) {
        containers.add(list);
      } else {
        throw badStep(KeyPath.from(steps.subList(0, containers.size())), current, step);
      }
      current = child(current, step);
    }
    return containers;
  }

  private static IllegalArgumentException badStep(
      KeyPath place, @Nullable Object found, @Nullable Object step) {
    String problem = found instanceof List<?> list
        ? "a list of size " + list.size() + "; use an index below that"
        : Messages.typeOf(found) + "; only maps and lists can be written into";
    return new IllegalArgumentException(
        "cannot take the step " + Messages.show(step) + ", because " + place + " is " + problem);
  }

  private static @Nullable Object child(Object container, @Nullable Object step) {
    if (container instanceof Map<?, ?> map) {
      return Membership.containsKey(map, step) ? map.get(step) : null;
    }
    if (container instanceof List<?> list) {
      int index = index(step, list.size());
      return index < 0 ? null : list.get(index);
    }
    Kind kind = Kind.of(container);
    if (kind == Kind.ARRAY) {
      int index = index(step, Array.getLength(container));
      return index < 0 ? null : Array.get(container, index);
    }
    int index = kind == Kind.RECORD ? Records.names(container).indexOf(step) : -1;
    return index < 0 ? null : kind.parts(container).get(index);
  }

  /** Returns the step as an index, or a negative number if it is not one that fits. */
  private static int index(@Nullable Object step, int size) {
    boolean whole = step instanceof Integer
        || step instanceof Long
        || step instanceof Short
        || step instanceof Byte
        || step instanceof BigInteger;
    int index = whole ? Conversions.toInt(step).orElse(-1) : -1;
    return index < size ? index : -1;
  }

  @SuppressWarnings("unchecked") // Paths are untyped, as the class comment says.
  private static void store(Object container, @Nullable Object step, @Nullable Object value) {
    if (container instanceof Map) {
      ((Map<@Nullable Object, @Nullable Object>) container).put(step, value);
    } else {
      ((List<@Nullable Object>) container).set(((Number) requireNonNull(step)).intValue(), value);
    }
  }
}
