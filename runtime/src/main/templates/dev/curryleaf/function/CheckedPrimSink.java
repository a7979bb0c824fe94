package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;

/**
 * The form of {@link PrimSink} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
// These lints fear an ambiguous lambda, but Java picks the overload that takes our own type.
@SuppressWarnings({"overloads", "FunctionalInterfaceClash"})
public interface CheckedPrimSink<X extends Throwable> extends CheckedSink<PrimBox, X> {
  /** Acts on {@code value}. */
  void accept(prim value) throws X;

  @Override
  default void accept(PrimBox value) throws X {
    accept(value.primValue());
  }

  @Override
  default PrimSink unchecked() {
    return value -> {
      try {
        accept(value);
      } catch (Throwable failure) {
        throw Failures.unchecked(failure);
      }
    };
  }

  /** As {@link #andThen(CheckedSink)}, without boxing. */
  default CheckedPrimSink<X> andThen(CheckedPrimSink<? extends X> after) {
    requireNonNull(after, "consumer is null");
    return value -> {
      accept(value);
      after.accept(value);
    };
  }

  @Override
  default CheckedPrimSink<X> andThen(CheckedSink<? super PrimBox, ? extends X> after) {
    requireNonNull(after, "consumer is null");
    return value -> {
      accept(value);
      after.accept(value);
    };
  }

  @Override
  default CheckedPrimSink<X> andThen(Consumer<? super PrimBox> after, Void... none) {
    requireNonNull(after, "consumer is null");
    CheckedPrimSink<X> unboxed = after instanceof PrimSink sink ? sink::accept : after::accept;
    return andThen(unboxed);
  }
}
