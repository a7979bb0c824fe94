package dev.curryleaf.function;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;

/**
 * A step that takes a {@code double} and returns nothing. It fits both {@code DoubleStream} and
 * {@code Stream<Double>}.
 */
@FunctionalInterface
// The overloads that take this type itself settle the calls that these lints warn of.
@SuppressWarnings({"overloads", "FunctionalInterfaceClash"})
public interface DoubleSink extends Sink<Double>, DoubleConsumer {
  @Override
  default void accept(Double value) {
    accept(value.doubleValue());
  }

  /** Returns the step that gives its argument to this one, then to {@code after}. */
  default DoubleSink andThen(DoubleSink after) {
    return Lambdas.bothDouble(this, after);
  }

  @Override
  default DoubleSink andThen(DoubleConsumer after) {
    return Lambdas.bothDouble(this, after);
  }

  @Override
  default DoubleSink andThen(Consumer<? super Double> after) {
    return andThen(Lambdas.toDoubleSink(after));
  }
}
