package dev.curryleaf.function;

import java.util.function.Consumer;
import java.util.function.IntConsumer;

/**
 * A step that takes an {@code int} and returns nothing. It fits both {@code IntStream} and
 * {@code Stream<Integer>}.
 */
@FunctionalInterface
// The overloads that take this type itself settle the calls that these lints warn of.
@SuppressWarnings({"overloads", "FunctionalInterfaceClash"})
public interface IntSink extends Sink<Integer>, IntConsumer {
  @Override
  default void accept(Integer value) {
    accept(value.intValue());
  }

  /** Returns the step that gives its argument to this one, then to {@code after}. */
  default IntSink andThen(IntSink after) {
    return Lambdas.bothInt(this, after);
  }

  @Override
  default IntSink andThen(IntConsumer after) {
    return Lambdas.bothInt(this, after);
  }

  @Override
  default IntSink andThen(Consumer<? super Integer> after) {
    return andThen(Lambdas.toIntSink(after));
  }
}
