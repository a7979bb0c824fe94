package golden;

import dev.curryleaf.support.ExpiringEntry;
import dev.curryleaf.support.Generated;
import dev.curryleaf.support.LazyProperty;
import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoHandle;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoSpec;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Optional;
import java.util.concurrent.TimeUnit;

/**
 * A {@link Prices} that caches the results of its {@code @Memoized} methods.
 * Curryleaf generates it; to change it, edit that type.
 */
@Generated(from = "golden.Prices")
public class MemoizedPrices extends Prices {
  static {
    MemoFields.initialize();
  }

  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache quoteMemo;

  @SuppressWarnings("NullAway.Init")
  private transient volatile Object currencyState;

  @SuppressWarnings("NullAway.Init")
  private transient volatile Object currencyClaim;

  @SuppressWarnings("NullAway.Init")
  private transient Object currencyValue;

  /**
   * Calls {@link Prices#Prices(int)}, and starts with empty caches.
   *
   * @param rate cents for each letter
   */
  public MemoizedPrices(int rate) {
    super(rate);
  }

  /**
   * {@inheritDoc}
   *
   * <p>Results are kept in {@link #quoteCache()}.
   */
  @Override
  public String quote(String sku, int count, String trace) {
    MemoCache cache = quoteMemo();
    int hash = QuoteEntry.hash(sku, count);
    QuoteEntry hit = QuoteEntry.find(cache, hash, sku, count);
    QuoteEntry entry = hit != null ? hit : new QuoteEntry(hash, sku, count);
    if (hit == null && cache.claim(entry)) {
      try {
        cache.complete(entry, super.quote(sku, count, trace));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key, even if the stack is too full to call fail.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.result();
  }

  /**
   * {@inheritDoc}
   *
   * <p>Results are kept in {@link #currencyCache()}.
   */
  @Override
  public String currency() {
    Object state = currencyState;
    if (state == this) {
      Object kept = currencyValue;
      if (kept != null || MemoFields.CURRENCY_MEMO.keepsNull(this)) {
        return LazyProperty.result(kept);
      }
    }
    if (!MemoFields.CURRENCY_MEMO.claim(this, state)
        || !MemoFields.CURRENCY_MEMO.begin(this, state)) {
      return currencyFromMemo();
    }
    try {
      MemoFields.CURRENCY_MEMO.store(this, super.currency());
      return MemoFields.CURRENCY_MEMO.keep(this, currencyValue);
    } catch (Throwable failure) {
      currencyClaim = failure; // Frees it, even if the stack is too full to call fail.
      MemoFields.CURRENCY_MEMO.fail(this, currencyClaim);
      throw failure;
    }
  }

  /** Takes over once threads have met, a call has failed or the handle is used. */
  private String currencyFromMemo() {
    MemoCache cache = MemoFields.CURRENCY_MEMO.cache(this);
    MemoEntry hit = cache.find() instanceof MemoEntry kept && cache.isHit(kept) ? kept : null;
    MemoEntry entry = hit != null ? hit : LazyProperty.newEntry();
    if (hit == null && cache.claim(entry)) {
      try {
        cache.complete(entry, super.currency());
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key, even if the stack is too full to call fail.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.result();
  }

  /**
   * {@inheritDoc}
   *
   * <p>Once it has succeeded, results go from {@link #quoteCache()}.
   */
  @Override
  public void withdraw(String sku) {
    super.withdraw(sku);
    quoteMemo().invalidateIf((QuoteEntry entry) -> MemoKeys.same(sku, entry.sku));
  }

  /**
   * The cache of {@code quote}.
   *
   * @return a handle to inspect, fill or clear it
   */
  public QuoteCache quoteCache() {
    return new QuoteCache(quoteMemo());
  }

  /**
   * The cache of {@code currency}.
   *
   * @return a handle to inspect, fill or clear it
   */
  public CurrencyCache currencyCache() {
    return new CurrencyCache(MemoFields.CURRENCY_MEMO.cache(this));
  }

  /** Creates the cache on first use, and anew in a clone. */
  private MemoCache quoteMemo() {
    MemoCache cache = quoteMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    return MemoSpec.of("golden.Prices", "quote", "java.lang.String", "int").maxSize(1000)
        .expireAfterWrite(TimeUnit.MINUTES.toNanos(5)).stats().buildFor(this)
        .installIn(MemoFields.QUOTE_MEMO);
  }

  /** A handle on the cache of {@code quote}. */
  @Generated
  public static final class QuoteCache extends MemoHandle {
    private final MemoCache cache;

    private QuoteCache(MemoCache cache) {
      super(cache);
      this.cache = cache;
    }

    /**
     * Forgets one result of {@code quote(String, int, String)}.
     *
     * @param sku the article
     * @param count how many
     */
    public void invalidate(String sku, int count) {
      cache.invalidate(new QuoteEntry(sku, count));
    }

    /**
     * Reads a result of {@code quote(String, int, String)} without computing or waiting.
     *
     * @param sku the article
     * @param count how many
     * @return the result, or nothing if none is kept or it is null
     */
    public Optional<String> peek(String sku, int count) {
      return cache.kept(new QuoteEntry(sku, count));
    }

    /**
     * Keeps a result of {@code quote(String, int, String)}, in place of any other.
     *
     * @param sku the article
     * @param count how many
     * @param result what calls with that key are to return
     */
    public void put(String sku, int count, String result) {
      cache.put(new QuoteEntry(sku, count), result);
    }

    /**
     * Forgets the results of {@code quote(String, int, String)} whose keys pass a test.
     *
     * @param keys picks the keys to forget
     */
    public void invalidateIf(QuoteStringIntPredicate keys) {
      cache.invalidateIf((QuoteEntry entry) -> keys.test(entry.sku, entry.count));
    }

    /** A test of a key of {@code quote(String, int, String)}. */
    @FunctionalInterface
    @Generated
    public interface QuoteStringIntPredicate {
      /**
       * Tests a key.
       *
       * @param sku the article
       * @param count how many
       * @return whether to forget its result
       */
      boolean test(String sku, int count);
    }
  }

  /** A handle on the cache of {@code currency}. */
  @Generated
  public static final class CurrencyCache extends MemoHandle {
    private final MemoCache cache;

    private CurrencyCache(MemoCache cache) {
      super(cache);
      this.cache = cache;
    }

    /** Forgets one result of {@code currency()}. */
    public void invalidate() {
      cache.invalidate(LazyProperty.newEntry());
    }

    /**
     * Reads a result of {@code currency()} without computing or waiting.
     *
     * @return the result, or nothing if none is kept or it is null
     */
    public Optional<String> peek() {
      return cache.kept(LazyProperty.newEntry());
    }

    /**
     * Keeps a result of {@code currency()}, in place of any other.
     *
     * @param result what calls with that key are to return
     */
    public void put(String result) {
      cache.put(LazyProperty.newEntry(), result);
    }
  }

  /** A key of {@code quote(String, int, String)} and its result. */
  @Generated
  private static final class QuoteEntry extends ExpiringEntry {
    final String sku;

    final int count;

    QuoteEntry(String sku, int count) {
      this(hash(sku, count), sku, count);
    }

    QuoteEntry(int hash, String sku, int count) {
      super(hash);
      this.sku = sku;
      this.count = count;
    }

    /** The entry that holds the key's result, or null on a miss. */
    @SuppressWarnings("NullAway")
    static QuoteEntry find(MemoCache cache, int hash, String sku, int count) {
      // Most keys are in the first slot tried, which takes no loop.
      if (cache.peek(hash) instanceof QuoteEntry hit
          && hit.matches(sku, count)
          && cache.isCountedHit(hit)) {
        return hit;
      }
      // The rest were displaced, or share their hash with other keys.
      if (cache.find(hash).narrow(sku).narrow(count) instanceof QuoteEntry hit
          && hit.matches(sku, count)
          && cache.isCountedHit(hit)) {
        return hit;
      }
      return null;
    }

    boolean matches(String sku, int count) {
      return MemoKeys.same(sku, this.sku) && count == this.count;
    }

    static int hash(String sku, int count) {
      int hash = MemoKeys.hash(sku);
      return MemoKeys.combine(hash, MemoKeys.hash(count));
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {sku, count};
    }
  }

  /** Changes the fields of an instance without a lock. */
  @Generated
  private static final class MemoFields {
    static final VarHandle QUOTE_MEMO;

    static final LazyProperty CURRENCY_MEMO;

    static {
      try {
        var lookup = MethodHandles.lookup();
        QUOTE_MEMO = lookup.findVarHandle(MemoizedPrices.class, "quoteMemo", MemoCache.class);
        CURRENCY_MEMO = LazyProperty.of(MemoSpec.of("golden.Prices", "currency").lazyProperty(),
            lookup.findVarHandle(MemoizedPrices.class, "currencyState", Object.class),
            lookup.findVarHandle(MemoizedPrices.class, "currencyClaim", Object.class),
            lookup.findVarHandle(MemoizedPrices.class, "currencyValue", Object.class));
      } catch (ReflectiveOperationException e) {
        throw new ExceptionInInitializerError(e);
      }
    }

    /** Is called early, as a cached call may have no stack left for that. */
    static void initialize() {
    }
  }
}
