package dev.curryleaf.function;

import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/** What {@code andThen} and {@code compose} return. It is a record so that HotSpot folds it. */
record RefChain<T extends @Nullable Object, M extends @Nullable Object, R extends @Nullable Object>(
    Function<? super T, ? extends M> first, Function<? super M, ? extends R> second, int depth)
    implements Fn1<T, R>, Chain {
  @Override
  public R apply(T value) {
    return depth > MAX_DEPTH ? Chain.run(this, value) : second.apply(first.apply(value));
  }

  @Override
  public String toString() {
    return "<lambda>";
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other;
  }

  @Override
  public int hashCode() {
    return System.identityHashCode(this);
  }
}
