package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Combinators over any number of predicates. They go left to right, and all but {@code each} stop
 * as soon as the answer is known.
 */
@SuppressWarnings({"exports", "varargs"}) // The varargs are only read.
public final class Preds {
  private Preds() {}

  /** Holds when {@code predicate} does not. {@link IntPred#not} and its like stay primitive. */
  public static <T extends @Nullable Object> Pred<T> not(Predicate<? super T> predicate) {
    @SuppressWarnings("unchecked") // A predicate only consumes its type.
    Predicate<T> narrowed = (Predicate<T>) predicate;
    return DescribedPred.not(narrowed);
  }

  /** Holds when every predicate does, and so when there are none. */
  @SafeVarargs
  public static <T extends @Nullable Object> Pred<T> all(Predicate<? super T>... predicates) {
    return Preds.<T>all(Arrays.asList(requireNonNull(predicates, "predicates is null")));
  }

  /** As {@link #all(Predicate[])}, for a collection, which is copied. */
  public static <T extends @Nullable Object> Pred<T> all(
      Collection<? extends Predicate<? super T>> predicates) {
    return counting(
        "all",
        null,
        requireNonNull(predicates, "predicates is null").size(),
        Rule.UNLIMITED,
        predicates);
  }

  /**
   * Holds when every predicate does, as {@code all} does, but tries them all even after one has
   * failed. So {@link Explanation#reasons} and {@link Pred#require} list every failure, as the
   * validation of a form needs.
   */
  @SafeVarargs
  public static <T extends @Nullable Object> Pred<T> each(Predicate<? super T>... predicates) {
    return Preds.<T>each(Arrays.asList(requireNonNull(predicates, "predicates is null")));
  }

  /** As {@link #each(Predicate[])}, for a collection, which is copied. */
  public static <T extends @Nullable Object> Pred<T> each(
      Collection<? extends Predicate<? super T>> predicates) {
    int size = requireNonNull(predicates, "predicates is null").size();
    return counting(Rule.EACH, null, size, Rule.UNLIMITED, predicates);
  }

  /** Holds when one or more of the predicates do, and so never when there are none. */
  @SafeVarargs
  public static <T extends @Nullable Object> Pred<T> either(Predicate<? super T>... predicates) {
    return Preds.<T>either(Arrays.asList(requireNonNull(predicates, "predicates is null")));
  }

  /** As {@link #either(Predicate[])}, for a collection, which is copied. */
  public static <T extends @Nullable Object> Pred<T> either(
      Collection<? extends Predicate<? super T>> predicates) {
    return counting("either", null, 1, Rule.UNLIMITED, predicates);
  }

  /** Holds when none of the predicates does. */
  @SafeVarargs
  public static <T extends @Nullable Object> Pred<T> neither(Predicate<? super T>... predicates) {
    return Preds.<T>neither(Arrays.asList(requireNonNull(predicates, "predicates is null")));
  }

  /** As {@link #neither(Predicate[])}, for a collection, which is copied. */
  public static <T extends @Nullable Object> Pred<T> neither(
      Collection<? extends Predicate<? super T>> predicates) {
    return counting("neither", null, 0, 0, predicates);
  }

  /** Holds when {@code count} or more of the predicates do. Any count is allowed. */
  @SafeVarargs
  public static <T extends @Nullable Object> Pred<T> atLeast(
      int count, Predicate<? super T>... predicates) {
    return Preds.<T>atLeast(count, Arrays.asList(requireNonNull(predicates, "predicates is null")));
  }

  /** As {@link #atLeast(int, Predicate[])}, for a collection, which is copied. */
  public static <T extends @Nullable Object> Pred<T> atLeast(
      int count, Collection<? extends Predicate<? super T>> predicates) {
    return counting("atLeast", count, count, Rule.UNLIMITED, predicates);
  }

  /** Holds when {@code count} or fewer of the predicates do. Any count is allowed. */
  @SafeVarargs
  public static <T extends @Nullable Object> Pred<T> atMost(
      int count, Predicate<? super T>... predicates) {
    return Preds.<T>atMost(count, Arrays.asList(requireNonNull(predicates, "predicates is null")));
  }

  /** As {@link #atMost(int, Predicate[])}, for a collection, which is copied. */
  public static <T extends @Nullable Object> Pred<T> atMost(
      int count, Collection<? extends Predicate<? super T>> predicates) {
    return counting("atMost", count, 0, count, predicates);
  }

  /** Holds when just {@code count} of the predicates do. Any count is allowed. */
  @SafeVarargs
  public static <T extends @Nullable Object> Pred<T> exactly(
      int count, Predicate<? super T>... predicates) {
    return Preds.<T>exactly(count, Arrays.asList(requireNonNull(predicates, "predicates is null")));
  }

  /** As {@link #exactly(int, Predicate[])}, for a collection, which is copied. */
  public static <T extends @Nullable Object> Pred<T> exactly(
      int count, Collection<? extends Predicate<? super T>> predicates) {
    return counting("exactly", count, count, count, predicates);
  }

  private static <T extends @Nullable Object> Pred<T> counting(
      String name,
      @Nullable Integer written,
      int min,
      int max,
      Collection<? extends Predicate<? super T>> predicates) {
    List<Rule> rules = new ArrayList<>();
    List<Predicate<? super T>> parts = new ArrayList<>();
    for (Predicate<? super T> predicate : requireNonNull(predicates, "predicates is null")) {
      rules.add(Rule.of(predicate));
      parts.add(DescribedPred.unwrapped(predicate));
    }
    Rule rule = Rule.counting(name, written, min, max, rules);
    int size = parts.size();
    // A short all() or either() becomes an and/or record, which HotSpot folds; a loop it cannot.
    if ((size == 2 || size == 3) && max >= size && !rule.is(Rule.EACH) && !rule.isDeep()) {
      Predicate<? super T> third = size == 3 ? parts.get(2) : null;
      if (min == size) {
        return new RefAnd<>(parts.get(0), parts.get(1), third, rule);
      }
      if (min == 1) {
        return new RefOr<>(parts.get(0), parts.get(1), third, rule);
      }
    }
    return DescribedPred.of(rule, value -> {
      int passed = 0;
      for (int i = 0; rule.needsMore(i, passed); i++) {
        passed += parts.get(i).test(value) ? 1 : 0;
      }
      return passed >= min && passed <= max;
    });
  }
}
