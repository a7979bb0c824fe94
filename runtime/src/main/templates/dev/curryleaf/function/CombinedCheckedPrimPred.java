package dev.curryleaf.function;

/** {@link CombinedCheckedPred} without boxing. */
final class CombinedCheckedPrimPred<X extends Throwable> extends CombinedCheckedPred<PrimBox, X>
    implements CheckedPrimPred<X> {
  private final PrimPred unboxedThrowing;
  private final PrimPred unboxedWrapping;

  CombinedCheckedPrimPred(PrimPred throwing, PrimPred wrapping) {
    super(throwing, wrapping);
    this.unboxedThrowing = throwing;
    this.unboxedWrapping = wrapping;
  }

  /** As {@link CombinedCheckedPred#throwing}. It boxes only if {@code predicate} needs that. */
  static PrimPred throwingPrim(CheckedPred<? super PrimBox, ?> predicate) {
    if (predicate instanceof CheckedPrimPred<?> unboxed
        && !(predicate instanceof CombinedCheckedPred)) {
      return value -> {
        try {
          return unboxed.test(value);
        } catch (Throwable failure) {
          throw Failures.<RuntimeException>undeclared(failure);
        }
      };
    }
    return DescribedPrimPred.unboxed(throwing(predicate));
  }

  @Override
  public boolean test(prim value) throws X {
    return unboxedThrowing.test(value);
  }

  @Override
  public PrimPred unchecked() {
    return unboxedWrapping;
  }
}
