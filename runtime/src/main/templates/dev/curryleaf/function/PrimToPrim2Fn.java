package dev.curryleaf.function;

import java.util.function.PrimToPrim2Function;

/**
 * A function from {@code prim} to {@code prim2} that fits both {@code PrimStream} and
 * {@code Stream<PrimBox>}.
 */
@FunctionalInterface
public interface PrimToPrim2Fn extends ToPrim2Fn<PrimBox>, PrimToPrim2Function {
  /** Returns the result for {@code value}, boxing neither. */
  default prim2 apply(prim value) {
    return applyAsPrim2(value);
  }

  @Override
  default prim2 applyAsPrim2(PrimBox value) {
    return applyAsPrim2(value.primValue());
  }
}
