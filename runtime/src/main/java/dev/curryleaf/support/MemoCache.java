package dev.curryleaf.support;

import dev.curryleaf.memo.MemoStats;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * The cache of one memoized method. Generated code calls the method itself, so that recursion costs
 * one extra frame and nothing is boxed, wrapped or captured:
 *
 * <pre>{@code
 * int hash = LoadEntry.hash(id);
 * if (cache.peek(hash) instanceof LoadEntry hit && hit.matches(id) && cache.isHit(hit)) {
 *   return hit.result();
 * }
 * if (cache.find(hash).narrow(id) instanceof LoadEntry hit
 *     && hit.matches(id)
 *     && cache.isHit(hit)) {
 *   return hit.result();
 * }
 * LoadEntry entry = new LoadEntry(hash, id);
 * if (cache.claim(entry)) {
 *   try {
 *     cache.complete(entry, super.load(id));
 *   } catch (Throwable failure) {
 *     entry.outcome = failure;
 *     cache.fail(entry);
 *     throw failure;
 *   }
 * }
 * return entry.result();
 * }</pre>
 */
@SuppressWarnings("exports")
public final class MemoCache extends Table {
  // It is its table, rather than having one, to save each hit a load.

  static {
    // A class first initialized on a nearly full stack can fail, and would stay broken for ever.
    try {
      MethodHandles.lookup().ensureInitialized(OutOfLine.class);
      MethodHandles.lookup().ensureInitialized(Outcomes.class);
      MethodHandles.lookup().ensureInitialized(KeyOrder.class);
      MethodHandles.lookup().ensureInitialized(Expiry.class);
      MethodHandles.lookup().ensureInitialized(Counters.class);
      MethodHandles.lookup().ensureInitialized(Waits.class);
      MethodHandles.lookup().ensureInitialized(LockSupport.class);
    } catch (IllegalAccessException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  /** Names the method in messages. */
  final Object method;

  final @Nullable Expiry expiry;
  private final Contents contents;
  private final @Nullable Object owner;
  private final @Nullable Counters counters;
  private final @Nullable HostClass host;
  private final boolean nulls;
  private final boolean future;

  /** Opens the store on its first call. */
  private final @Nullable Supplier<StoreLink> store;

  MemoCache(Object method, MemoSpec spec, @Nullable Object owner) {
    super(spec.isKeyless());
    this.method = method;
    this.owner = owner;
    expiry = spec.newExpiry();
    contents = new Contents(this, spec.newEviction(), expiry);
    counters = spec.stats ? new Counters() : null;
    host = spec.host;
    nulls = spec.nulls;
    future = spec.future;
    store = spec.newStoreOpener(owner);
  }

  /**
   * Tells an instance's own cache from one that {@code clone()} copied from another.
   *
   * @param instance the instance that holds this cache
   * @return whether the cache was made for it
   */
  public boolean belongsTo(Object instance) {
    return owner == instance;
  }

  /**
   * Looks in the one place where most keys are. A hit there shares no code with the full look-up,
   * so the JIT compiler can make it a straight line.
   *
   * @param hash the hash of the key arguments, of which there is at least one
   * @return an entry with that hash, or something else if {@link #find(int)} has to decide
   */
  public @Nullable MemoNode peek(int hash) {
    return atHome(hash);
  }

  /**
   * Begins a full look-up.
   *
   * @param hash the hash of the key arguments, of which there is at least one
   * @return what to narrow by them
   */
  public MemoNode find(int hash) {
    return probe(hash);
  }

  /**
   * Looks up the entry of a method without key arguments, whose hash is 0.
   *
   * @return the entry, or something else if there is none
   */
  public MemoNode find() {
    return sole();
  }

  /**
   * Ends a look-up, and records the use for eviction and expiry.
   *
   * @param entry an entry with the call's key
   * @return whether its result is to be returned
   */
  public boolean isHit(MemoEntry entry) {
    return entry.outcome == Outcomes.KEPT && entry.use(this);
  }

  /**
   * Ends a look-up in a cache that keeps statistics.
   *
   * @param entry an entry with the call's key
   * @return as for {@link #isHit}
   */
  public boolean isCountedHit(MemoEntry entry) {
    if (!isHit(entry)) {
      return false;
    }
    count(Counters.HITS);
    return true;
  }

  /**
   * Initializes a static method's class, whose initializer may use this cache. A miss does this
   * before it takes the method's monitor or claims the key.
   */
  public void initializeHost() {
    if (host != null) {
      OutOfLine.initialize(host);
    }
  }

  /**
   * Claims a key, or waits for the thread that has it and throws whatever that one threw.
   *
   * @param entry a new entry
   * @return true if the caller must now compute, then call {@code complete} or {@link #fail}; false
   *     if the entry has been given its result
   */
  public boolean claim(MemoEntry entry) {
    return OutOfLine.claim(this, entry, null, false);
  }

  /**
   * Claims a key for a {@code synchronized} method.
   *
   * @param entry a new entry
   * @param monitor the method's monitor, which the caller holds
   * @return as for {@link #claim(MemoEntry)}
   */
  public boolean claim(MemoEntry entry, Object monitor) {
    return OutOfLine.claim(this, entry, monitor, false);
  }

  boolean claim(MemoEntry entry, @Nullable Object monitor, boolean interruptible) {
    StoreLink link = link();
    Contents calls = link == null ? contents : link.calls();
    Outcomes.set(entry, Thread.currentThread());
    try {
      for (MemoEntry other; (other = calls.addIfAbsent(entry)) != null; ) {
        if (join(other, calls, monitor, interruptible)) {
          entry.setResult(other.box());
          return false;
        }
      }
      if (link != null && link.read(entry, future, nulls)) {
        count(Counters.HITS);
        discard(entry);
        return false;
      }
      count(Counters.MISSES);
      return true;
    } catch (Throwable failure) {
      entry.outcome = failure;
      fail(entry);
      throw MemoCache.<RuntimeException>undeclared(failure);
    }
  }

  /**
   * Claims a key for a method that may throw {@link InterruptedException}.
   *
   * @param entry a new entry
   * @return as for {@link #claim(MemoEntry)}
   * @throws InterruptedException if the thread is interrupted while it waits
   */
  public boolean claimInterruptibly(MemoEntry entry) throws InterruptedException {
    return OutOfLine.claim(this, entry, null, true);
  }

  /**
   * Claims a key for a {@code synchronized} method that may throw {@link InterruptedException}.
   *
   * @param entry a new entry
   * @param monitor the method's monitor, which the caller holds
   * @return as for {@link #claim(MemoEntry)}
   * @throws InterruptedException if the thread is interrupted while it waits
   */
  public boolean claimInterruptibly(MemoEntry entry, Object monitor) throws InterruptedException {
    return OutOfLine.claim(this, entry, monitor, true);
  }

  /** Returns whether the other entry has a result for this call. If not, it is dead by now. */
  private boolean join(
      MemoEntry other, Contents calls, @Nullable Object monitor, boolean interruptible)
      throws Throwable {
    if (other.outcome instanceof SharedFuture pending) {
      pending.catchUp();
    }
    Object outcome = other.outcome;
    boolean usable = outcome instanceof SharedFuture;
    if (outcome instanceof Thread) {
      outcome = Waits.await(other, calls, method, monitor, interruptible);
      if (outcome instanceof Outcomes.Failure failure) {
        count(Counters.HITS);
        throw failure.thrown;
      }
      usable = Outcomes.hasResult(outcome);
    } else if (outcome == Outcomes.KEPT) {
      usable = other.use(this);
      if (!usable) {
        calls.expire(other);
      }
    }
    if (usable) {
      count(Counters.HITS);
    }
    return usable;
  }

  /**
   * Ends a computation whose primitive result has been written to the entry.
   *
   * @param entry the claimed entry
   */
  public void complete(MemoEntry entry) {
    OutOfLine.complete(this, entry);
  }

  void accept(MemoEntry entry) {
    if (store == null) {
      contents.keep(entry);
    } else {
      finish(entry, entry.box());
    }
  }

  /**
   * Ends a computation whose result is a reference.
   *
   * @param entry the claimed entry
   * @param result what the method returned
   */
  public void complete(MemoEntry entry, @Nullable Object result) {
    OutOfLine.complete(this, entry, result);
  }

  void accept(MemoEntry entry, @Nullable Object result) {
    if (future && result != null) {
      share(entry, (CompletionStage<?>) result);
    } else if (future && store != null) {
      discard(entry); // In a store, a null future would read as a future of null.
    } else {
      entry.setResult(result);
      finish(entry, result);
    }
  }

  /**
   * Ends a computation that threw.
   *
   * @param entry the claimed entry, whose {@link MemoEntry#outcome} is the throwable
   */
  public void fail(MemoEntry entry) {
    try {
      Object verdict =
          entry.outcome instanceof Throwable thrown ? Outcomes.verdict(thrown) : Outcomes.ABANDONED;
      calls().discard(entry, verdict);
    } catch (Throwable exhausted) {
      // The key is free and waiters will notice. The caller is owed the method's own failure.
      return;
    }
  }

  /**
   * Forgets a key's result, and any computation of it that is under way.
   *
   * @param probe a new entry with that key
   */
  public void invalidate(MemoEntry probe) {
    StoreLink link = link();
    if (link == null) {
      contents.invalidate(probe);
    } else {
      link.invalidate(probe);
    }
  }

  void share(MemoEntry entry, CompletionStage<?> source) {
    SharedFuture pending = new SharedFuture(this, entry, source);
    entry.setResult(pending.shared);
    calls().share(entry, pending);
    pending.follow();
  }

  /** Keeps or stores an entry whose result is set; for a future, the value is what it gave. */
  void finish(MemoEntry entry, @Nullable Object value) {
    StoreLink link = link();
    if (value == null && !nulls) {
      discard(entry);
    } else if (link == null) {
      contents.keep(entry);
    } else {
      link.write(entry, value);
      discard(entry);
    }
  }

  /** Gives an entry's result to those waiting for it, and to nobody else. */
  void discard(MemoEntry entry) {
    calls().discard(entry, Outcomes.SPENT);
  }

  void clear() {
    StoreLink link = link();
    if (link == null) {
      contents.clear();
    } else {
      link.clear();
    }
  }

  long size() {
    StoreLink link = link();
    return link == null ? contents.size() : link.size();
  }

  @Nullable
  MemoStats stats() {
    return counters == null
        ? null
        : new MemoStats(
            counters.sum(Counters.HITS), counters.sum(Counters.MISSES), contents.evictions());
  }

  private @Nullable StoreLink link() {
    return store == null ? null : store.get();
  }

  private Contents calls() {
    StoreLink link = link();
    return link == null ? contents : link.calls();
  }

  private void count(int which) {
    if (counters != null) {
      counters.count(which);
    }
  }

  /** Throws what the method threw in another thread, and so declares. */
  @SuppressWarnings("unchecked")
  private static <X extends Throwable> AssertionError undeclared(Throwable thrown) throws X {
    throw (X) thrown;
  }
}
