package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.PrimConsumer;
import java.util.function.PrimUnaryOperator;

/**
 * A step that takes a {@code prim} and returns nothing. It fits both {@code PrimStream} and
 * {@code Stream<PrimBox>}.
 */
@FunctionalInterface
// These lints fear an ambiguous lambda, but Java picks the overload that takes our own type.
@SuppressWarnings({"overloads", "FunctionalInterfaceClash"})
public interface PrimSink extends Sink<PrimBox>, PrimConsumer {
  @Override
  default void accept(PrimBox value) {
    accept(value.primValue());
  }

  /** Returns the step that gives its argument to this one, then to {@code after}. */
  default PrimSink andThen(PrimSink after) {
    return andThen((PrimConsumer) after);
  }

  @Override
  default PrimSink andThen(PrimConsumer after) {
    requireNonNull(after, "consumer is null");
    return value -> {
      accept(value);
      after.accept(value);
    };
  }

  @Override
  default PrimSink andThen(Consumer<? super PrimBox> after) {
    requireNonNull(after, "consumer is null");
    PrimSink unboxed = after instanceof PrimSink sink ? sink : after::accept;
    return andThen(unboxed);
  }

  /**
   * Returns the step that gives the result of {@code before} to this one. It still takes a
   * {@code prim}.
   */
  default PrimSink composePrim(PrimUnaryOperator before) {
    requireNonNull(before, "function is null");
    return value -> accept(before.applyAsPrim(value));
  }
}
