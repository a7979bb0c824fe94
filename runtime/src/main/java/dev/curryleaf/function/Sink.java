package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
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
}
