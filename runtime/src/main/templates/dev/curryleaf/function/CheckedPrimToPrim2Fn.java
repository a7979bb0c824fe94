package dev.curryleaf.function;

/**
 * The form of {@link PrimToPrim2Fn} that may throw {@code X}.
 *
 * @param <X> what it may throw
 */
@FunctionalInterface
public interface CheckedPrimToPrim2Fn<X extends Throwable>
    extends CheckedFn1<PrimBox, Prim2Box, X> {
  /** Returns the result for {@code value}. */
  prim2 applyAsPrim2(prim value) throws X;

  /** Returns the result for {@code value}, boxing neither. */
  default prim2 apply(prim value) throws X {
    return applyAsPrim2(value);
  }

  @Override
  default Prim2Box apply(PrimBox value) throws X {
    return applyAsPrim2(value);
  }

  @Override
  default PrimToPrim2Fn unchecked() {
    return value -> {
      try {
        return applyAsPrim2(value);
      } catch (Throwable failure) {
        throw Failures.unchecked(failure);
      }
    };
  }
}
