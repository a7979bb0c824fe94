package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import org.jspecify.annotations.Nullable;

/**
 * A combination of checked predicates. It is built twice from ordinary ones, which already print,
 * explain and run long chains: once with leaves that let checked exceptions through, and once with
 * leaves that wrap them.
 */
class CombinedCheckedPred<T extends @Nullable Object, X extends Throwable>
    implements CheckedPred<T, X> {
  private final Pred<T> throwing;
  private final Pred<T> wrapping;

  CombinedCheckedPred(Pred<T> throwing, Pred<T> wrapping) {
    this.throwing = throwing;
    this.wrapping = wrapping;
  }

  /** Returns {@code predicate} as an ordinary one that throws its exceptions undeclared. */
  static <T extends @Nullable Object> Pred<T> throwing(CheckedPred<T, ?> predicate) {
    if (requireNonNull(predicate, "predicate is null")
        instanceof CombinedCheckedPred<T, ?> combined) {
      return combined.throwing;
    }
    return value -> {
      try {
        return predicate.test(value);
      } catch (Throwable failure) {
        throw Failures.<RuntimeException>undeclared(failure);
      }
    };
  }

  @Override
  public boolean test(T value) throws X {
    return throwing.test(value);
  }

  @Override
  public Pred<T> unchecked() {
    return wrapping;
  }

  @Override
  public String toString() {
    return wrapping.toString();
  }
}
