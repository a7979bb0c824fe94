package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A step that takes one argument and returns nothing.
 *
 * @param <T> the argument
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface Sink<T extends @Nullable Object> extends Consumer<T> {
  @Override
  default Sink<T> andThen(Consumer<? super T> after) {
    requireNonNull(after, "consumer is null");
    return value -> {
      accept(value);
      after.accept(value);
    };
  }

  /** Returns the step that gives the result of {@code before} to this one. */
  default <V extends @Nullable Object> Sink<V> compose(Function<? super V, ? extends T> before) {
    requireNonNull(before, "function is null");
    return value -> accept(before.apply(value));
  }
}
