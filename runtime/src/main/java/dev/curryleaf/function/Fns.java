package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.support.Memoizers;
import java.util.Arrays;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Combinators over the JDK's functions and ours.
 *
 * <p>{@code pipe2}, {@code compose2} and their like have names of their own because overloads would
 * make a reference such as {@code Integer::parseInt} ambiguous.
 */
// The varargs are only read, and Java tries them after every other overload, so no call is
// ambiguous.
@SuppressWarnings({"exports", "varargs", "overloads"})
public final class Fns {
  private Fns() {}

  /** Returns the function that returns its argument. */
  public static <T extends @Nullable Object> Fn1<T, T> identity() {
    return value -> value;
  }

  /** Returns the function of no arguments that always returns {@code value}. */
  public static <R extends @Nullable Object> Fn0<R> constant(R value) {
    return () -> value;
  }

  /**
   * Takes the argument now and the function later: {@code apply(a).apply(f)} is {@code f.apply(a)}.
   */
  public static <A extends @Nullable Object, R extends @Nullable Object>
      Fn1<Function<? super A, ? extends R>, R> apply(A a) {
    return function -> function.apply(a);
  }

  /** Takes two arguments now and the function later. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Fn1<BiFunction<? super A, ? super B, ? extends R>, R> apply(A a, B b) {
    return function -> function.apply(a, b);
  }

  /** Takes three arguments now and the function later. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      Fn1<Fn3<? super A, ? super B, ? super C, ? extends R>, R> apply(A a, B b, C c) {
    return function -> function.apply(a, b, c);
  }

  /** Returns the function that applies {@code first}, then {@code second}. */
  public static <T extends @Nullable Object, M extends @Nullable Object, R extends @Nullable Object>
      Fn1<T, R> pipe(
          Function<? super T, ? extends M> first, Function<? super M, ? extends R> second) {
    return new RefChain<T, M, R>(first, second, Chain.depthOf(first, second));
  }

  /** Returns the function that applies three functions, left to right. */
  public static <
          T extends @Nullable Object,
          M extends @Nullable Object,
          N extends @Nullable Object,
          R extends @Nullable Object>
      Fn1<T, R> pipe(
          Function<? super T, ? extends M> first,
          Function<? super M, ? extends N> second,
          Function<? super N, ? extends R> third) {
    return Fns.<T, M, N>pipe(first, second).andThen(third);
  }

  /**
   * Returns the function that applies any number of functions of one type, left to right. With none
   * it is the identity.
   */
  public static <T extends @Nullable Object> Fn1<T, T> pipe(
      List<? extends Function<? super T, ? extends T>> functions) {
    Fn1<T, T> chain = identity();
    for (Function<? super T, ? extends T> function :
        requireNonNull(functions, "functions is null")) {
      chain = chain.andThen(function);
    }
    return chain;
  }

  /** As {@link #pipe(List)}. */
  @SafeVarargs
  public static <T extends @Nullable Object> Fn1<T, T> pipe(
      Function<? super T, ? extends T>... functions) {
    return Fns.<T>pipe(Arrays.asList(requireNonNull(functions, "functions is null")));
  }

  /** Returns the function that applies {@code first} to two arguments, then {@code second}. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          M extends @Nullable Object,
          R extends @Nullable Object>
      Fn2<A, B, R> pipe2(
          BiFunction<? super A, ? super B, ? extends M> first,
          Function<? super M, ? extends R> second) {
    requireNonNull(first, "function is null");
    requireNonNull(second, "function is null");
    return (a, b) -> second.apply(first.apply(a, b));
  }

  /** Returns the function that applies {@code first} to three arguments, then {@code second}. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          M extends @Nullable Object,
          R extends @Nullable Object>
      Fn3<A, B, C, R> pipe3(Fn3<A, B, C, M> first, Function<? super M, ? extends R> second) {
    return requireNonNull(first, "function is null").andThen(second);
  }

  /**
   * Returns the function that applies {@code first}, then {@code second}: right to left, as in
   * mathematics.
   */
  public static <T extends @Nullable Object, M extends @Nullable Object, R extends @Nullable Object>
      Fn1<T, R> compose(
          Function<? super M, ? extends R> second, Function<? super T, ? extends M> first) {
    return pipe(first, second);
  }

  /** Returns the function that applies three functions, right to left. */
  public static <
          T extends @Nullable Object,
          M extends @Nullable Object,
          N extends @Nullable Object,
          R extends @Nullable Object>
      Fn1<T, R> compose(
          Function<? super N, ? extends R> third,
          Function<? super M, ? extends N> second,
          Function<? super T, ? extends M> first) {
    return pipe(first, second, third);
  }

