package dev.curryleaf.function;

/**
 * The form of {@link PrimSink} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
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
}
