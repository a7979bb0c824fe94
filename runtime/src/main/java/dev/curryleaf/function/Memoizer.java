package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.Memoized;
import dev.curryleaf.support.MemoCache;
import java.time.Duration;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Caches a function value, where {@link Memoized} cannot be used: a private method, a final class,
 * a lambda, or a table that lives for one call. It has the same engine and the same promises,
 * except that a hit may box its arguments and allocate a key for them.
 *
 * <pre>{@code
 * private final MemoFn1<String, Price> price =
 *     Memoizer.create().maxSize(1_000).expireAfterWrite(Duration.ofMinutes(5)).of(this::loadPrice);
 * }</pre>
 *
 * <p>A memoizer is immutable: each setting returns a new one. Each function that it makes has a
 * cache of its own. A result that is a {@code CompletionStage} is treated as a future.
 */
@SuppressWarnings("exports")
public final class Memoizer {
  /**
   * A function of one argument that is given its own cached form to recurse through.
   *
   * @param <T> the argument
   * @param <R> the result
   */
  @FunctionalInterface
  public interface Recursive1<T extends @Nullable Object, R extends @Nullable Object> {
    /** Computes a result, calling {@code self} for those of other arguments. */
    R apply(Fn1<T, R> self, T argument);
  }

  /**
   * A function of two arguments that is given its own cached form to recurse through.
   *
   * @param <A> the first argument
   * @param <B> the second argument
   * @param <R> the result
   */
  @FunctionalInterface
  public interface Recursive2<
      A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object> {
    /** Computes a result, calling {@code self} for those of other arguments. */
    R apply(Fn2<A, B, R> self, A a, B b);
  }

  /**
   * A function of three arguments that is given its own cached form to recurse through.
   *
   * @param <A> the first argument
   * @param <B> the second argument
   * @param <C> the third argument
   * @param <R> the result
   */
  @FunctionalInterface
  public interface Recursive3<
      A extends @Nullable Object,
      B extends @Nullable Object,
      C extends @Nullable Object,
      R extends @Nullable Object> {
    /** Computes a result, calling {@code self} for those of other arguments. */
    R apply(Fn3<A, B, C, R> self, A a, B b, C c);
  }

  private final MemoizerOptions options;

  private Memoizer(MemoizerOptions options) {
    this.options = options;
  }

  /** Returns a memoizer whose caches are unbounded, and keep every result for ever. */
  public static Memoizer create() {
    return new Memoizer(new MemoizerOptions());
  }

  /**
   * Names the caches, which lists them in {@link dev.curryleaf.memo.Memos} and gives them settings.
   * A name is held for the life of the JVM, so do not make one up for each instance.
   */
  public Memoizer named(String name) {
    if (requireNonNull(name, "name is null").isBlank()) {
      throw new IllegalArgumentException("name is blank; give one such as app.Prices.price");
    }
    return with(changed -> changed.name = name);
  }

  /** Keeps at most this many results, which must be at least 1. See {@link Memoized#maxSize}. */
  public Memoizer maxSize(long results) {
    if (results < 1) {
      throw new IllegalArgumentException("maxSize must be at least 1, but is " + results);
    }
    return with(changed -> changed.maxSize = results);
  }

  /** Keeps a result for this long after it was computed. See {@link Memoized#expireAfterWrite}. */
  public Memoizer expireAfterWrite(Duration duration) {
    return with(changed -> changed.expireAfterWrite = positive(duration, "expireAfterWrite"));
  }

  /** Keeps a result for this long after its last use. See {@link Memoized#expireAfterAccess}. */
  public Memoizer expireAfterAccess(Duration duration) {
    return with(changed -> changed.expireAfterAccess = positive(duration, "expireAfterAccess"));
  }

  /**
   * Recomputes a result of this age in the background, when a call finds it. It must be shorter
   * than {@link #expireAfterWrite}. See {@link Memoized#refreshAfterWrite}.
   */
  public Memoizer refreshAfterWrite(Duration duration) {
    return with(changed -> changed.refreshAfterWrite = positive(duration, "refreshAfterWrite"));
  }

