package dev.curryleaf.function;

import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * A predicate that describes and explains itself.
 *
 * <p>The result of a combinator prints as it was written, as in {@code isEven and (isSmall or not
 * isPrime)}. Any other predicate is a leaf, described by its {@code toString}, or as
 * {@code <lambda>} until {@link #of} names it. Chains of any length are safe.
 *
 * @param <T> what it tests
 */
@FunctionalInterface
@SuppressWarnings("exports")
public interface Pred<T extends @Nullable Object> extends Predicate<T> {
  /**
   * Returns {@code predicate} as one leaf under {@code name}, which is how it prints and is
   * explained.
   */
  static <T extends @Nullable Object> Pred<T> of(String name, Predicate<? super T> predicate) {
    return DescribedPred.leaf(name, predicate);
  }

  @Override
  default Pred<T> and(Predicate<? super T> other) {
    return RefAnd.of(this, other);
  }

  @Override
  default Pred<T> or(Predicate<? super T> other) {
    return RefOr.of(this, other);
  }

  @Override
  default Pred<T> negate() {
    return DescribedPred.not(this);
  }

  /**
   * Returns the predicate that tests the result of {@code before}. It prints and explains as this
   * one does.
   */
  default <V extends @Nullable Object> Pred<V> compose(Function<? super V, ? extends T> before) {
    return DescribedPred.of(Rule.of(this).compose(before), value -> test(before.apply(value)));
  }

  /**
   * Returns a leaf with this description that tests each value once. See
   * {@link Fns#memoize(Function)}. {@link IntPred#memoized} and its like stay primitive.
   */
  default Pred<T> memoize() {
    Fn1<T, Boolean> answers = Fns.memoize((T value) -> test(value));
    return DescribedPred.leaf(this, answers::apply);
  }

  /**
   * Returns the answer for {@code value} with its reasons. It runs the leaves that {@code test}
   * would, once.
   */
  default Explanation explain(T value) {
    return new Explanation(Rule.of(this), value);
  }

  /**
   * Returns {@code value} if it passes.
   *
   * @throws IllegalArgumentException if it does not. The message gives the reasons, but not the
   *     value, which may be a secret.
   */
  default <S extends T> S require(S value) {
    explain(value).require();
    return value;
  }
}
