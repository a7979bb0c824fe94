package frozen;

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
 */
@Generated
final class MemoizedDirectory implements Directory {
  /** Does the work. */
  private final Directory delegate;

  /** The results of {@code extension(String)}. */
  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache extensionMemo;

  /**
   * Starts with empty caches.
   *
   * @param delegate computes the results; its calls to itself are not cached
   */
  private MemoizedDirectory(Directory delegate) {
    this.delegate = Objects.requireNonNull(delegate, "delegate");
  }

  /**
   * Puts caches in front of an instance.
   *
   * @param delegate computes the results; its calls to itself are not cached
   * @return a wrapper with caches of its own
   */
  static MemoizedDirectory wrap(Directory delegate) {
    return new MemoizedDirectory(delegate);
  }

  /**
   * {@inheritDoc}
   *
   * <p>Results are kept in {@link #extensionCache()}.
   */
  @Override
  public int extension(String name) {
    MemoCache cache = extensionMemo();
    int hash = ExtensionEntry.hash(name);
    ExtensionEntry entry = new ExtensionEntry(hash, name);
    if (cache.claim(entry)) {
      try {
        entry.value = delegate.extension(name);
        cache.complete(entry);
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key even if no stack is left for a call.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.value;
  }

  @Override
  public String toString() {
    return delegate.toString();
  }

  /**
   * The cache of {@code extension}.
   *
   * @return a handle to inspect, invalidate or clear it
   */
  ExtensionCache extensionCache() {
    return new ExtensionCache(extensionMemo());
  }

  /**
   * Creates the cache on first use, and anew in a clone.
   *
   * @return this instance's cache
   */
  private MemoCache extensionMemo() {
    MemoCache cache = extensionMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    Object lock = ExtensionEntry.class;
    synchronized (lock) {
      if (extensionMemo == cache) {
        extensionMemo = MemoSpec.of("frozen.Directory", "extension", "java.lang.String")
            .store(() -> new Directory.MapStore()).buildFor(this);
      }
      return extensionMemo;
    }
  }

  /** A handle on the cache of {@code extension}. */
  static final class ExtensionCache extends MemoHandle {
    /**
     * Joins the caches of the overloads.
     *
     * @param caches one for each
     */
    private ExtensionCache(MemoCache... caches) {
      super(caches);
    }

    /**
     * Forgets one result of {@code extension(String)}.
     *
     * @param name part of its key
     */
    void invalidate(String name) {
      cache(0).invalidate(new ExtensionEntry(ExtensionEntry.hash(name), name));
    }
  }

  /** A key of {@code extension(String)} and its result. */
  private static final class ExtensionEntry extends MemoEntry {
    /** Part of the key. */
    final String name;

    /** The result. */
    int value;

    /**
     * Holds a key.
     *
     * @param hash the key's hash
     * @param name part of the key
     */
    ExtensionEntry(int hash, String name) {
      super(hash);
      this.name = name;
    }

    /**
     * Hashes a key.
     *
     * @param name part of the key
     * @return its hash
     */
    static int hash(String name) {
      return MemoKeys.hash(name);
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {name};
    }

    @Override
    protected Object box() {
      return value;
    }

    @Override
    protected void unbox(Object boxed) {
      value = (Integer) boxed;
    }

    @Override
    protected Class<?> resultType() {
      return int.class;
    }
  }
}
