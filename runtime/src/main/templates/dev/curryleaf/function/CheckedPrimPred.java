package dev.curryleaf.function;

/**
 * The form of {@link PrimPred} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedPrimPred<X extends Throwable> extends CheckedPred<PrimBox, X> {
  /** Returns whether {@code value} passes. */
  boolean test(prim value) throws X;

  @Override
  default boolean test(PrimBox value) throws X {
    return test(value.primValue());
  }

  @Override
  default PrimPred unchecked() {
    return DescribedPrimPred.leaf(this, value -> {
      try {
        return test(value);
      } catch (Throwable failure) {
        throw Failures.unchecked(failure);
      }
    });
  }
}
