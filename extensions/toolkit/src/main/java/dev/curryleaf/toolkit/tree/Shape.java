package dev.curryleaf.toolkit.tree;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.function.Pred;
import dev.curryleaf.function.Preds;
import dev.curryleaf.toolkit.collection.Sequences;
import dev.curryleaf.toolkit.nested.MapCopies;
import dev.curryleaf.toolkit.nested.Membership;
import dev.curryleaf.toolkit.tree.ShapeRules.Forbidden;
import dev.curryleaf.toolkit.tree.ShapeRules.Required;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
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
  private static final Shape ANY_MAP = new Shape(ShapeRules.NONE, false);

  /**
   * Set while {@link #mismatches} runs a test. A shape inside that test is hidden behind a
   * predicate, so this is how its own mismatches reach the message.
   */
  private static final ThreadLocal<@Nullable Inquiry> INQUIRY = new ThreadLocal<>();

  private final ShapeRules rules;
  private final boolean closed;

  private record Inquiry(@Nullable Object value, List<String> mismatches) {}

  private Shape(ShapeRules rules, boolean closed) {
    this.rules = rules;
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
    requireNonNull(test, "test");
    return with(new Required(key, test, value -> whyFails(test, value)));
  }

  /** Requires a key whose value is of a class, such as {@code Integer}, and passes the test. */
  public <V> Shape withKey(Object key, Class<V> type, Predicate<? super V> test) {
    requireNonNull(test, "test");
    if (type.isPrimitive()) {
      throw new IllegalArgumentException(
          "a map cannot hold the primitive type " + type + "; pass its wrapper class");
    }
    return with(new Required(
        key,
        value -> type.isInstance(value) && test.test(type.cast(value)),
        value -> type.isInstance(value)
            ? whyFails(test, type.cast(value))
            : "is " + Messages.typeOf(value) + ", not " + type.getTypeName()));
  }

  /** Forbids a key. */
  public Shape withoutKey(Object key) {
    return with(new Forbidden(key));
  }

  /** Forbids every key that is not required, whether before or after this call. */
  public Shape withNoOtherKeys() {
    return new Shape(rules, true);
  }

  /**
   * Says in words each way in which a value lacks this shape; nothing if it has it. A failed test
   * is run once more, to name the parts of it that failed: {@code "port" fails isAtMost(65535)}.
   * Give a lambda a name with {@link Pred#of}. Values are left out, since they may be secrets.
   */
  public List<String> mismatches(@Nullable Object value) {
    if (!(value instanceof Map<?, ?> map)) {
      return List.of("the value is " + Messages.typeOf(value) + ", not a map");
    }
    List<String> mismatches = new ArrayList<>();
    for (Required rule : rules.all(Required.class)) {
      if (!Membership.containsKey(map, rule.key())) {
        mismatches.add(Messages.show(rule.key()) + " is missing");
      } else {
        problemWith(map.get(rule.key()), rule)
            .ifPresent(problem -> mismatches.add(Messages.show(rule.key()) + " " + problem));
      }
    }
    for (Object key : unwantedKeys(map)) {
      mismatches.add(Messages.show(key) + " is not allowed");
    }
    return List.copyOf(mismatches);
  }

  boolean matches(@Nullable Object value) {
    Inquiry inquiry = INQUIRY.get();
    if (inquiry != null && inquiry.value == value) {
      List<String> mismatches = mismatches(value);
      inquiry.mismatches.addAll(mismatches);
      return mismatches.isEmpty();
    }
    return value instanceof Map<?, ?> map
        && rules.all(Required.class).stream()
            .allMatch(rule ->
                Membership.containsKey(map, rule.key()) && rule.test().test(map.get(rule.key())))
        && unwantedKeys(map).isEmpty();
  }

  private Shape with(ShapeRules.Rule rule) {
    return new Shape(rules.plus(rule), closed);
  }

  private static Optional<String> problemWith(@Nullable Object value, Required rule) {
    Inquiry outer = INQUIRY.get();
    Inquiry inquiry = new Inquiry(value, new ArrayList<>());
    INQUIRY.set(inquiry);
    try {
      if (rule.test().test(value)) {
        return Optional.empty();
      }
    } finally {
      INQUIRY.set(outer);
    }
    return Optional.of(
        inquiry.mismatches.isEmpty()
            ? rule.reason().apply(value)
            : "lacks its shape (" + String.join("; ", inquiry.mismatches) + ")");
  }

  private static <V extends @Nullable Object> String whyFails(Predicate<? super V> test, V value) {
    List<String> reasons = Preds.<V>all(List.of(test)).explain(value).reasons();
    return reasons.equals(List.of("<lambda>"))
        ? "has a value that fails its test"
        : "fails " + String.join(", ", reasons);
  }

  private Collection<?> unwantedKeys(Map<?, ?> map) {
    if (!closed) {
      return Sequences.filter(
          Sequences.map(rules.all(Forbidden.class), Forbidden::key),
          key -> Membership.containsKey(map, key));
    }
    // Removing from a copy matches keys as the map does, which may not be by equals.
    Map<?, ?> others = MapCopies.of(map);
    for (Required rule : rules.all(Required.class)) {
      if (Membership.containsKey(others, rule.key())) {
        others.remove(rule.key());
      }
    }
    return others.keySet();
  }

  /** Returns the keys in text such as {@code {"name", no "password", ...}}. */
  @Override
  public String toString() {
    StringJoiner text = new StringJoiner(", ", "{", "}");
    rules.all(Required.class).forEach(rule -> text.add(Messages.show(rule.key())));
    rules.all(Forbidden.class).forEach(rule -> text.add("no " + Messages.show(rule.key())));
    return (closed ? text : text.add("...")).toString();
  }
}
