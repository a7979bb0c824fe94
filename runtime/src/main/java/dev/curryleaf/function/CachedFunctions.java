package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoEntry;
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

    Of0(MemoCache cache, MemoizerOptions options, Supplier<? extends R> body) {
      super(cache, options);
      this.body = body;
    }

    @Override
    R compute(@Nullable Object key) {
      return body.get();
    }

    @Override
    public R get() {
      return get(null);
    }

    @Override
    public Optional<@NonNull R> peek() {
      return peekKey(null);
    }

    @Override
    public void put(R result) {
      putKey(null, result);
    }

    @Override
    public void invalidate() {
      invalidateKey(null);
    }
  }

  @SuppressWarnings({"unchecked", "NullAway"}) // The key is the argument, as it was passed.
  static final class Of1<T extends @Nullable Object, R extends @Nullable Object>
      extends CachedFunction<R> implements MemoFn1<T, R> {
    private final Memoizer.Recursive1<T, R> body;

    Of1(MemoCache cache, MemoizerOptions options, Memoizer.Recursive1<T, R> body) {
      super(cache, options);
      this.body = body;
    }

    @Override
    R compute(@Nullable Object key) {
      return body.apply(this, (T) key);
    }

    @Override
    public R apply(T argument) {
      return get(argument);
    }

    @Override
    public Optional<@NonNull R> peek(T argument) {
      return peekKey(argument);
    }

    @Override
    public void put(T argument, R result) {
      putKey(argument, result);
    }

    @Override
    public void invalidate(T argument) {
      invalidateKey(argument);
    }

    @Override
    public void invalidateIf(Predicate<? super T> test) {
      requireNonNull(test, "test is null");
      invalidateKeys(key -> test.test((T) key));
    }
  }

  static final class Of2<
          A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      extends CachedFunction<R> implements MemoFn2<A, B, R> {
    private final Memoizer.Recursive2<A, B, R> body;

    Of2(MemoCache cache, MemoizerOptions options, Memoizer.Recursive2<A, B, R> body) {
      super(cache, options);
      this.body = body;
    }

    @Override
    R compute(@Nullable Object key) {
      return body.apply(this, argument(key, 0), argument(key, 1));
    }

    @Override
    public R apply(A a, B b) {
      MemoEntry hit = quickHit(a, b);
      return hit != null ? hit.result() : get(keyOf(a, b));
    }

    @Override
    public Optional<@NonNull R> peek(A a, B b) {
      return peekKey(keyOf(a, b));
    }

    @Override
    public void put(A a, B b, R result) {
      putKey(keyOf(a, b), result);
    }

    @Override
    public void invalidate(A a, B b) {
      invalidateKey(keyOf(a, b));
    }

    @Override
    public void invalidateIf(BiPredicate<? super A, ? super B> test) {
      requireNonNull(test, "test is null");
      invalidateKeys(key -> test.test(argument(key, 0), argument(key, 1)));
    }
  }

  static final class Of3<
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      extends CachedFunction<R> implements MemoFn3<A, B, C, R> {
    private final Memoizer.Recursive3<A, B, C, R> body;

    Of3(MemoCache cache, MemoizerOptions options, Memoizer.Recursive3<A, B, C, R> body) {
      super(cache, options);
      this.body = body;
    }

    @Override
    R compute(@Nullable Object key) {
      return body.apply(this, argument(key, 0), argument(key, 1), argument(key, 2));
    }

    @Override
    public R apply(A a, B b, C c) {
      MemoEntry hit = quickHit(a, b, c);
      return hit != null ? hit.result() : get(keyOf(a, b, c));
    }

    @Override
    public Optional<@NonNull R> peek(A a, B b, C c) {
      return peekKey(keyOf(a, b, c));
    }

    @Override
    public void put(A a, B b, C c, R result) {
      putKey(keyOf(a, b, c), result);
    }

    @Override
    public void invalidate(A a, B b, C c) {
      invalidateKey(keyOf(a, b, c));
    }

    @Override
    public void invalidateIf(Pred3<? super A, ? super B, ? super C> test) {
      requireNonNull(test, "test is null");
      invalidateKeys(key -> test.test(argument(key, 0), argument(key, 1), argument(key, 2)));
    }
  }
}
