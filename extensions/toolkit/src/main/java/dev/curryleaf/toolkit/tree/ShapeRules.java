package dev.curryleaf.toolkit.tree;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The rules of a {@link Shape}, as an immutable list that is extended in constant time.
 *
 * <p>A list is the first so many rules of a log that only grows. Extending the newest list appends
 * to the same log, while extending an older one starts a log of its own.
 */
final class ShapeRules {
  static final ShapeRules NONE = new ShapeRules(new Log(), 0);

  private final Log log;
  private final int size;

  /** A rule about one key. */
  sealed interface Rule {
    Object key();
  }

  /** Forbids the key. */
  record Forbidden(Object key) implements Rule {}

  /** Requires the key; {@code reason} says why a value did not pass the test. */
  record Required(
      Object key, Predicate<@Nullable Object> test, Function<@Nullable Object, String> reason)
      implements Rule {}

  /** Guarded by its own monitor. */
  private static final class Log {
    final List<Rule> rules = new ArrayList<>();
    final Map<Object, Rule> firstByKey = new HashMap<>();

    void add(Rule rule) {
      Rule earlier = firstByKey.putIfAbsent(rule.key(), rule);
      if (earlier != null && earlier.getClass() != rule.getClass()) {
        throw new IllegalArgumentException("the key " + Messages.show(rule.key())
            + " is both required and forbidden; drop one of the two");
      }
      rules.add(rule);
    }
  }

  private ShapeRules(Log log, int size) {
    this.log = log;
    this.size = size;
  }

  ShapeRules plus(Rule rule) {
    synchronized (log) {
      // The log of NONE stays empty, or it would keep the first shape alive for good.
      if (size > 0 && size == log.rules.size()) {
        log.add(rule);
        return new ShapeRules(log, size + 1);
      }
    }
    Log own = new Log();
    all(Rule.class).forEach(own::add);
    own.add(rule);
    return new ShapeRules(own, size + 1);
  }

  <R extends Rule> List<R> all(Class<R> type) {
    synchronized (log) {
      return log.rules.subList(0, size).stream()
          .filter(type::isInstance)
          .map(type::cast)
          .toList();
    }
  }
}
