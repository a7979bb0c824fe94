package golden;

import dev.curryleaf.function.CheckedFn1;
import dev.curryleaf.function.IntFn;
import dev.curryleaf.function.IntPred;
import dev.curryleaf.function.IntToLongFn;
import dev.curryleaf.support.Descriptions;
import dev.curryleaf.support.Generated;
import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoHandle;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoSpec;
import java.io.IOException;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.Optional;
import java.util.function.IntPredicate;

/**
 * The forms that Curryleaf generates for {@link Years}.
 * To change them, edit that class.
 */
@Generated(from = "golden.Years")
public final class YearsFn {
  private static final MemoCache FIB_CACHE = MemoSpec.of("golden.Years", "fib", "int")
          .host(MethodHandles.lookup(), Years.class).build();

  private YearsFn() {
  }

  /**
   * {@link Years#isDivisibleBy(int, int)},
   * with <var>divisor</var> bound.
   *
   * <p>Of the original: Whether divisor goes into year, so a $5 list has a&#60;b&#62; and &#64;c.
   *
   * @param divisor the divisor
   * @return a predicate that tests <var>year</var>
   */
  public static IntPred isDivisibleBy(int divisor) {
    @Generated
    record IsDivisibleBy(int divisor) implements IntPred {
      @Override
      public boolean test(int year) {
        return Years.isDivisibleBy(year, divisor);
      }

      @Override
      public String toString() {
        return Descriptions.call("isDivisibleBy", divisor);
      }
    }
    return new IsDivisibleBy(divisor);
  }

  /**
   * The negation of {@link Years#isDivisibleBy(int, int)},
   * with <var>divisor</var> bound.
   *
   * <p>Of the original: Whether divisor goes into year, so a $5 list has a&#60;b&#62; and &#64;c.
   *
   * @param divisor the divisor
   * @return a predicate that tests <var>year</var>
   */
  public static IntPred isNotDivisibleBy(int divisor) {
    @Generated
    record IsNotDivisibleBy(int divisor) implements IntPred {
      @Override
      public boolean test(int year) {
        return !Years.isDivisibleBy(year, divisor);
      }

      @Override
      public String toString() {
        return Descriptions.call("isNotDivisibleBy", divisor);
      }
    }
    return new IsNotDivisibleBy(divisor);
  }

  /**
   * The negation of {@link Years#isDivisibleBy(int, int)}.
   *
   * <p>Of the original: Whether divisor goes into year, so a $5 list has a&#60;b&#62; and &#64;c.
   *
   * @param year the year
   * @param divisor the divisor
   * @return whether <code>isDivisibleBy</code> is false
   */
  public static boolean isNotDivisibleBy(int year, int divisor) {
    return !Years.isDivisibleBy(year, divisor);
  }

  /**
   * {@link Years#isDivisibleBy(int, int)},
   * its <var>year</var> and <var>divisor</var> exchanged.
   *
   * <p>Of the original: Whether divisor goes into year, so a $5 list has a&#60;b&#62; and &#64;c.
   *
   * @param divisor the divisor
   * @param year the year
   * @return whether nothing is left over
   */
  public static boolean divides(int divisor, int year) {
    return Years.isDivisibleBy(year, divisor);
  }

  /**
   * {@link Years#isDivisibleBy(int, int)},
   * its <var>year</var> and <var>divisor</var> exchanged,
   * with <var>year</var> bound.
   *
   * <p>Of the original: Whether divisor goes into year, so a $5 list has a&#60;b&#62; and &#64;c.
   *
   * @param year the year
   * @return a predicate that tests <var>divisor</var>
   */
  public static IntPred divides(int year) {
    @Generated
    record Divides(int year) implements IntPred {
      @Override
      public boolean test(int divisor) {
        return Years.isDivisibleBy(year, divisor);
      }

      @Override
      public String toString() {
        return Descriptions.call("divides", year);
      }
    }
    return new Divides(year);
  }

  /**
   * The negation of {@link Years#isDivisibleBy(int, int)},
   * its <var>year</var> and <var>divisor</var> exchanged,
   * with <var>year</var> bound.
   *
   * <p>Of the original: Whether divisor goes into year, so a $5 list has a&#60;b&#62; and &#64;c.
   *
   * @param year the year
   * @return a predicate that tests <var>divisor</var>
   */
  public static IntPred doesNotDivide(int year) {
    @Generated
    record DoesNotDivide(int year) implements IntPred {
      @Override
      public boolean test(int divisor) {
        return !Years.isDivisibleBy(year, divisor);
      }

      @Override
      public String toString() {
        return Descriptions.call("doesNotDivide", year);
      }
    }
    return new DoesNotDivide(year);
  }

