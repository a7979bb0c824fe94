package dev.curryleaf.function;

import java.util.function.Consumer;
import java.util.function.LongConsumer;

/**
 * A step that takes a {@code long} and returns nothing. It fits both {@code LongStream} and
 * {@code Stream<Long>}.
 */
@FunctionalInterface
// The overloads that take this type itself settle the calls that these lints warn of.
@SuppressWarnings({"overloads", "FunctionalInterfaceClash"})
public interface LongSink extends Sink<Long>, LongConsumer {
  @Override
  default void accept(Long value) {
    accept(value.longValue());
  }

  /** Returns the step that gives its argument to this one, then to {@code after}. */
  default LongSink andThen(LongSink after) {
    return Lambdas.bothLong(this, after);
  }

  @Override
  default LongSink andThen(LongConsumer after) {
    return Lambdas.bothLong(this, after);
  }

  @Override
  default LongSink andThen(Consumer<? super Long> after) {
    return andThen(Lambdas.toLongSink(after));
  }
}
