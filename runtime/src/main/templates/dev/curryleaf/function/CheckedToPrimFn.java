package dev.curryleaf.function;

import org.jspecify.annotations.Nullable;

/**
 * The form of {@link ToPrimFn} that may throw {@code X}.
 *
 * @param <T> the argument
 * @param <X> what it may throw
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface CheckedToPrimFn<T extends @Nullable Object, X extends Throwable>
    extends CheckedFn1<T, PrimBox, X> {
  /** Returns the result for {@code value}, unboxed. */
  prim applyAsPrim(T value) throws X;

  @Override
  default PrimBox apply(T value) throws X {
    return applyAsPrim(value);
  }

  @Override
  default ToPrimFn<T> unchecked() {
    return value -> {
      try {
        return applyAsPrim(value);
      } catch (Throwable failure) {
        throw Failures.unchecked(failure);
      }
    };
  }
}