  /**
   * The negation of {@link Years#isDivisibleBy(int, int)},
   * its <var>year</var> and <var>divisor</var> exchanged.
   *
   * <p>Of the original: Whether divisor goes into year, so a $5 list has a&#60;b&#62; and &#64;c.
   *
   * @param divisor the divisor
   * @param year the year
   * @return whether <code>isDivisibleBy</code> is false
   */
  public static boolean doesNotDivide(int divisor, int year) {
    return !Years.isDivisibleBy(year, divisor);
  }

  /**
   * {@link Years#slice(int, int, List)},
   * with nothing bound.
   *
   * <p>Of the original: Reads part of a list.
   *
   * @param <T> the elements
   * @return a function that takes <var>from1</var>, <var>from2</var>, then <var>list</var>
   */
  @SuppressWarnings("NonApiType")
  public static <T> IntFn<IntFn<CheckedFn1<List<T>, List<T>, IOException>>> slice() {
    return from1 -> from2 -> list -> Years.<T>slice(from1, from2, list);
  }

  /**
   * {@link Years#slice(int, int, List)},
   * with <var>from1</var> bound.
   *
   * <p>Of the original: Reads part of a list.
   *
   * @param <T> the elements
   * @param from1 where to start
   * @return a function that takes <var>from2</var>, then <var>list</var>
   */
  @SuppressWarnings("NonApiType")
  public static <T> IntFn<CheckedFn1<List<T>, List<T>, IOException>> slice(int from1) {
    return from2 -> list -> Years.<T>slice(from1, from2, list);
  }

  /**
   * {@link Years#slice(int, int, List)},
   * with <var>from1</var> and <var>from2</var> bound.
   *
   * <p>Of the original: Reads part of a list.
   *
   * @param <T> the elements
   * @param from1 where to start
   * @param from2 where to stop
   * @return a function that takes <var>list</var>
   */
  @SuppressWarnings("NonApiType")
  public static <T> CheckedFn1<List<T>, List<T>, IOException> slice(int from1, int from2) {
    return list -> Years.<T>slice(from1, from2, list);
  }

  /**
   * {@link Years#fib(int)},
   * through {@link #fibCache()}.
   *
   * <p>Of the original: Counts rabbits.
   *
   * @param n the month
   * @return the pairs
   */
  public static long fib(int n) {
    int hash = FibEntry.hash(n);
    FibEntry hit = FibEntry.find(hash, n);
    FibEntry entry = hit != null ? hit : new FibEntry(hash, n);
    if (hit == null && FIB_CACHE.claim(entry)) {
      try {
        FIB_CACHE.complete(entry.with(Years.fib(n)));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key, even if the stack is too full to call fail.
        FIB_CACHE.fail(entry);
        throw failure;
      }
    }
    return entry.value;
  }

  /**
   * {@link Years#fib(int)},
   * through {@link #fibCache()},
   * with nothing bound.
   *
   * <p>Of the original: Counts rabbits.
   *
   * @return a function that takes <var>n</var>
   */
  public static IntToLongFn fib() {
    return n -> YearsFn.fib(n);
  }

  /**
   * The cache of {@code fib}.
   *
   * @return a handle to inspect, fill or clear it
   */
  public static FibCache fibCache() {
    return new FibCache();
  }

  /** A handle on the cache of {@code fib}. */
  @Generated
  public static final class FibCache extends MemoHandle {
    private FibCache() {
      super(FIB_CACHE);
    }

    /**
     * Forgets one result of {@code fib(int)}.
     *
     * @param n the month
     */
    public void invalidate(int n) {
      FIB_CACHE.invalidate(new FibEntry(n));
    }

    /**
     * Reads a result of {@code fib(int)} without computing or waiting.
     *
     * @param n the month
     * @return the result, or nothing if none is kept or it is null
     */
    public Optional<Long> peek(int n) {
      return FIB_CACHE.kept(new FibEntry(n));
    }

    /**
     * Keeps a result of {@code fib(int)}, in place of any other.
     *
     * @param n the month
     * @param result what calls with that key are to return
     */
    public void put(int n, long result) {
      FIB_CACHE.put(new FibEntry(n), result);
    }

    /**
     * Forgets the results of {@code fib(int)} whose keys pass a test.
     *
     * @param keys picks the keys to forget
     */
    public void invalidateIf(IntPredicate keys) {
      FIB_CACHE.invalidateIf((FibEntry entry) -> keys.test(entry.n));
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
}
