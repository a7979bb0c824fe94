package frozen;

import dev.curryleaf.support.BoundedEntry;
import dev.curryleaf.support.ExpiringEntry;
import dev.curryleaf.support.Generated;
import dev.curryleaf.support.MemoCache;
import dev.curryleaf.support.MemoEntry;
import dev.curryleaf.support.MemoHandle;
import dev.curryleaf.support.MemoKeys;
import dev.curryleaf.support.MemoSpec;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;

/**
 * A {@link Prices} that caches the results of its {@code @Memoized} methods.
 * Curryleaf generates it; to change it, edit that type.
 */
@Generated
class MemoizedPrices extends Prices {
  /** The results of {@code bounded(int)}. */
  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache boundedMemo;

  /** The results of {@code written(int)}. */
  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache writtenMemo;

  /** The results of {@code read(int)}. */
  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache readMemo;

  /** The results of {@code absent(String)}. */
  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache absentMemo;

  /** The results of {@code later(String)}. */
  @SuppressWarnings("NullAway.Init")
  private transient volatile MemoCache laterMemo;

  /** Calls {@link Prices#Prices()}, and starts with empty caches. */
  MemoizedPrices() {
    super();
  }

  /**
   * {@inheritDoc}
   *
   * <p>Results are kept in {@link #boundedCache()}.
   */
  @Override
  int bounded(int item) {
    MemoCache cache = boundedMemo();
    int hash = BoundedEntry2.hash(item);
    if (cache.peek(hash) instanceof BoundedEntry2 hit
        && hit.matches(item)
        && cache.isHit(hit)) {
      return hit.value;
    }
    if (cache.find(hash).narrow(item) instanceof BoundedEntry2 hit
        && hit.matches(item)
        && cache.isHit(hit)) {
      return hit.value;
    }
    BoundedEntry2 entry = new BoundedEntry2(hash, item);
    if (cache.claim(entry)) {
      try {
        entry.value = super.bounded(item);
        cache.complete(entry);
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key even if no stack is left for a call.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.value;
  }

  /**
   * {@inheritDoc}
   *
   * <p>Results are kept in {@link #writtenCache()}.
   */
  @Override
  int written(int item) {
    MemoCache cache = writtenMemo();
    int hash = WrittenEntry.hash(item);
    if (cache.peek(hash) instanceof WrittenEntry hit
        && hit.matches(item)
        && cache.isHit(hit)) {
      return hit.value;
    }
    if (cache.find(hash).narrow(item) instanceof WrittenEntry hit
        && hit.matches(item)
        && cache.isHit(hit)) {
      return hit.value;
    }
    WrittenEntry entry = new WrittenEntry(hash, item);
    if (cache.claim(entry)) {
      try {
        entry.value = super.written(item);
        cache.complete(entry);
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key even if no stack is left for a call.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.value;
  }

  /**
   * {@inheritDoc}
   *
   * <p>Results are kept in {@link #readCache()}.
   */
  @Override
  @SuppressWarnings("UnsynchronizedOverridesSynchronized")
  int read(int item) throws InterruptedException {
    MemoCache cache = readMemo();
    int hash = ReadEntry.hash(item);
    if (cache.peek(hash) instanceof ReadEntry hit
        && hit.matches(item)
        && cache.isHit(hit)) {
      return hit.value;
    }
    if (cache.find(hash).narrow(item) instanceof ReadEntry hit
        && hit.matches(item)
        && cache.isHit(hit)) {
      return hit.value;
    }
    ReadEntry entry = new ReadEntry(hash, item);
    synchronized (this) {
      if (cache.claimInterruptibly(entry, this)) {
        try {
          entry.value = super.read(item);
          cache.complete(entry);
        } catch (Throwable failure) {
          entry.outcome = failure; // Frees the key even if no stack is left for a call.
          cache.fail(entry);
          throw failure;
        }
      }
    }
    return entry.value;
  }

  /**
   * {@inheritDoc}
   *
   * <p>Results are kept in {@link #absentCache()}.
   */
  @Override
  String absent(String item) {
    MemoCache cache = absentMemo();
    int hash = AbsentEntry.hash(item);
    if (cache.peek(hash) instanceof AbsentEntry hit
        && hit.matches(item)
        && cache.isHit(hit)) {
      return hit.result();
    }
    if (cache.find(hash).narrow(item) instanceof AbsentEntry hit
        && hit.matches(item)
        && cache.isHit(hit)) {
      return hit.result();
    }
    AbsentEntry entry = new AbsentEntry(hash, item);
    if (cache.claim(entry)) {
      try {
        cache.complete(entry, super.absent(item));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key even if no stack is left for a call.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.result();
  }

  /**
   * {@inheritDoc}
   *
   * <p>Results are kept in {@link #laterCache()}.
   */
  @Override
  CompletableFuture<Integer> later(String item) {
    MemoCache cache = laterMemo();
    int hash = LaterEntry.hash(item);
    if (cache.peek(hash) instanceof LaterEntry hit
        && hit.matches(item)
        && cache.isHit(hit)) {
      return hit.future();
    }
    if (cache.find(hash).narrow(item) instanceof LaterEntry hit
        && hit.matches(item)
        && cache.isHit(hit)) {
      return hit.future();
    }
    LaterEntry entry = new LaterEntry(hash, item);
    if (cache.claim(entry)) {
      try {
        cache.complete(entry, super.later(item));
      } catch (Throwable failure) {
        entry.outcome = failure; // Frees the key even if no stack is left for a call.
        cache.fail(entry);
        throw failure;
      }
    }
    return entry.future();
  }

  /**
   * The cache of {@code bounded}.
   *
   * @return a handle to inspect, invalidate or clear it
   */
  BoundedCache boundedCache() {
    return new BoundedCache(boundedMemo());
  }

  /**
   * The cache of {@code written}.
   *
   * @return a handle to inspect, invalidate or clear it
   */
  WrittenCache writtenCache() {
    return new WrittenCache(writtenMemo());
  }

  /**
   * The cache of {@code read}.
   *
   * @return a handle to inspect, invalidate or clear it
   */
  ReadCache readCache() {
    return new ReadCache(readMemo());
  }

  /**
   * The cache of {@code absent}.
   *
   * @return a handle to inspect, invalidate or clear it
   */
  AbsentCache absentCache() {
    return new AbsentCache(absentMemo());
  }

  /**
   * The cache of {@code later}.
   *
   * @return a handle to inspect, invalidate or clear it
   */
  LaterCache laterCache() {
    return new LaterCache(laterMemo());
  }

  /**
   * Creates the cache on first use, and anew in a clone.
   *
   * @return this instance's cache
   */
  private MemoCache boundedMemo() {
    MemoCache cache = boundedMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    Object lock = BoundedEntry2.class;
    synchronized (lock) {
      if (boundedMemo == cache) {
        boundedMemo = MemoSpec.of("frozen.Prices", "bounded", "int").maxSize(2).buildFor(this);
      }
      return boundedMemo;
    }
  }

  /**
   * Creates the cache on first use, and anew in a clone.
   *
   * @return this instance's cache
   */
  private MemoCache writtenMemo() {
    MemoCache cache = writtenMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    Object lock = WrittenEntry.class;
    synchronized (lock) {
      if (writtenMemo == cache) {
        writtenMemo = MemoSpec.of("frozen.Prices", "written", "int")
            .expireAfterWrite(TimeUnit.SECONDS.toNanos(10)).buildFor(this);
      }
      return writtenMemo;
    }
  }

  /**
   * Creates the cache on first use, and anew in a clone.
   *
   * @return this instance's cache
   */
  private MemoCache readMemo() {
    MemoCache cache = readMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    Object lock = ReadEntry.class;
    synchronized (lock) {
      if (readMemo == cache) {
        readMemo = MemoSpec.of("frozen.Prices", "read", "int")
            .expireAfterAccess(TimeUnit.SECONDS.toNanos(10)).buildFor(this);
      }
      return readMemo;
    }
  }

  /**
   * Creates the cache on first use, and anew in a clone.
   *
   * @return this instance's cache
   */
  private MemoCache absentMemo() {
    MemoCache cache = absentMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    Object lock = AbsentEntry.class;
    synchronized (lock) {
      if (absentMemo == cache) {
        absentMemo = MemoSpec.of("frozen.Prices", "absent", "java.lang.String").skipNulls()
            .buildFor(this);
      }
      return absentMemo;
    }
  }

  /**
   * Creates the cache on first use, and anew in a clone.
   *
   * @return this instance's cache
   */
  private MemoCache laterMemo() {
    MemoCache cache = laterMemo;
    if (cache != null && cache.belongsTo(this)) {
      return cache;
    }
    Object lock = LaterEntry.class;
    synchronized (lock) {
      if (laterMemo == cache) {
        laterMemo = MemoSpec.of("frozen.Prices", "later", "java.lang.String").future()
            .buildFor(this);
      }
      return laterMemo;
    }
  }

  /** A handle on the cache of {@code bounded}. */
  static final class BoundedCache extends MemoHandle {
    /**
     * Joins the caches of the overloads.
     *
     * @param caches one for each
     */
    private BoundedCache(MemoCache... caches) {
      super(caches);
    }

    /**
     * Forgets one result of {@code bounded(int)}.
     *
     * @param item part of its key
     */
    void invalidate(int item) {
      cache(0).invalidate(new BoundedEntry2(BoundedEntry2.hash(item), item));
    }
  }

  /** A handle on the cache of {@code written}. */
  static final class WrittenCache extends MemoHandle {
    /**
     * Joins the caches of the overloads.
     *
     * @param caches one for each
     */
    private WrittenCache(MemoCache... caches) {
      super(caches);
    }

    /**
     * Forgets one result of {@code written(int)}.
     *
     * @param item part of its key
     */
    void invalidate(int item) {
      cache(0).invalidate(new WrittenEntry(WrittenEntry.hash(item), item));
    }
  }

  /** A handle on the cache of {@code read}. */
  static final class ReadCache extends MemoHandle {
    /**
     * Joins the caches of the overloads.
     *
     * @param caches one for each
     */
    private ReadCache(MemoCache... caches) {
      super(caches);
    }

    /**
     * Forgets one result of {@code read(int)}.
     *
     * @param item part of its key
     */
    void invalidate(int item) {
      cache(0).invalidate(new ReadEntry(ReadEntry.hash(item), item));
    }
  }

  /** A handle on the cache of {@code absent}. */
  static final class AbsentCache extends MemoHandle {
    /**
     * Joins the caches of the overloads.
     *
     * @param caches one for each
     */
    private AbsentCache(MemoCache... caches) {
      super(caches);
    }

    /**
     * Forgets one result of {@code absent(String)}.
     *
     * @param item part of its key
     */
    void invalidate(String item) {
      cache(0).invalidate(new AbsentEntry(AbsentEntry.hash(item), item));
    }
  }

  /** A handle on the cache of {@code later}. */
  static final class LaterCache extends MemoHandle {
    /**
     * Joins the caches of the overloads.
     *
     * @param caches one for each
     */
    private LaterCache(MemoCache... caches) {
      super(caches);
    }

    /**
     * Forgets one result of {@code later(String)}.
     *
     * @param item part of its key
     */
    void invalidate(String item) {
      cache(0).invalidate(new LaterEntry(LaterEntry.hash(item), item));
    }
  }

  /** A key of {@code bounded(int)} and its result. */
  private static final class BoundedEntry2 extends BoundedEntry {
    /** Part of the key. */
    final int item;

    /** The result. */
    int value;

    /**
     * Holds a key.
     *
     * @param hash the key's hash
     * @param item part of the key
     */
    BoundedEntry2(int hash, int item) {
      super(hash);
      this.item = item;
    }

    /**
     * Hashes a key.
     *
     * @param item part of the key
     * @return its hash
     */
    static int hash(int item) {
      return MemoKeys.hash(item);
    }

    /**
     * Compares a key.
     *
     * @param item part of the key
     * @return whether it is this entry's
     */
    boolean matches(int item) {
      return item == this.item;
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {item};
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

  /** A key of {@code written(int)} and its result. */
  private static final class WrittenEntry extends ExpiringEntry {
    /** Part of the key. */
    final int item;

    /** The result. */
    int value;

    /**
     * Holds a key.
     *
     * @param hash the key's hash
     * @param item part of the key
     */
    WrittenEntry(int hash, int item) {
      super(hash);
      this.item = item;
    }

    /**
     * Hashes a key.
     *
     * @param item part of the key
     * @return its hash
     */
    static int hash(int item) {
      return MemoKeys.hash(item);
    }

    /**
     * Compares a key.
     *
     * @param item part of the key
     * @return whether it is this entry's
     */
    boolean matches(int item) {
      return item == this.item;
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {item};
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

  /** A key of {@code read(int)} and its result. */
  private static final class ReadEntry extends ExpiringEntry {
    /** Part of the key. */
    final int item;

    /** The result. */
    int value;

    /**
     * Holds a key.
     *
     * @param hash the key's hash
     * @param item part of the key
     */
    ReadEntry(int hash, int item) {
      super(hash);
      this.item = item;
    }

    /**
     * Hashes a key.
     *
     * @param item part of the key
     * @return its hash
     */
    static int hash(int item) {
      return MemoKeys.hash(item);
    }

    /**
     * Compares a key.
     *
     * @param item part of the key
     * @return whether it is this entry's
     */
    boolean matches(int item) {
      return item == this.item;
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {item};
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

  /** A key of {@code absent(String)} and its result. */
  private static final class AbsentEntry extends MemoEntry {
    /** Part of the key. */
    final String item;

    /**
     * Holds a key.
     *
     * @param hash the key's hash
     * @param item part of the key
     */
    AbsentEntry(int hash, String item) {
      super(hash);
      this.item = item;
    }

    /**
     * Hashes a key.
     *
     * @param item part of the key
     * @return its hash
     */
    static int hash(String item) {
      return MemoKeys.hash(item);
    }

    /**
     * Compares a key.
     *
     * @param item part of the key
     * @return whether it is this entry's
     */
    boolean matches(String item) {
      return MemoKeys.same(item, this.item);
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {item};
    }
  }

  /** A key of {@code later(String)} and its result. */
  private static final class LaterEntry extends MemoEntry {
    /** Part of the key. */
    final String item;

    /**
     * Holds a key.
     *
     * @param hash the key's hash
     * @param item part of the key
     */
    LaterEntry(int hash, String item) {
      super(hash);
      this.item = item;
    }

    /**
     * Hashes a key.
     *
     * @param item part of the key
     * @return its hash
     */
    static int hash(String item) {
      return MemoKeys.hash(item);
    }

    /**
     * Compares a key.
     *
     * @param item part of the key
     * @return whether it is this entry's
     */
    boolean matches(String item) {
      return MemoKeys.same(item, this.item);
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {item};
    }
  }
}