  /**
   * Keeps only the results that pass the test. See {@link Memoized#keepIf}.
   *
   * @param <V> the type of the results, or of their futures' values. With another, a call that
   *     computes throws {@link ClassCastException}.
   */
  public <V> Memoizer keepIf(Predicate<V> test) {
    requireNonNull(test, "test is null");
    return with(changed -> changed.keepIf = test);
  }

  /**
   * Gives each result a lifetime of its own. See {@link Memoized#lifetime}.
   *
   * @param <V> as for {@link #keepIf}
   */
  public <V> Memoizer lifetime(Function<V, Duration> rule) {
    requireNonNull(rule, "rule is null");
    return with(changed -> changed.lifetime = rule);
  }

  /**
   * Says whether null results are kept, as they are by default. See {@link Memoized#cacheNulls}.
   */
  public Memoizer cacheNulls(boolean keep) {
    return with(changed -> changed.cacheNulls = keep);
  }

  /** Counts hits, misses and evictions. See {@link Memoized#stats}. */
  public Memoizer stats() {
    return with(changed -> changed.stats = true);
  }

  /** Returns the cached form of a function of no arguments. */
  public <R extends @Nullable Object> MemoFn0<R> of(Supplier<? extends R> function) {
    return new CachedFunctions.Of0<>(cacheFor(function), options.entries(), function);
  }

  /** Returns the cached form of a function of one argument. */
  public <T extends @Nullable Object, R extends @Nullable Object> MemoFn1<T, R> of(
      Function<? super T, ? extends R> function) {
    return new CachedFunctions.Of1<T, R>(
        cacheFor(function), options.entries(), (self, argument) -> function.apply(argument));
  }

  /** Returns the cached form of a function of two arguments. */
  public <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      MemoFn2<A, B, R> of(BiFunction<? super A, ? super B, ? extends R> function) {
    return new CachedFunctions.Of2<A, B, R>(
        cacheFor(function), options.entries(), (self, a, b) -> function.apply(a, b));
  }

  /** Returns the cached form of a function of three arguments. */
  public <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      MemoFn3<A, B, C, R> of(Fn3<? super A, ? super B, ? super C, ? extends R> function) {
    return new CachedFunctions.Of3<A, B, C, R>(
        cacheFor(function), options.entries(), (self, a, b, c) -> function.apply(a, b, c));
  }

  /** Returns the cached form of a function of one argument that calls itself. */
  public <T extends @Nullable Object, R extends @Nullable Object> MemoFn1<T, R> recursive(
      Recursive1<T, R> function) {
    return new CachedFunctions.Of1<>(cacheFor(function), options.entries(), function);
  }

  /** Returns the cached form of a function of two arguments that calls itself. */
  public <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      MemoFn2<A, B, R> recursive(Recursive2<A, B, R> function) {
    return new CachedFunctions.Of2<>(cacheFor(function), options.entries(), function);
  }

  /** Returns the cached form of a function of three arguments that calls itself. */
  public <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      MemoFn3<A, B, C, R> recursive(Recursive3<A, B, C, R> function) {
    return new CachedFunctions.Of3<>(cacheFor(function), options.entries(), function);
  }

  private MemoCache cacheFor(Object function) {
    requireNonNull(function, "function is null");
    return options.toSpec().build();
  }

  private Memoizer with(Sink<MemoizerOptions> change) {
    MemoizerOptions changed = new MemoizerOptions(options);
    change.accept(changed);
    changed.check();
    return new Memoizer(changed);
  }

  private static Duration positive(Duration duration, String setting) {
    if (requireNonNull(duration, "duration is null").isNegative() || duration.isZero()) {
      throw new IllegalArgumentException(setting + " must be longer than zero, but is " + duration);
    }
    return duration;
  }
}
