package frozen;

import dev.curryleaf.function.Fn1;
import dev.curryleaf.function.IntPred;
import dev.curryleaf.support.BoundedEntry;
import dev.curryleaf.support.Descriptions;
import dev.curryleaf.support.Generated;
import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoHandle;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoSpec;
import java.lang.invoke.MethodHandles;
import java.util.Arrays;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntPredicate;

/**
 * The forms that Curryleaf generates for {@link Maths}.
 * To change them, edit that class.
 */
@Generated(from = "frozen.Maths")
final class MathsFn {
  private static final MemoCache FIB_CACHE = MemoSpec.of("frozen.Maths", "fib", "int")
          .host(MethodHandles.lookup(), Maths.class).build();

  private static final MemoCache PRODUCT_CACHE = MemoSpec.of("frozen.Maths", "product",
          "java.util.Set", "double").maxSize(10)
          .keepIf((Integer result) -> Maths.isPositive((int) result)).stats()
          .host(MethodHandles.lookup(), Maths.class).build();

  private MathsFn() {
  }

  /**
   * {@link Maths#isAmong(int, int[])},
   * with nothing bound.
   *
   * @return a function that takes <var>choices</var>, then <var>n</var>
   */
  static Fn1<int[], IntPred> isAmong() {
    return choices -> MathsFn.isAmong(choices);
  }

  /**
   * {@link Maths#isAmong(int, int[])},
   * with <var>choices</var> bound.
   *
   * @return a predicate that tests <var>n</var>
   */
  static IntPred isAmong(int... choices) {
    @Generated
    @SuppressWarnings("ArrayRecordComponent")
    record IsAmong(int[] choices) implements IntPred {
      @Override
      public boolean test(int n) {
        return Maths.isAmong(n, choices);
      }

      @Override
      public String toString() {
        return Descriptions.call("isAmong", Descriptions.spread(choices));
      }

      @Override
      public boolean equals(Object other) {
        return other instanceof IsAmong that
            && Objects.deepEquals(this.choices, that.choices);
      }

      @Override
      public int hashCode() {
        return Arrays.deepHashCode(new Object[] {choices});
      }
    }
    return new IsAmong(choices);
  }

  /**
   * The negation of {@link Maths#isAmong(int, int[])},
   * with nothing bound.
   *
   * @return a function that takes <var>choices</var>, then <var>n</var>
   */
  static Fn1<int[], IntPred> isNotAmong() {
    return choices -> MathsFn.isNotAmong(choices);
  }

  /**
   * The negation of {@link Maths#isAmong(int, int[])},
   * with <var>choices</var> bound.
   *
   * @return a predicate that tests <var>n</var>
   */
  static IntPred isNotAmong(int... choices) {
    @Generated
    @SuppressWarnings("ArrayRecordComponent")
    record IsNotAmong(int[] choices) implements IntPred {
      @Override
      public boolean test(int n) {
        return !Maths.isAmong(n, choices);
      }

      @Override
      public String toString() {
        return Descriptions.call("isNotAmong", Descriptions.spread(choices));
      }

      @Override
      public boolean equals(Object other) {
        return other instanceof IsNotAmong that
            && Objects.deepEquals(this.choices, that.choices);
      }

      @Override
      public int hashCode() {
        return Arrays.deepHashCode(new Object[] {choices});
      }
    }
    return new IsNotAmong(choices);
  }

  /**
   * The negation of {@link Maths#isAmong(int, int[])}.
   *
   * @return whether <code>isAmong</code> is false
   */
  static boolean isNotAmong(int n, int[] choices) {
    return !Maths.isAmong(n, choices);
  }

  /**
   * {@link Maths#fib(int)},
   * through {@link #fibCache()}.
   */
  static long fib(int n) {
    int hash = FibEntry.hash(n);
    FibEntry hit = FibEntry.find(hash, n);
    FibEntry entry = hit != null ? hit : new FibEntry(hash, n);
    if (hit == null && FIB_CACHE.claim(entry)) {
      try {
        FIB_CACHE.complete(entry.with(Maths.fib(n)));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key, even if the stack is too full to call fail.
        FIB_CACHE.fail(entry);
        throw failure;
      }
    }
    return entry.value;
  }

  /**
   * {@link Maths#product(Set, double)},
   * through {@link #productCache()}.
   */
  static int product(Set<Integer> factors, double scale) {
    int hash = ProductEntry.hash(factors, scale);
    ProductEntry hit = ProductEntry.find(hash, factors, scale);
    ProductEntry entry = hit != null ? hit : new ProductEntry(hash, factors, scale);
    if (hit == null && PRODUCT_CACHE.claim(entry)) {
      try {
        PRODUCT_CACHE.complete(entry.with(Maths.product(factors, scale)));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key, even if the stack is too full to call fail.
        PRODUCT_CACHE.fail(entry);
        throw failure;
      }
    }
    return entry.value;
  }

  /**
   * The cache of {@code fib}.
   *
   * @return a handle to inspect, fill or clear it
   */
  static FibCache fibCache() {
    return new FibCache();
  }

  /**
   * The cache of {@code product}.
   *
   * @return a handle to inspect, fill or clear it
   */
  static ProductCache productCache() {
    return new ProductCache();
  }

  /** A handle on the cache of {@code fib}. */
  @Generated
  static final class FibCache extends MemoHandle {
    private FibCache() {
      super(FIB_CACHE);
    }

    /** Forgets one result of {@code fib(int)}. */
    void invalidate(int n) {
      FIB_CACHE.invalidate(new FibEntry(n));
    }

