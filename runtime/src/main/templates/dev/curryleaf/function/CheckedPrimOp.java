package dev.curryleaf.function;

/**
 * The form of {@link PrimOp} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedPrimOp<X extends Throwable> extends CheckedFn1<PrimBox, PrimBox, X> {
  /** Returns the result for {@code value}. */
  prim applyAsPrim(prim value) throws X;

  /** Returns the result for {@code value}, boxing neither. */
  default prim apply(prim value) throws X {
    return applyAsPrim(value);
  }

  @Override
  default PrimBox apply(PrimBox value) throws X {
    return applyAsPrim(value);
  }

  @Override
  default PrimOp unchecked() {
    return value -> {
      try {
        return applyAsPrim(value);
      } catch (Throwable failure) {
        throw Failures.unchecked(failure);
      }
    };
  }
}
