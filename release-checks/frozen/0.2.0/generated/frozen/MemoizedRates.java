package frozen;

import dev.curryleaf.support.ExpiringEntry;
import dev.curryleaf.support.Generated;
import dev.curryleaf.support.Invalidations;
import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoHandle;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoSpec;
import dev.curryleaf.support.RefreshingEntry;
import java.beans.Transient;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.IntPredicate;

/**
 * A {@link Rates} that caches the results of its {@code @Memoized} methods.
 * Curryleaf generates it; to change it, edit that type.
 */
@Generated(from = "frozen.Rates")
class MemoizedRates extends Rates {
  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache rateMemo;

  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache baseMemo;

  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache tokenMemo;

  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache getOpeningMemo;

  /** Calls {@link Rates#Rates()}, and starts with empty caches. */
  MemoizedRates() {
    super();
  }

  /**
   * {@inheritDoc}
   *
   * <p>Results are kept in {@link #rateCache()}.
   */
  @Override
  int rate(String from, String to) {
    MemoCache cache = rateMemo();
    int hash = RateEntry.hash(from, to);
    RateEntry hit = RateEntry.find(cache, hash, from, to);
    RateEntry entry = hit != null ? hit : new RateEntry(hash, from, to);
    if (hit != null && cache.isRefreshDue(hit)) {
      cache.refresh(hit, new RateEntry(from, to), () -> super.rate(from, to));
    }
    if (hit == null && cache.claim(entry)) {
      try {
        cache.complete(entry.with(super.rate(from, to)));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key, even if the stack is too full to call fail.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.value;
  }

  /**
   * {@inheritDoc}
   *
   * <p>Results are kept in {@link #baseCache()}.
   */
  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized")
  String base() {
    MemoCache cache = baseMemo();
    BaseEntry hit = BaseEntry.find(cache);
    BaseEntry entry = hit != null ? hit : new BaseEntry();
    if (hit != null && cache.isRefreshDue(hit)) {
      cache.refresh(hit, new BaseEntry(), this, () -> super.base());
    }
    if (hit == null) {
      synchronized (this) {
        if (cache.claim(entry, this)) {
          try {
            cache.complete(entry, super.base());
          } catch (Throwable failure) {
            entry.outcome = failure; // Frees the key, even if the stack is too full to call fail.
            cache.fail(entry);
            throw failure;
          }
        }
      }
    }
    return entry.result();
  }

  /**
   * {@inheritDoc}
   *
   * <p>Results are kept in {@link #tokenCache()}.
   */
  @Override
  String token(int length) {
    MemoCache cache = tokenMemo();
    int hash = TokenEntry.hash(length);
    TokenEntry hit = TokenEntry.find(cache, hash, length);
    TokenEntry entry = hit != null ? hit : new TokenEntry(hash, length);
    if (hit == null && cache.claim(entry)) {
      try {
        cache.complete(entry, super.token(length));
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
   * <p>Results are kept in {@link #getOpeningCache()}.
   */
  @Override
  int getOpening() {
    MemoCache cache = getOpeningMemo();
    GetOpeningEntry hit = GetOpeningEntry.find(cache);
    GetOpeningEntry entry = hit != null ? hit : new GetOpeningEntry();
    if (hit == null && cache.claim(entry)) {
      try {
        cache.complete(entry.with(super.getOpening()));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key, even if the stack is too full to call fail.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.value;
  }

  /**
   * {@inheritDoc}
   *
   * <p>Once it has succeeded, results go from {@link #rateCache()}.
   */
  @Override
  void fix(String from, String to) {
    super.fix(from, to);
    rateMemo().invalidate(new RateEntry(from, to));
  }

  /**
   * {@inheritDoc}
   *
   * <p>Once it has succeeded, results go from {@link #rateCache()}.
   */
  @Override
  CompletableFuture<String> suspend(String from, CompletableFuture<String> reply) {
    return Invalidations.after(super.suspend(from, reply), () -> {
      rateMemo().invalidateIf((RateEntry entry) -> MemoKeys.same(from, entry.from));
    });
  }

  /**
   * {@inheritDoc}
   *
   * <p>Once it has succeeded, results go from {@link #rateCache()}.
   */
  @Override
  void reset() {
    super.reset();
    rateCache().clear();
  }

  /**
   * The cache of {@code rate}.
   *
   * @return a handle to inspect, fill or clear it
   */
  RateCache rateCache() {
    return new RateCache(rateMemo());
  }

  /**
   * The cache of {@code base}.
   *
   * @return a handle to inspect, fill or clear it
   */
  BaseCache baseCache() {
    return new BaseCache(baseMemo());
  }

  /**
   * The cache of {@code token}.
   *
   * @return a handle to inspect, fill or clear it
   */
  TokenCache tokenCache() {
    return new TokenCache(tokenMemo());
  }

  /**
   * The cache of {@code getOpening}.
   *
   * @return a handle to inspect, fill or clear it
   */
  @Transient
  GetOpeningCache getOpeningCache() {
    return new GetOpeningCache(getOpeningMemo());
  }

  /** Creates the cache on first use, and anew in a clone. */
  private MemoCache rateMemo() {
    MemoCache cache = rateMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    Object lock = RateEntry.class;
    synchronized (lock) {
      if (rateMemo == cache) {
        rateMemo = MemoSpec.of("frozen.Rates", "rate", "java.lang.String", "java.lang.String")
            .expireAfterWrite(TimeUnit.MINUTES.toNanos(10))
            .refreshAfterWrite(TimeUnit.MINUTES.toNanos(1)).buildFor(this);
      }
      return rateMemo;
    }
  }

  /** Creates the cache on first use, and anew in a clone. */
  private MemoCache baseMemo() {
    MemoCache cache = baseMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    Object lock = BaseEntry.class;
    synchronized (lock) {
      if (baseMemo == cache) {
        baseMemo = MemoSpec.of("frozen.Rates", "base")
            .refreshAfterWrite(TimeUnit.MINUTES.toNanos(1)).buildFor(this);
      }
      return baseMemo;
    }
  }

  /** Creates the cache on first use, and anew in a clone. */
  private MemoCache tokenMemo() {
    MemoCache cache = tokenMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    Object lock = TokenEntry.class;
    synchronized (lock) {
      if (tokenMemo == cache) {
        tokenMemo = MemoSpec.of("frozen.Rates", "token", "int")
            .lifetime((String result) -> Rates.lifetimeOf(result)).buildFor(this);
      }
      return tokenMemo;
    }
  }

  /** Creates the cache on first use, and anew in a clone. */
  private MemoCache getOpeningMemo() {
    MemoCache cache = getOpeningMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    Object lock = GetOpeningEntry.class;
    synchronized (lock) {
      if (getOpeningMemo == cache) {
        getOpeningMemo = MemoSpec.of("frozen.Rates", "getOpening").lazyProperty().buildFor(this);
      }
      return getOpeningMemo;
    }
  }

  /** A handle on the cache of {@code rate}. */
  @Generated
  static final class RateCache extends MemoHandle {
    private final MemoCache cache;

    private RateCache(MemoCache cache) {
      super(cache);
      this.cache = cache;
    }

    /** Forgets one result of {@code rate(String, String)}. */
    void invalidate(String from, String to) {
      cache.invalidate(new RateEntry(from, to));
    }

    /**
     * Reads a result of {@code rate(String, String)} without computing or waiting.
     *
     * @return the result, or nothing if none is kept or it is null
     */
    Optional<Integer> peek(String from, String to) {
      return cache.kept(new RateEntry(from, to));
    }

    /**
     * Keeps a result of {@code rate(String, String)}, in place of any other.
     *
     * @param result what calls with that key are to return
     */
    void put(String from, String to, int result) {
      cache.put(new RateEntry(from, to), result);
    }

    /**
     * Forgets the results of {@code rate(String, String)} whose keys pass a test.
     *
     * @param keys picks the keys to forget
     */
    void invalidateIf(RateStringStringPredicate keys) {
      cache.invalidateIf((RateEntry entry) -> keys.test(entry.from, entry.to));
    }

    /** A test of a key of {@code rate(String, String)}. */
    @FunctionalInterface
    @Generated
    interface RateStringStringPredicate {
      /**
       * Tests a key.
       *
       * @return whether to forget its result
       */
      boolean test(String from, String to);
    }
  }

  /** A handle on the cache of {@code base}. */
  @Generated
  static final class BaseCache extends MemoHandle {
    private final MemoCache cache;

    private BaseCache(MemoCache cache) {
      super(cache);
      this.cache = cache;
    }

    /** Forgets one result of {@code base()}. */
    void invalidate() {
      cache.invalidate(new BaseEntry());
    }

    /**
     * Reads a result of {@code base()} without computing or waiting.
     *
     * @return the result, or nothing if none is kept or it is null
     */
    Optional<String> peek() {
      return cache.kept(new BaseEntry());
    }

    /**
     * Keeps a result of {@code base()}, in place of any other.
     *
     * @param result what calls with that key are to return
     */
    void put(String result) {
      cache.put(new BaseEntry(), result);
    }
  }

  /** A handle on the cache of {@code token}. */
  @Generated
  static final class TokenCache extends MemoHandle {
    private final MemoCache cache;

    private TokenCache(MemoCache cache) {
      super(cache);
      this.cache = cache;
    }

    /** Forgets one result of {@code token(int)}. */
    void invalidate(int length) {
      cache.invalidate(new TokenEntry(length));
    }

    /**
     * Reads a result of {@code token(int)} without computing or waiting.
     *
     * @return the result, or nothing if none is kept or it is null
     */
    Optional<String> peek(int length) {
      return cache.kept(new TokenEntry(length));
    }

    /**
     * Keeps a result of {@code token(int)}, in place of any other.
     *
     * @param result what calls with that key are to return
     */
    void put(int length, String result) {
      cache.put(new TokenEntry(length), result);
    }

    /**
     * Forgets the results of {@code token(int)} whose keys pass a test.
     *
     * @param keys picks the keys to forget
     */
    void invalidateIf(IntPredicate keys) {
      cache.invalidateIf((TokenEntry entry) -> keys.test(entry.length));
    }
  }

  /** A handle on the cache of {@code getOpening}. */
  @Generated
  static final class GetOpeningCache extends MemoHandle {
    private final MemoCache cache;

    private GetOpeningCache(MemoCache cache) {
      super(cache);
      this.cache = cache;
    }

    /** Forgets one result of {@code getOpening()}. */
    void invalidate() {
      cache.invalidate(new GetOpeningEntry());
    }

    /**
     * Reads a result of {@code getOpening()} without computing or waiting.
     *
     * @return the result, or nothing if none is kept or it is null
     */
    Optional<Integer> peek() {
      return cache.kept(new GetOpeningEntry());
    }

    /**
     * Keeps a result of {@code getOpening()}, in place of any other.
     *
     * @param result what calls with that key are to return
     */
    void put(int result) {
      cache.put(new GetOpeningEntry(), result);
    }
  }

  /** A key of {@code rate(String, String)} and its result. */
  @Generated
  private static final class RateEntry extends RefreshingEntry {
    final String from;

    final String to;

    int value;

    RateEntry(String from, String to) {
      this(hash(from, to), from, to);
    }

    RateEntry(int hash, String from, String to) {
      super(hash);
      this.from = from;
      this.to = to;
    }

    /** The entry that holds the key's result, or null on a miss. */
    @SuppressWarnings("NullAway")
    static RateEntry find(MemoCache cache, int hash, String from, String to) {
      // Most keys are in the first slot tried, which takes no loop.
      if (cache.peek(hash) instanceof RateEntry hit
          && hit.matches(from, to)
          && cache.isHit(hit)) {
        return hit;
      }
      // The rest were displaced, or share their hash with other keys.
      if (cache.find(hash).narrow(from).narrow(to) instanceof RateEntry hit
          && hit.matches(from, to)
          && cache.isHit(hit)) {
        return hit;
      }
      return null;
    }

    boolean matches(String from, String to) {
      return MemoKeys.same(from, this.from) && MemoKeys.same(to, this.to);
    }

    static int hash(String from, String to) {
      int hash = MemoKeys.hash(from);
      return MemoKeys.combine(hash, MemoKeys.hash(to));
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {from, to};
    }

    RateEntry with(int value) {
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

  /** A key of {@code base()} and its result. */
  @Generated
  private static final class BaseEntry extends RefreshingEntry {
    BaseEntry() {
      super(0);
    }

    /** The entry that holds the key's result, or null on a miss. */
    @SuppressWarnings("NullAway")
    static BaseEntry find(MemoCache cache) {
      if (cache.find() instanceof BaseEntry hit && cache.isHit(hit)) {
        return hit;
      }
      return null;
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {};
    }
  }

  /** A key of {@code token(int)} and its result. */
  @Generated
  private static final class TokenEntry extends ExpiringEntry {
    final int length;

    TokenEntry(int length) {
      this(hash(length), length);
    }

    TokenEntry(int hash, int length) {
      super(hash);
      this.length = length;
    }

    /** The entry that holds the key's result, or null on a miss. */
    @SuppressWarnings("NullAway")
    static TokenEntry find(MemoCache cache, int hash, int length) {
      // Most keys are in the first slot tried, which takes no loop.
      if (cache.peek(hash) instanceof TokenEntry hit
          && hit.matches(length)
          && cache.isHit(hit)) {
        return hit;
      }
      // The rest were displaced, or share their hash with other keys.
      if (cache.find(hash).narrow(length) instanceof TokenEntry hit
          && hit.matches(length)
          && cache.isHit(hit)) {
        return hit;
      }
      return null;
    }

    boolean matches(int length) {
      return length == this.length;
    }

    static int hash(int length) {
      return MemoKeys.hash(length);
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {length};
    }
  }

  /** A key of {@code getOpening()} and its result. */
  @Generated
  private static final class GetOpeningEntry extends MemoEntry {
    int value;

    GetOpeningEntry() {
      super(0);
    }

    /** The entry that holds the key's result, or null on a miss. */
    @SuppressWarnings("NullAway")
    static GetOpeningEntry find(MemoCache cache) {
      if (cache.find() instanceof GetOpeningEntry hit && cache.isHit(hit)) {
        return hit;
      }
      return null;
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {};
    }

    GetOpeningEntry with(int value) {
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
