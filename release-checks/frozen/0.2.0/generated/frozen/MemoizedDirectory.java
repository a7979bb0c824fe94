package frozen;

import dev.curryleaf.support.Generated;
import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoHandle;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoSpec;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;

/**
 * Caches the results of the {@code @Memoized} methods of another {@link Directory}.
 * Curryleaf generates it; to change it, edit that type.
 */
@Generated(from = "frozen.Directory")
final class MemoizedDirectory implements Directory {
  static {
    MemoFields.initialize();
  }

  private final Directory delegate;

  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache aliasesMemo;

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
   * <p>Results are kept in {@link #aliasesCache()}.
   */
  @Override
  public List<String> aliases(String name) {
    MemoCache cache = aliasesMemo();
    AliasesEntry entry = new AliasesEntry(name);
    if (cache.claim(entry)) {
      try {
        cache.complete(entry, delegate.aliases(name));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key, even if the stack is too full to call fail.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.result();
  }

  @Override
  public String toString() {
    return delegate.toString();
  }

  /**
   * The cache of {@code aliases}.
   *
   * @return a handle to inspect, fill or clear it
   */
  AliasesCache aliasesCache() {
    return new AliasesCache(aliasesMemo());
  }

  /** Creates the cache on first use, and anew in a clone. */
  private MemoCache aliasesMemo() {
    MemoCache cache = aliasesMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    return MemoSpec.of("frozen.Directory", "aliases", "java.lang.String")
        .store(() -> new Directory.MapStore()).resultType("java.util.List<java.lang.String>")
        .buildFor(this).installIn(MemoFields.ALIASES_MEMO);
  }

  /** A handle on the cache of {@code aliases}. */
  @Generated
  static final class AliasesCache extends MemoHandle {
    private final MemoCache cache;

    private AliasesCache(MemoCache cache) {
      super(cache);
      this.cache = cache;
    }

    /** Forgets one result of {@code aliases(String)}. */
    void invalidate(String name) {
      cache.invalidate(new AliasesEntry(name));
    }

    /**
     * Reads a result of {@code aliases(String)} without computing or waiting.
     *
     * @return the result, or nothing if none is kept or it is null
     */
    Optional<List<String>> peek(String name) {
      return cache.kept(new AliasesEntry(name));
    }

    /**
     * Keeps a result of {@code aliases(String)}, in place of any other.
     *
     * @param result what calls with that key are to return
     */
    void put(String name, List<String> result) {
      cache.put(new AliasesEntry(name), result);
    }

    /**
     * Forgets the results of {@code aliases(String)} whose keys pass a test.
     *
     * @param keys picks the keys to forget
     * @throws UnsupportedOperationException always, as a store's keys cannot be listed
     */
    void invalidateIf(Predicate<? super String> keys) {
      cache.invalidateIf((AliasesEntry entry) -> keys.test(entry.name));
    }
  }

  /** A key of {@code aliases(String)} and its result. */
  @Generated
  private static final class AliasesEntry extends MemoEntry {
    final String name;

    AliasesEntry(String name) {
      super(hash(name));
      this.name = name;
    }

    @Override
    protected Class<?> resultType() {
      return List.class;
    }

    static int hash(String name) {
      return MemoKeys.hash(name);
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {name};
    }
  }

  /** Changes the fields of an instance without a lock. */
  @Generated
  private static final class MemoFields {
    static final VarHandle ALIASES_MEMO;

    static {
      try {
        var lookup = MethodHandles.lookup();
        ALIASES_MEMO = lookup.findVarHandle(MemoizedDirectory.class, "aliasesMemo", MemoCache.class);
      } catch (ReflectiveOperationException e) {
        throw new ExceptionInInitializerError(e);
      }
    }

    /** Is called early, as a cached call may have no stack left for that. */
    static void initialize() {
    }
  }
}
