package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.support.MemoCache;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.NonNull;
import org.jspecify.annotations.Nullable;

/** A {@link CachedFunction} for each number of arguments. Each only packs and unpacks its key. */
final class CachedFunctions {
  private CachedFunctions() {}

  static final class Of0<R extends @Nullable Object> extends CachedFunction<R>
      implements MemoFn0<R> {
    private final Supplier<? extends R> body;

    Of0(MemoCache cache, FunctionEntries entries, Supplier<? extends R> body) {
      super(cache, entries);
      this.body = body;
    }

    @Override
    R compute(@Nullable Object first, @Nullable Object rest) {
      return body.get();
    }

    @Override
    public R get() {
      return get(null, null);
    }

    @Override
    public Optional<@NonNull R> peek() {
      return peekKey(null, null);
    }

    @Override
    public void put(R result) {
      putKey(null, null, result);
    }

    @Override
    public void invalidate() {
      invalidateKey(null, null);
    }
  }

  static final class Of1<T extends @Nullable Object, R extends @Nullable Object>
      extends CachedFunction<R> implements MemoFn1<T, R> {
    private final Memoizer.Recursive1<T, R> body;

    Of1(MemoCache cache, FunctionEntries entries, Memoizer.Recursive1<T, R> body) {
      super(cache, entries);
      this.body = body;
    }

    @Override
    R compute(@Nullable Object first, @Nullable Object rest) {
      return body.apply(this, typed(first));
    }

    @Override
    public R apply(T argument) {
      return get(argument, null);
    }

    @Override
    public Optional<@NonNull R> peek(T argument) {
      return peekKey(argument, null);
    }

    @Override
    public void put(T argument, R result) {
      putKey(argument, null, result);
    }

    @Override
    public void invalidate(T argument) {
      invalidateKey(argument, null);
    }

    @Override
    public void invalidateIf(Predicate<? super T> test) {
      requireNonNull(test, "test is null");
      invalidateKeys((first, rest) -> test.test(typed(first)));
    }
  }

  static final class Of2<
          A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      extends CachedFunction<R> implements MemoFn2<A, B, R> {
    private final Memoizer.Recursive2<A, B, R> body;

    Of2(MemoCache cache, FunctionEntries entries, Memoizer.Recursive2<A, B, R> body) {
      super(cache, entries);
      this.body = body;
    }

    @Override
    R compute(@Nullable Object first, @Nullable Object rest) {
      return body.apply(this, typed(first), typed(rest));
    }

    @Override
    public R apply(A a, B b) {
      return get(a, b);
    }

    @Override
    public Optional<@NonNull R> peek(A a, B b) {
      return peekKey(a, b);
    }

    @Override
    public void put(A a, B b, R result) {
      putKey(a, b, result);
    }

    @Override
    public void invalidate(A a, B b) {
      invalidateKey(a, b);
    }

    @Override
    public void invalidateIf(BiPredicate<? super A, ? super B> test) {
      requireNonNull(test, "test is null");
      invalidateKeys((first, rest) -> test.test(typed(first), typed(rest)));
    }
  }

  static final class Of3<
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      extends CachedFunction<R> implements MemoFn3<A, B, C, R> {
    private final Memoizer.Recursive3<A, B, C, R> body;

    Of3(MemoCache cache, FunctionEntries entries, Memoizer.Recursive3<A, B, C, R> body) {
      super(cache, entries);
      this.body = body;
    }

    @Override
    R compute(@Nullable Object first, @Nullable Object rest) {
      return body.apply(this, typed(first), part(rest, 0), part(rest, 1));
    }

    @Override
    public R apply(A a, B b, C c) {
      return get(a, both(b, c));
    }

    @Override
    public Optional<@NonNull R> peek(A a, B b, C c) {
      return peekKey(a, both(b, c));
    }

    @Override
    public void put(A a, B b, C c, R result) {
      putKey(a, both(b, c), result);
    }

    @Override
    public void invalidate(A a, B b, C c) {
      invalidateKey(a, both(b, c));
    }

    @Override
    public void invalidateIf(Pred3<? super A, ? super B, ? super C> test) {
      requireNonNull(test, "test is null");
      invalidateKeys((first, rest) -> test.test(typed(first), part(rest, 0), part(rest, 1)));
    }

    private static Object both(@Nullable Object b, @Nullable Object c) {
      return new @Nullable Object[] {b, c};
    }

    @SuppressWarnings("TypeParameterUnusedInFormals") // As it was passed.
    private static <T extends @Nullable Object> T part(@Nullable Object both, int index) {
      return typed(((@Nullable Object[]) requireNonNull(both))[index]);
    }
  }
}
