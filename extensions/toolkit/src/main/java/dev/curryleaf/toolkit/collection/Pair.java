package dev.curryleaf.toolkit.collection;

import dev.curryleaf.Curried;
import dev.curryleaf.toolkit.nested.ObjectMethods;
import java.util.Objects;
import java.util.function.BiFunction;
import org.jspecify.annotations.Nullable;

/**
 * Two values side by side.
 *
 * <p>Pairs compare, hash and print without recursion, however deeply they nest in each other, in
 * the toolkit's other containers, and in the JDK's lists and optionals.
 *
 * @param first the first value
 * @param second the second value
 * @param <A> the type of the first value
 * @param <B> the type of the second value
 */
public record Pair<A extends @Nullable Object, B extends @Nullable Object>(A first, B second) {
  /** Calls a function with the two values as its two arguments. */
  @Curried
  public <R extends @Nullable Object> R spread(
      BiFunction<? super A, ? super B, ? extends R> function) {
    return function.apply(first, second);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    if (!(other instanceof Pair<?, ?> that)) {
      return false;
    }
    return holdsContainer()
        ? ObjectMethods.equal(this, that)
        : Objects.equals(first, that.first) && Objects.equals(second, that.second);
  }

  @Override
  public int hashCode() {
    return holdsContainer()
        ? ObjectMethods.hash(this)
        : 31 * Objects.hashCode(first) + Objects.hashCode(second);
  }

  /** Returns text such as {@code (1, a)}; nested pairs are cut off after 1,000 characters. */
  @Override
  public String toString() {
    return ObjectMethods.text(this);
  }

  private boolean holdsContainer() {
    return ObjectMethods.nests(first) || ObjectMethods.nests(second);
  }
}
