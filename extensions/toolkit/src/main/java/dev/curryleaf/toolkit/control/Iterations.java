package dev.curryleaf.toolkit.control;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Counting loops as functions. A count of zero or less does nothing. Lists are unmodifiable. */
public final class Iterations {
  private Iterations() {}

  /** Returns 0 up to {@code end - 1}, lazily and as often as it is iterated. */
  public static Iterable<Integer> countTo(int end) {
    return () -> IntStream.range(0, end).iterator();
  }

  /** Returns the function's results for 0 up to {@code end - 1}. */
  @Curried
  public static <R extends @Nullable Object> List<R> generate(
      @Subject int end, IntFunction<? extends R> function) {
    return generateEvery(end, 1, function);
  }

  /**
   * Returns the function's results for 0, {@code step}, twice that and so on, below {@code end}.
   *
   * @throws IllegalArgumentException if the step is below 1
   */
  @Curried
  public static <R extends @Nullable Object> List<R> generateEvery(
      @Subject int end, int step, IntFunction<? extends R> function) {
    if (step < 1) {
      throw new IllegalArgumentException("the step is " + step + "; pass 1 or more");
    }
    List<R> results = new ArrayList<>();
    for (long argument = 0; argument < end; argument += step) {
      results.add(function.apply((int) argument));
    }
    return Collections.unmodifiableList(results);
  }

  /** Returns the results of applying the function once, twice and so on; not the start itself. */
  @Curried
  public static <T extends @Nullable Object> List<T> successors(
      @Subject T start, int count, Function<? super T, ? extends T> function) {
    List<T> results = new ArrayList<>();
    T current = start;
    while (results.size() < count) {
      current = function.apply(current);
      results.add(current);
    }
    return Collections.unmodifiableList(results);
  }

  /** Calls the action with 0 up to {@code count - 1}. */
  @Curried
  public static void repeat(@Subject int count, IntConsumer action) {
    for (int index = 0; index < count; index++) {
      action.accept(index);
    }
  }

  /** Calls the action with {@code count - 1} down to 0. */
  @Curried
  public static void repeatDownwards(@Subject int count, IntConsumer action) {
    repeat(count, index -> action.accept(count - 1 - index));
  }
}
