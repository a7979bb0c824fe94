package dev.curryleaf.function;

import org.jspecify.annotations.Nullable;

/**
 * The form of {@link PrimFn} that may throw {@code X}.
 *
 * @param <R> the result
 * @param <X> what it may throw
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface CheckedPrimFn<R extends @Nullable Object, X extends Throwable>
    extends CheckedFn1<PrimBox, R, X> {
  /** Returns the result for {@code value}. */
  R apply(prim value) throws X;

  @Override
  default R apply(PrimBox value) throws X {
    return apply(value.primValue());
  }

  @Override
  default PrimFn<R> unchecked() {
    return value -> {
      try {
        return apply(value);
      } catch (Throwable failure) {
        throw Failures.unchecked(failure);
      }
    };
  }
}
