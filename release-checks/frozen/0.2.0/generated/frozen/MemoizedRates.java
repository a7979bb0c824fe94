package frozen;

import dev.curryleaf.support.ExpiringEntry;
import dev.curryleaf.support.Generated;
import dev.curryleaf.support.Invalidations;
import dev.curryleaf.support.LazyProperty;
import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoHandle;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoSpec;
import dev.curryleaf.support.RefreshingEntry;
import java.beans.Transient;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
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
  static {
    MemoFields.initialize();
  }

  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache rateMemo;

  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache baseMemo;

  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache tokenMemo;

  @SuppressWarnings("NullAway.Init")
  private transient volatile Object getOpeningState;

  @SuppressWarnings("NullAway.Init")
  private transient volatile Object getOpeningClaim;

  private transient int getOpeningValue;

  @SuppressWarnings("NullAway.Init")
  private transient volatile Object closingState;

  @SuppressWarnings("NullAway.Init")
  private transient volatile Object closingClaim;

  @SuppressWarnings("NullAway.Init")
  private transient Object closingValue;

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
    Object state = getOpeningState;
    if (state == this) {
      return getOpeningValue;
    }
    if (!MemoFields.GET_OPENING_MEMO.claim(this, state)
        || !MemoFields.GET_OPENING_MEMO.begin(this, state)) {
      return getOpeningFromMemo();
    }
    try {
      getOpeningValue = super.getOpening();
      MemoFields.GET_OPENING_MEMO.keep(this);
      return getOpeningValue;
    } catch (Throwable failure) {
      getOpeningClaim = failure; // Frees it, even if the stack is too full to call fail.
      MemoFields.GET_OPENING_MEMO.fail(this, getOpeningClaim);
      throw failure;
    }
  }

  /** Takes over once threads have met, a call has failed or the handle is used. */
  private int getOpeningFromMemo() {
    MemoCache cache = MemoFields.GET_OPENING_MEMO.cache(this);
    MemoEntry hit = cache.find() instanceof MemoEntry kept && cache.isHit(kept) ? kept : null;
    MemoEntry entry = hit != null ? hit : LazyProperty.newEntry();
    if (hit == null && cache.claim(entry)) {
      try {
        cache.complete(entry, super.getOpening());
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key, even if the stack is too full to call fail.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.<Integer>result();
  }

  /**
   * {@inheritDoc}
   *
   * <p>Results are kept in {@link #closingCache()}.
   */
  @Override
  String closing() {
    Object state = closingState;
    if (state == this) {
      Object kept = closingValue;
      if (kept != null || MemoFields.CLOSING_MEMO.keepsNull(this)) {
        return LazyProperty.result(kept);
      }
    }
    if (!MemoFields.CLOSING_MEMO.claim(this, state)
        || !MemoFields.CLOSING_MEMO.begin(this, state)) {
      return closingFromMemo();
    }
    try {
      MemoFields.CLOSING_MEMO.store(this, super.closing());
      return MemoFields.CLOSING_MEMO.keep(this, closingValue);
    } catch (Throwable failure) {
      closingClaim = failure; // Frees it, even if the stack is too full to call fail.
      MemoFields.CLOSING_MEMO.fail(this, closingClaim);
      throw failure;
    }
  }

  /** Takes over once threads have met, a call has failed or the handle is used. */
  private String closingFromMemo() {
    MemoCache cache = MemoFields.CLOSING_MEMO.cache(this);
    MemoEntry hit = cache.find() instanceof MemoEntry kept && cache.isHit(kept) ? kept : null;
    MemoEntry entry = hit != null ? hit : LazyProperty.newEntry();
    if (hit == null && cache.claim(entry)) {
      try {
        cache.complete(entry, super.closing());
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
    return new GetOpeningCache(MemoFields.GET_OPENING_MEMO.cache(this));
  }

  /**
   * The cache of {@code closing}.
   *
   * @return a handle to inspect, fill or clear it
   */
  ClosingCache closingCache() {
    return new ClosingCache(MemoFields.CLOSING_MEMO.cache(this));
  }

  /** Creates the cache on first use, and anew in a clone. */
  private MemoCache rateMemo() {
    MemoCache cache = rateMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    return MemoSpec.of("frozen.Rates", "rate", "java.lang.String", "java.lang.String")
        .expireAfterWrite(TimeUnit.MINUTES.toNanos(10))
        .refreshAfterWrite(TimeUnit.MINUTES.toNanos(1)).buildFor(this)
        .installIn(MemoFields.RATE_MEMO);
  }

  /** Creates the cache on first use, and anew in a clone. */
  private MemoCache baseMemo() {
    MemoCache cache = baseMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    return MemoSpec.of("frozen.Rates", "base").refreshAfterWrite(TimeUnit.MINUTES.toNanos(1))
        .buildFor(this).installIn(MemoFields.BASE_MEMO);
  }

  /** Creates the cache on first use, and anew in a clone. */
  private MemoCache tokenMemo() {
    MemoCache cache = tokenMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    return MemoSpec.of("frozen.Rates", "token", "int")
        .lifetime((String result) -> Rates.lifetimeOf(result)).buildFor(this)
        .installIn(MemoFields.TOKEN_MEMO);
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
      cache.invalidate(LazyProperty.newEntry());
    }

    /**
     * Reads a result of {@code getOpening()} without computing or waiting.
     *
     * @return the result, or nothing if none is kept or it is null
     */
    Optional<Integer> peek() {
      return cache.kept(LazyProperty.newEntry());
    }

    /**
     * Keeps a result of {@code getOpening()}, in place of any other.
     *
     * @param result what calls with that key are to return
     */
    void put(int result) {
      cache.put(LazyProperty.newEntry(), result);
    }
  }

  /** A handle on the cache of {@code closing}. */
  @Generated
  static final class ClosingCache extends MemoHandle {
    private final MemoCache cache;

    private ClosingCache(MemoCache cache) {
      super(cache);
      this.cache = cache;
    }

    /** Forgets one result of {@code closing()}. */
    void invalidate() {
      cache.invalidate(LazyProperty.newEntry());
    }

    /**
     * Reads a result of {@code closing()} without computing or waiting.
     *
     * @return the result, or nothing if none is kept or it is null
     */
    Optional<String> peek() {
      return cache.kept(LazyProperty.newEntry());
    }

    /**
     * Keeps a result of {@code closing()}, in place of any other.
     *
     * @param result what calls with that key are to return
     */
    void put(String result) {
      cache.put(LazyProperty.newEntry(), result);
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

  /** Changes the fields of an instance without a lock. */
  @Generated
  private static final class MemoFields {
    static final VarHandle RATE_MEMO;

    static final VarHandle BASE_MEMO;

    static final VarHandle TOKEN_MEMO;

    static final LazyProperty GET_OPENING_MEMO;

    static final LazyProperty CLOSING_MEMO;

    static {
      try {
        var lookup = MethodHandles.lookup();
        RATE_MEMO = lookup.findVarHandle(MemoizedRates.class, "rateMemo", MemoCache.class);
        BASE_MEMO = lookup.findVarHandle(MemoizedRates.class, "baseMemo", MemoCache.class);
        TOKEN_MEMO = lookup.findVarHandle(MemoizedRates.class, "tokenMemo", MemoCache.class);
        GET_OPENING_MEMO = LazyProperty.of(MemoSpec.of("frozen.Rates", "getOpening").lazyProperty(),
            lookup.findVarHandle(MemoizedRates.class, "getOpeningState", Object.class),
            lookup.findVarHandle(MemoizedRates.class, "getOpeningClaim", Object.class),
            lookup.findVarHandle(MemoizedRates.class, "getOpeningValue", int.class));
        CLOSING_MEMO = LazyProperty.of(MemoSpec.of("frozen.Rates", "closing").lazyProperty(),
            lookup.findVarHandle(MemoizedRates.class, "closingState", Object.class),
            lookup.findVarHandle(MemoizedRates.class, "closingClaim", Object.class),
            lookup.findVarHandle(MemoizedRates.class, "closingValue", Object.class));
      } catch (ReflectiveOperationException e) {
        throw new ExceptionInInitializerError(e);
      }
    }

    /** Is called early, as a cached call may have no stack left for that. */
    static void initialize() {
    }
  }
}
