package golden;

import dev.curryleaf.support.ExpiringEntry;
import dev.curryleaf.support.Generated;
import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoHandle;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoSpec;
import java.util.concurrent.TimeUnit;

/**
 * A {@link Prices} that caches the results of its {@code @Memoized} methods.
 * Curryleaf generates it; to change it, edit that type.
 */
@Generated(from = "golden.Prices")
public class MemoizedPrices extends Prices {
  /** The results of {@code quote(String, int, String)}. */
  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache quoteMemo;

  /**
   * Calls {@link Prices#Prices(int)}, and starts with empty caches.
   *
   * @param rate passed on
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
    if (cache.peek(hash) instanceof QuoteEntry hit
        && hit.matches(sku, count)
        && cache.isCountedHit(hit)) {
      return hit.result();
    }
    if (cache.find(hash).narrow(sku).narrow(count) instanceof QuoteEntry hit
        && hit.matches(sku, count)
        && cache.isCountedHit(hit)) {
      return hit.result();
    }
    QuoteEntry entry = new QuoteEntry(hash, sku, count);
    if (cache.claim(entry)) {
      try {
        cache.complete(entry, super.quote(sku, count, trace));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key even if no stack is left for a call.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.result();
  }

  /**
   * The cache of {@code quote}.
   *
   * @return a handle to inspect, invalidate or clear it
   */
  public QuoteCache quoteCache() {
    return new QuoteCache(quoteMemo());
  }

  /**
   * Creates the cache on first use, and anew in a clone.
   *
   * @return this instance's cache
   */
  private MemoCache quoteMemo() {
    MemoCache cache = quoteMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    Object lock = QuoteEntry.class;
    synchronized (lock) {
      if (quoteMemo == cache) {
        quoteMemo = MemoSpec.of("golden.Prices", "quote", "java.lang.String", "int").maxSize(1000)
            .expireAfterWrite(TimeUnit.MINUTES.toNanos(5)).stats().buildFor(this);
      }
      return quoteMemo;
    }
  }

  /** A handle on the cache of {@code quote}. */
  public static final class QuoteCache extends MemoHandle {
    /**
     * Joins the caches of the overloads.
     *
     * @param caches one for each
     */
    private QuoteCache(MemoCache... caches) {
      super(caches);
    }

    /**
     * Forgets one result of {@code quote(String, int, String)}.
     *
     * @param sku part of its key
     * @param count part of its key
     */
    public void invalidate(String sku, int count) {
      cache(0).invalidate(new QuoteEntry(QuoteEntry.hash(sku, count), sku, count));
    }
  }

  /** A key of {@code quote(String, int, String)} and its result. */
  private static final class QuoteEntry extends ExpiringEntry {
    /** Part of the key. */
    final String sku;

    /** Part of the key. */
    final int count;

    /**
     * Holds a key.
     *
     * @param hash the key's hash
     * @param sku part of the key
     * @param count part of the key
     */
    QuoteEntry(int hash, String sku, int count) {
      super(hash);
      this.sku = sku;
      this.count = count;
    }

    /**
     * Hashes a key.
     *
     * @param sku part of the key
     * @param count part of the key
     * @return its hash
     */
    static int hash(String sku, int count) {
      int hash = MemoKeys.hash(sku);
      return MemoKeys.combine(hash, MemoKeys.hash(count));
    }

    /**
     * Compares a key.
     *
     * @param sku part of the key
     * @param count part of the key
     * @return whether it is this entry's
     */
    boolean matches(String sku, int count) {
      return MemoKeys.same(sku, this.sku) && count == this.count;
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {sku, count};
    }
  }
}
