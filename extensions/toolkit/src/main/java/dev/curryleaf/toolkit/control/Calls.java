package dev.curryleaf.toolkit.control;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import dev.curryleaf.toolkit.collection.Sequences;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** Calls a list of functions. The curried forms combine the functions into one. */
public final class Calls {
  private Calls() {}

  /** Returns each function's result for the same value, in an unmodifiable list. */
  @Curried
  public static <T extends @Nullable Object, R extends @Nullable Object> List<R> applyEach(
      @Subject T value, List<? extends Function<? super T, ? extends R>> functions) {
    return Sequences.map(functions, function -> function.apply(value));
  }

  /** Tries the functions in order, and stops at the first that has a result. */
  @Curried
  public static <T extends @Nullable Object, R> Optional<R> firstPresent(
      @Subject T value,
      List<? extends Function<? super T, ? extends Optional<? extends R>>> functions) {
    for (Function<? super T, ? extends Optional<? extends R>> function : functions) {
      Optional<? extends R> result = function.apply(value);
      if (result.isPresent()) {
        return Optional.of(result.get());
      }
    }
    return Optional.empty();
  }

  /** Does nothing. {@code Calls::doNothing} is a runnable, and a consumer of any arguments. */
  public static void doNothing(@Nullable Object... ignored) {}
}
