package dev.curryleaf.toolkit.tree;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.toolkit.collection.ListEdits;
import dev.curryleaf.toolkit.collection.Sequences;
import dev.curryleaf.toolkit.nested.MapCopies;
import dev.curryleaf.toolkit.nested.Membership;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * What a map must and must not hold, for checking untyped data with {@link Structures#hasShape}.
 *
 * <pre>{@code
 * Shape user = Shape.anyMap()
 *     .withKey("name")
 *     .withKey("age", Integer.class, age -> age >= 0)
 *     .withoutKey("password");
 * }</pre>
 *
 * <p>Shapes are immutable: each method returns a stricter one.
 */
public final class Shape {
  private static final Shape ANY_MAP = new Shape(List.of(), List.of(), false);

  private final List<Requirement> required;
  private final List<Object> forbidden;
  private final boolean closed;

  private record Requirement(Object key, Predicate<@Nullable Object> test) {}

  private Shape(List<Requirement> required, List<Object> forbidden, boolean closed) {
    for (Requirement requirement : forbidden.isEmpty() ? List.<Requirement>of() : required) {
      if (forbidden.contains(requirement.key)) {
        throw new IllegalArgumentException("the key " + Messages.show(requirement.key)
            + " is both required and forbidden; drop one of the two");
      }
    }
    this.required = required;
    this.forbidden = forbidden;
    this.closed = closed;
  }

  /** Returns the shape that every map has. */
  public static Shape anyMap() {
    return ANY_MAP;
  }

  /** Requires a key, with any value, even null. */
  public Shape withKey(Object key) {
    return withKey(key, value -> true);
  }

  /** Requires a key whose value, which may be null, passes the test. */
  public Shape withKey(Object key, Predicate<@Nullable Object> test) {
    Requirement requirement = new Requirement(key, requireNonNull(test, "test"));
    return new Shape(ListEdits.append(required, requirement), forbidden, closed);
  }

  /** Requires a key whose value is of a class, such as {@code Integer}, and passes the test. */
  public <V> Shape withKey(Object key, Class<V> type, Predicate<? super V> test) {
    requireNonNull(test, "test");
    if (type.isPrimitive()) {
      throw new IllegalArgumentException(
          "a map cannot hold the primitive type " + type + "; pass its wrapper class");
    }
    return withKey(key, value -> type.isInstance(value) && test.test(type.cast(value)));
  }

  /** Forbids a key. */
  public Shape withoutKey(Object key) {
    return new Shape(required, ListEdits.append(forbidden, key), closed);
  }

  /** Forbids every key that is not required, whether before or after this call. */
  public Shape withNoOtherKeys() {
    return new Shape(required, forbidden, true);
  }

  /** Says in words each way in which a value lacks this shape; nothing if it has it. */
  public List<String> mismatches(@Nullable Object value) {
    if (!(value instanceof Map<?, ?> map)) {
      return List.of("the value is " + Messages.typeOf(value) + ", not a map");
    }
    List<String> mismatches = new ArrayList<>();
    for (Requirement requirement : required) {
      if (!Membership.containsKey(map, requirement.key)) {
        mismatches.add(Messages.show(requirement.key) + " is missing");
      } else if (!requirement.test.test(map.get(requirement.key))) {
        mismatches.add(Messages.show(requirement.key) + " has a value that fails its test");
      }
    }
    for (Object key : unwantedKeys(map)) {
      mismatches.add(Messages.show(key) + " is not allowed");
    }
    return List.copyOf(mismatches);
  }

  private Collection<?> unwantedKeys(Map<?, ?> map) {
    if (!closed) {
      return Sequences.filter(forbidden, key -> Membership.containsKey(map, key));
    }
    // Removing from a copy matches keys as the map does, which may not be by equals.
    Map<?, ?> others = MapCopies.of(map);
    for (Requirement requirement : required) {
      if (Membership.containsKey(others, requirement.key)) {
        others.remove(requirement.key);
      }
    }
    return others.keySet();
  }

  /** Returns the keys in text such as {@code {"name", no "password", ...}}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    required.forEach(requirement -> text.add(Messages.show(requirement.key)));
    forbidden.forEach(key -> text.add("no " + Messages.show(key)));
    return (closed ? text : text.add("...")).toString();
  }
}
