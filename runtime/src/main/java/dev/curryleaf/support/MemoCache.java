package dev.curryleaf.support;

import dev.curryleaf.internal.concurrent.ClassInitializer;
import dev.curryleaf.internal.concurrent.Counters;
import dev.curryleaf.internal.concurrent.ShortLock;
import dev.curryleaf.internal.key.KeyCopies;
import dev.curryleaf.internal.key.KeyOrder;
import dev.curryleaf.internal.registry.Limits;
import dev.curryleaf.internal.registry.Scope;
import dev.curryleaf.internal.registry.Settings;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReferenceArray;
import java.util.concurrent.locks.LockSupport;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The cache of one memoized method. Generated code calls the method itself, so that recursion costs
 * one extra frame and nothing is boxed, wrapped or captured:
 *
 * <pre>{@code
 * int hash = LoadEntry.hash(id);
 * LoadEntry hit = LoadEntry.find(cache, hash, id);
 * LoadEntry entry = hit != null ? hit : new LoadEntry(hash, id);
 * if (hit == null && cache.claim(entry)) {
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
 *
 * <p>A look-up is {@link #peek(int)}, then {@link #find(int)} if that was not the key's entry, then
 * {@link #isHit}. This class has only that path; all else it hands to its {@code Engine}.
 */
@SuppressWarnings("exports")
public final class MemoCache extends Table {
  // It is its table, rather than having one, to save each hit a load.

  static {
    // A class first initialized on a nearly full stack can fail, and would stay broken for ever.
    Class<?>[] parts = {
      OutOfLine.class,
      Outcomes.class,
      KeyOrder.class,
      KeyCopies.class,
      Expiry.class,
      ExpiryQueue.class,
      RefreshingEntry.class,
      Slots.class,
      Batches.class,
      Counters.class,
      ShortLock.class,
      Waits.class,
      LockSupport.class,
      AtomicReferenceArray.class,
      Scope.class,
      Settings.class,
      SharedFuture.class,
      Limits.class
    };
    try {
      for (Class<?> part : parts) {
        MethodHandles.lookup().ensureInitialized(part);
      }
    } catch (IllegalAccessException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  private final @Nullable Object owner;
  private final @Nullable ClassInitializer host;
  private final MemoSpec spec;
  private volatile @Nullable Engine engine;

  // The engine's, one load nearer to a hit. They are set before any entry is kept.
  private @Nullable Expiry expiry;
  private @Nullable Counters counters;

  MemoCache(MemoSpec spec, @Nullable Object owner) {
    super(spec.isKeyless());
    this.spec = spec;
    this.owner = owner;
    this.host = spec.host();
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
   * Makes this the cache of the instance that it was built for, unless another thread was first.
   *
   * @param field the instance's volatile field for it
   * @return the cache that the instance now has
   */
  public MemoCache installIn(VarHandle field) {
    Object seen = (Object) field.getVolatile(owner);
    if (seen instanceof MemoCache other && other.owner == owner) {
      return other;
    }
    return field.compareAndSet(owner, seen, (Object) this) ? this : installIn(field);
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
    return entry.outcome == Outcomes.KEPT && entry.use(expiry);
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
    if (counters != null) {
      counters.hit();
    }
    return true;
  }

  /**
   * Tells whether a hit should call {@code refresh}.
   *
   * @param hit an entry for which {@link #isHit} has just held
   * @return whether its result is old enough, and no refresh of it has been started
   */
  public boolean isRefreshDue(RefreshingEntry hit) {
    return hit.refreshState == RefreshingEntry.DUE;
  }

  /**
   * Starts a refresh in the background, unless another call was first.
   *
   * @param hit the entry whose refresh is due
   * @param entry a new entry with the same key
   * @param call runs the method with the hit's arguments
   */
  public void refresh(RefreshingEntry hit, MemoEntry entry, Computation call) {
    engine().front.refresh(hit, entry, null, call);
  }

  /**
   * Starts a refresh of a {@code synchronized} method.
   *
   * @param hit the entry whose refresh is due
   * @param entry a new entry with the same key
   * @param monitor the method's monitor
   * @param call runs the method with the hit's arguments
   */
  public void refresh(RefreshingEntry hit, MemoEntry entry, Object monitor, Computation call) {
    engine().front.refresh(hit, entry, monitor, call);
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

  /**
   * Ends a computation whose primitive result has been written to the entry.
   *
   * @param entry the claimed entry
   */
  public void complete(MemoEntry entry) {
    OutOfLine.complete(this, entry);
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

  /**
   * Ends a computation that threw.
   *
   * @param entry the claimed entry, whose {@link MemoEntry#outcome} is the throwable
   */
  public void fail(MemoEntry entry) {
    try {
      engine().front.fail(entry);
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
    engine().front.invalidate(probe);
  }

  /**
   * Forgets the results and computations whose keys pass a test.
   *
   * @param test looks at an entry's key
   * @param <E> the class of this cache's entries
   * @throws UnsupportedOperationException if the cache has a store
   */
  @SuppressWarnings("unchecked") // A cache has entries of one class, which the caller knows.
  public <E extends MemoEntry> void invalidateIf(Predicate<E> test) {
    engine().front.invalidateIf((Predicate<MemoEntry>) test);
  }

  /**
   * Reads a key's result without computing, waiting or counting a use.
   *
   * @param probe a new entry with that key
   * @param <V> the method's return type, boxed
   * @return the result, or nothing if none is kept or it is null
   */
  public <V> Optional<V> kept(MemoEntry probe) {
    return engine().peek(probe);
  }

  /**
   * Gives a key a result, in place of any that it has or that is being computed.
   *
   * @param entry a new entry with that key
   * @param result what the method might have returned, boxed
   */
  public void put(MemoEntry entry, @Nullable Object result) {
    engine().front.put(entry, result);
  }

  MemoSpec spec() {
    return spec;
  }

  Engine engine() {
    Engine started = engine;
    return started != null ? started : start();
  }

  /** Settings are read here and not in the constructor, which 0.1.0's code calls under a lock. */
  private Engine start() {
    if (spec.isConfigurable() && Settings.isBeingRead()) {
      // The settings come from code that uses this cache. Its call runs uncached.
      return new Engine(spec, Limits.OFF, this, owner);
    }
    Scope scope = Scope.of(owner);
    Engine made = new Engine(spec, spec.limitsIn(scope), this, owner);
    Runnable tellWatchers;
    synchronized (this) {
      Engine first = engine;
      if (first != null) {
        return first;
      }
      // Listed before any call can use it, so that a clear through Memos misses no result.
      tellWatchers = spec.list(made, scope);
      expiry = made.expiry;
      counters = made.counters;
      engine = made;
    }
    tellWatchers.run();
    return made;
  }
}
