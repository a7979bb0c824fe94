package golden;

import dev.curryleaf.support.Generated;
import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoHandle;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoSpec;
import dev.curryleaf.support.RefreshingEntry;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.TimeUnit;
import java.util.function.Predicate;

/**
 * Caches the results of the {@code @Memoized} methods of another {@link Directory}.
 * Curryleaf generates it; to change it, edit that type.
 *
 * @param <K> what is looked up
 */
@Generated(from = "golden.Directory")
public final class MemoizedDirectory<K> implements Directory<K> {
  static {
    MemoFields.initialize();
  }

  private final Directory<K> delegate;

  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache findMemo;

  private MemoizedDirectory(Directory<K> delegate) {
    this.delegate = Objects.requireNonNull(delegate, "delegate");
  }

  /**
   * Puts caches in front of an instance.
   *
   * @param <K> what is looked up
   * @param delegate computes the results; its calls to itself are not cached
   * @return a wrapper with caches of its own
   */
  public static <K> MemoizedDirectory<K> wrap(Directory<K> delegate) {
    return new MemoizedDirectory<K>(delegate);
  }

  /**
   * {@inheritDoc}
   *
   * <p>Results are kept in {@link #findCache()}.
   */
  @Override
  @SuppressWarnings("unchecked")
  public Optional<String> find(K key) {
    MemoCache cache = findMemo();
    int hash = FindEntry.hash(key);
    FindEntry hit = FindEntry.find(cache, hash, key);
    FindEntry entry = hit != null ? hit : new FindEntry(hash, key);
    if (hit != null && cache.isRefreshDue(hit)) {
      K keyCopy = (K) MemoKeys.copy(key);
      cache.refresh(hit, new FindEntry(key), () -> delegate.find(keyCopy));
    }
    if (hit == null && cache.claim(entry)) {
      try {
        cache.complete(entry, delegate.find(key));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key, even if the stack is too full to call fail.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.result();
  }

  @Override
  public void reload() {
    delegate.reload();
  }

  @Override
  public String toString() {
    return delegate.toString();
  }

  /**
   * The cache of {@code find}.
   *
   * @return a handle to inspect, fill or clear it
   */
  public FindCache<K> findCache() {
    return new FindCache<K>(findMemo());
  }

  /** Creates the cache on first use, and anew in a clone. */
  private MemoCache findMemo() {
    MemoCache cache = findMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    return MemoSpec.of("golden.Directory", "find", "java.lang.Object")
        .refreshAfterWrite(TimeUnit.MINUTES.toNanos(1))
        .keepIf((Optional<String> result) -> result.isPresent()).buildFor(this)
        .installIn(MemoFields.FIND_MEMO);
  }

  /**
   * A handle on the cache of {@code find}.
   *
   * @param <K> what is looked up
   */
  @Generated
  public static final class FindCache<K> extends MemoHandle {
    private final MemoCache cache;

    private FindCache(MemoCache cache) {
      super(cache);
      this.cache = cache;
    }

    /**
     * Forgets one result of {@code find(Object)}.
     *
     * @param key whose
     */
    public void invalidate(K key) {
      cache.invalidate(new FindEntry(key));
    }

    /**
     * Reads a result of {@code find(Object)} without computing or waiting.
     *
     * @param key whose
     * @return the result, or nothing if none is kept or it is null
     */
    public Optional<Optional<String>> peek(K key) {
      return cache.kept(new FindEntry(key));
    }

    /**
     * Keeps a result of {@code find(Object)}, in place of any other.
     *
     * @param key whose
     * @param result what calls with that key are to return
     */
    public void put(K key, Optional<String> result) {
      cache.put(new FindEntry(key), result);
    }

    /**
     * Forgets the results of {@code find(Object)} whose keys pass a test.
     *
     * @param keys picks the keys to forget
     */
    @SuppressWarnings("unchecked")
    public void invalidateIf(Predicate<? super K> keys) {
      cache.invalidateIf((FindEntry entry) -> keys.test((K) MemoKeys.copy(entry.key)));
    }
  }

  /** A key of {@code find(Object)} and its result. */
  @Generated
  private static final class FindEntry extends RefreshingEntry {
    final Object key;

    FindEntry(Object key) {
      this(hash(key), key);
    }

    FindEntry(int hash, Object key) {
      super(hash);
      this.key = MemoKeys.copy(key);
    }

    /** The entry that holds the key's result, or null on a miss. */
    @SuppressWarnings("NullAway")
    static FindEntry find(MemoCache cache, int hash, Object key) {
      // Most keys are in the first slot tried, which takes no loop.
      if (cache.peek(hash) instanceof FindEntry hit
          && hit.matches(key)
          && cache.isHit(hit)) {
        return hit;
      }
      // The rest were displaced, or share their hash with other keys.
      if (cache.find(hash).narrow(key) instanceof FindEntry hit
          && hit.matches(key)
          && cache.isHit(hit)) {
        return hit;
      }
      return null;
    }

    boolean matches(Object key) {
      return MemoKeys.same(key, this.key);
    }

    static int hash(Object key) {
      return MemoKeys.hash(key);
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {key};
    }
  }

  /** Changes the fields of an instance without a lock. */
  @Generated
  private static final class MemoFields {
    static final VarHandle FIND_MEMO;

    static {
      try {
        var lookup = MethodHandles.lookup();
        FIND_MEMO = lookup.findVarHandle(MemoizedDirectory.class, "findMemo", MemoCache.class);
      } catch (ReflectiveOperationException e) {
        throw new ExceptionInInitializerError(e);
      }
    }

    /** Is called early, as a cached call may have no stack left for that. */
    static void initialize() {
    }
  }
}