    /**
     * Reads a result of {@code fib(int)} without computing or waiting.
     *
     * @return the result, or nothing if none is kept or it is null
     */
    Optional<Long> peek(int n) {
      return FIB_CACHE.kept(new FibEntry(n));
    }

    /**
     * Keeps a result of {@code fib(int)}, in place of any other.
     *
     * @param result what calls with that key are to return
     */
    void put(int n, long result) {
      FIB_CACHE.put(new FibEntry(n), result);
    }

    /**
     * Forgets the results of {@code fib(int)} whose keys pass a test.
     *
     * @param keys picks the keys to forget
     */
    void invalidateIf(IntPredicate keys) {
      FIB_CACHE.invalidateIf((FibEntry entry) -> keys.test(entry.n));
    }
  }

  /** A handle on the cache of {@code product}. */
  @Generated
  static final class ProductCache extends MemoHandle {
    private ProductCache() {
      super(PRODUCT_CACHE);
    }

    /** Forgets one result of {@code product(Set, double)}. */
    void invalidate(Set<Integer> factors, double scale) {
      PRODUCT_CACHE.invalidate(new ProductEntry(factors, scale));
    }

    /**
     * Reads a result of {@code product(Set, double)} without computing or waiting.
     *
     * @return the result, or nothing if none is kept or it is null
     */
    Optional<Integer> peek(Set<Integer> factors, double scale) {
      return PRODUCT_CACHE.kept(new ProductEntry(factors, scale));
    }

    /**
     * Keeps a result of {@code product(Set, double)}, in place of any other.
     *
     * @param result what calls with that key are to return
     */
    void put(Set<Integer> factors, double scale, int result) {
      PRODUCT_CACHE.put(new ProductEntry(factors, scale), result);
    }

    /**
     * Forgets the results of {@code product(Set, double)} whose keys pass a test.
     *
     * @param keys picks the keys to forget
     */
    @SuppressWarnings("unchecked")
    void invalidateIf(ProductSetDoublePredicate keys) {
      PRODUCT_CACHE.invalidateIf((ProductEntry entry) ->
          keys.test((Set<Integer>) MemoKeys.copy(entry.factors), entry.scale));
    }

    /** A test of a key of {@code product(Set, double)}. */
    @FunctionalInterface
    @Generated
    interface ProductSetDoublePredicate {
      /**
       * Tests a key.
       *
       * @return whether to forget its result
       */
      boolean test(Set<Integer> factors, double scale);
    }
  }

  /** A key of {@code fib(int)} and its result. */
  @Generated
  private static final class FibEntry extends MemoEntry {
    final int n;

    long value;

    FibEntry(int n) {
      this(hash(n), n);
    }

    FibEntry(int hash, int n) {
      super(hash);
      this.n = n;
    }

    /** The entry that holds the key's result, or null on a miss. */
    @SuppressWarnings("NullAway")
    static FibEntry find(int hash, int n) {
      // Most keys are in the first slot tried, which takes no loop.
      if (FIB_CACHE.peek(hash) instanceof FibEntry hit
          && hit.matches(n)
          && FIB_CACHE.isHit(hit)) {
        return hit;
      }
      // The rest were displaced, or share their hash with other keys.
      if (FIB_CACHE.find(hash).narrow(n) instanceof FibEntry hit
          && hit.matches(n)
          && FIB_CACHE.isHit(hit)) {
        return hit;
      }
      FIB_CACHE.initializeHost();
      return null;
    }

    boolean matches(int n) {
      return n == this.n;
    }

    static int hash(int n) {
      return MemoKeys.hash(n);
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {n};
    }

    FibEntry with(long value) {
      this.value = value;
      return this;
    }

    @Override
    protected Object box() {
      return value;
    }

    @Override
    protected void unbox(Object boxed) {
      value = (Long) boxed;
    }
  }

  /** A key of {@code product(Set, double)} and its result. */
  @Generated
  private static final class ProductEntry extends BoundedEntry {
    final Object factors;

    final double scale;

    int value;

    ProductEntry(Object factors, double scale) {
      this(hash(factors, scale), factors, scale);
    }

    ProductEntry(int hash, Object factors, double scale) {
      super(hash);
      this.factors = MemoKeys.copy(factors);
      this.scale = scale;
    }

    /** The entry that holds the key's result, or null on a miss. */
    @SuppressWarnings("NullAway")
    static ProductEntry find(int hash, Object factors, double scale) {
      // Most keys are in the first slot tried, which takes no loop.
      if (PRODUCT_CACHE.peek(hash) instanceof ProductEntry hit
          && hit.matches(factors, scale)
          && PRODUCT_CACHE.isCountedHit(hit)) {
        return hit;
      }
      // The rest were displaced, or share their hash with other keys.
      if (PRODUCT_CACHE.find(hash).narrow(factors).narrow(scale) instanceof ProductEntry hit
          && hit.matches(factors, scale)
          && PRODUCT_CACHE.isCountedHit(hit)) {
        return hit;
      }
      PRODUCT_CACHE.initializeHost();
      return null;
    }

    boolean matches(Object factors, double scale) {
      return MemoKeys.same(factors, this.factors) && MemoKeys.same(scale, this.scale);
    }

    static int hash(Object factors, double scale) {
      int hash = MemoKeys.hash(factors);
      return MemoKeys.combine(hash, MemoKeys.hash(scale));
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {factors, scale};
    }

    ProductEntry with(int value) {
      this.value = value;
      return this;
    }

    @Override
    protected Object box() {
      return value;
    }

    @Override
    protected void unbox(Object boxed) {
      value = (Integer) boxed;
    }
  }
}
