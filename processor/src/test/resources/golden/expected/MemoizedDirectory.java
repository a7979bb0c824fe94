package golden;

import dev.curryleaf.support.Generated;
import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoHandle;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoSpec;
import java.util.Objects;

/**
 * Caches the results of the {@code @Memoized} methods of another {@link Directory}.
 * Curryleaf generates it; to change it, edit that type.
 *
 * @param <K> as in the original
 */
@Generated(from = "golden.Directory")
public final class MemoizedDirectory<K> implements Directory<K> {
  /** Does the work. */
  private final Directory<K> delegate;

  /** The results of {@code find(Object)}. */
  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache findMemo;

  /**
   * Starts with empty caches.
   *
   * @param delegate computes the results; its calls to itself are not cached
   */
  private MemoizedDirectory(Directory<K> delegate) {
    this.delegate = Objects.requireNonNull(delegate, "delegate");
  }

  /**
   * Puts caches in front of an instance.
   *
   * @param <K> as in the original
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
  public String find(K key) {
    MemoCache cache = findMemo();
    int hash = FindEntry.hash(key);
    if (cache.peek(hash) instanceof FindEntry hit
        && hit.matches(key)
        && cache.isHit(hit)) {
      return hit.result();
    }
    if (cache.find(hash).narrow(key) instanceof FindEntry hit
        && hit.matches(key)
        && cache.isHit(hit)) {
      return hit.result();
    }
    FindEntry entry = new FindEntry(hash, key);
    if (cache.claim(entry)) {
      try {
        cache.complete(entry, delegate.find(key));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key even if no stack is left for a call.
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
   * @return a handle to inspect, invalidate or clear it
   */
  public FindCache<K> findCache() {
    return new FindCache<K>(findMemo());
  }

  /**
   * Creates the cache on first use, and anew in a clone.
   *
   * @return this instance's cache
   */
  private MemoCache findMemo() {
    MemoCache cache = findMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    Object lock = FindEntry.class;
    synchronized (lock) {
      if (findMemo == cache) {
        findMemo = MemoSpec.of("golden.Directory", "find", "java.lang.Object").buildFor(this);
      }
      return findMemo;
    }
  }

  /**
   * A handle on the cache of {@code find}.
   *
   * @param <K> as in the original
   */
  public static final class FindCache<K> extends MemoHandle {
    /**
     * Joins the caches of the overloads.
     *
     * @param caches one for each
     */
    private FindCache(MemoCache... caches) {
      super(caches);
    }

    /**
     * Forgets one result of {@code find(Object)}.
     *
     * @param key part of its key
     */
    public void invalidate(K key) {
      cache(0).invalidate(new FindEntry(FindEntry.hash(key), key));
    }
  }

  /** A key of {@code find(Object)} and its result. */
  private static final class FindEntry extends MemoEntry {
    /** Part of the key. */
    final Object key;

    /**
     * Holds a key.
     *
     * @param hash the key's hash
     * @param key part of the key
     */
    FindEntry(int hash, Object key) {
      super(hash);
      this.key = MemoKeys.copy(key);
    }

    /**
     * Hashes a key.
     *
     * @param key part of the key
     * @return its hash
     */
    static int hash(Object key) {
      return MemoKeys.hash(key);
    }

    /**
     * Compares a key.
     *
     * @param key part of the key
     * @return whether it is this entry's
     */
    boolean matches(Object key) {
      return MemoKeys.same(key, this.key);
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {key};
    }
  }
}