  /**
   * Returns the function that applies any number of functions of one type, right to left. With none
   * it is the identity.
   */
  public static <T extends @Nullable Object> Fn1<T, T> compose(
      List<? extends Function<? super T, ? extends T>> functions) {
    Fn1<T, T> chain = identity();
    for (Function<? super T, ? extends T> function :
        requireNonNull(functions, "functions is null")) {
      chain = chain.compose(function);
    }
    return chain;
  }

  /** As {@link #compose(List)}. */
  @SafeVarargs
  public static <T extends @Nullable Object> Fn1<T, T> compose(
      Function<? super T, ? extends T>... functions) {
    return Fns.<T>compose(Arrays.asList(requireNonNull(functions, "functions is null")));
  }

  /** {@link #pipe2} with its operands exchanged. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          M extends @Nullable Object,
          R extends @Nullable Object>
      Fn2<A, B, R> compose2(
          Function<? super M, ? extends R> second,
          BiFunction<? super A, ? super B, ? extends M> first) {
    return pipe2(first, second);
  }

  /** {@link #pipe3} with its operands exchanged. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          M extends @Nullable Object,
          R extends @Nullable Object>
      Fn3<A, B, C, R> compose3(Function<? super M, ? extends R> second, Fn3<A, B, C, M> first) {
    return pipe3(first, second);
  }

  /** Returns {@code function} with its two arguments exchanged. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Fn2<B, A, R> flip(BiFunction<? super A, ? super B, ? extends R> function) {
    requireNonNull(function, "function is null");
    return (b, a) -> function.apply(a, b);
  }

  /** Returns {@code function} as a chain of two steps, each of which can be reused. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Fn1<A, Fn1<B, R>> curry(BiFunction<? super A, ? super B, ? extends R> function) {
    requireNonNull(function, "function is null");
    return a -> b -> function.apply(a, b);
  }

  /** Returns {@code function} as a chain of three steps, each of which can be reused. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      Fn1<A, Fn1<B, Fn1<C, R>>> curry(Fn3<A, B, C, R> function) {
    return requireNonNull(function, "function is null").curry();
  }

  /** Returns a chain of two steps as one function. */
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Fn2<A, B, R> uncurry(Function<? super A, ? extends Function<? super B, ? extends R>> steps) {
    requireNonNull(steps, "function is null");
    return (a, b) -> steps.apply(a).apply(b);
  }

  /** Returns a chain of three steps as one function. */
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      Fn3<A, B, C, R> uncurry3(
          Function<
                  ? super A,
                  ? extends Function<? super B, ? extends Function<? super C, ? extends R>>>
              steps) {
    requireNonNull(steps, "function is null");
    return (a, b, c) -> steps.apply(a).apply(b).apply(c);
  }

  /**
   * Returns the function that computes the result for each argument once, and keeps it for as long
   * as the returned function lives.
   *
   * <p>It runs on the engine of {@code @Memoized}: arguments compare by {@code equals} and arrays
   * by content, null arguments and results are kept, failures are not, and callers with the same
   * argument wait for one computation. Use the annotation for a size limit, expiry or invalidation.
   */
  public static <T extends @Nullable Object, R extends @Nullable Object> Fn1<T, R> memoize(
      Function<? super T, ? extends R> function) {
    requireNonNull(function, "function is null");
    Function<T, R> cached = Memoizers.memoize("Fns.memoize", function);
    return cached::apply;
  }

  /** As {@link #memoize(Function)}, for no arguments: a lazy value. */
  public static <R extends @Nullable Object> Fn0<R> memoize(Supplier<? extends R> function) {
    requireNonNull(function, "function is null");
    Fn1<String, R> cached = memoize((String unused) -> function.get());
    return () -> cached.apply("");
  }

  /** As {@link #memoize(Function)}, for two arguments. */
  @SuppressWarnings("unchecked") // The key holds the arguments in order.
  public static <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      Fn2<A, B, R> memoize(BiFunction<? super A, ? super B, ? extends R> function) {
    requireNonNull(function, "function is null");
    Fn1<@Nullable Object[], R> cached =
        memoize((@Nullable Object[] key) -> function.apply((A) key[0], (B) key[1]));
    return (a, b) -> cached.apply(new @Nullable Object[] {a, b});
  }

  /** As {@link #memoize(Function)}, for three arguments. */
  @SuppressWarnings("unchecked") // The key holds the arguments in order.
  public static <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      Fn3<A, B, C, R> memoize(Fn3<? super A, ? super B, ? super C, ? extends R> function) {
    requireNonNull(function, "function is null");
    Fn1<@Nullable Object[], R> cached =
        memoize((@Nullable Object[] key) -> function.apply((A) key[0], (B) key[1], (C) key[2]));
    return (a, b, c) -> cached.apply(new @Nullable Object[] {a, b, c});
  }
}
