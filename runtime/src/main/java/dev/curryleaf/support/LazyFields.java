package dev.curryleaf.support;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import org.jspecify.annotations.Nullable;

/**
 * Operates on the fields of a {@link LazyProperty}. It is a record because the JIT compiler takes
 * the fields of a constant record for constants, and so makes each access one instruction.
 *
 * <pre>
 * State           Claim      Means                              Becomes
 * null            any        nothing has been computed          Thread; Moved
 * Thread          the owner  that thread is computing           the owner; ABANDONED; Moved
 * Thread          Throwable  it failed, and may have no stack   ABANDONED; Moved
 * the owner       the owner  the value field has the result     Moved
 * ABANDONED       any        the computation failed             Moved
 * Moved           any        the cache has taken over           -
 * </pre>
 *
 * <p>The state changes only by compare-and-set, and never goes back. In a clone, the claim or the
 * cache names another instance, so whatever was copied counts as nothing.
 */
record LazyFields(MemoSpec spec, VarHandle state, VarHandle claim, VarHandle value)
    implements LazyProperty {
  static {
    // A call may come on a stack too full to initialize the classes that these need.
    SharedFuture.isFuture("");
    try {
      MethodHandles.lookup().ensureInitialized(MemoCache.class);
    } catch (IllegalAccessException e) {
      throw new ExceptionInInitializerError(e);
    }
  }

  /** An entry of a property's cache. */
  static class Entry extends MemoEntry {
    Entry() {
      super(0);
    }

    @Override
    protected @Nullable Object[] arguments() {
      return new Object[0];
    }
  }

  /** Stands in the cache for a computation that began in the fields, so that others can wait. */
  private static final class StandIn extends Entry {
    private final VarHandle claim;
    private final Object owner;

    StandIn(VarHandle claim, Object owner) {
      this.claim = claim;
      this.owner = owner;
    }

    @Override
    void catchUp() {
      if ((Object) claim.getVolatile(owner) instanceof Throwable thrown) {
        Outcomes.failIfComputing(this, thrown);
      }
    }
  }

  /** The state of an instance that has a cache. */
  private static final class Moved {
    final MemoCache cache;

    /** Null once its computation has ended, so that only the cache holds the result. */
    volatile @Nullable StandIn running;

    Moved(MemoCache cache, @Nullable StandIn running) {
      this.cache = cache;
      this.running = running;
    }
  }

  @Override
  public boolean keepsNull(Object owner) {
    VarHandle.acquireFence(); // The state must be read after the value.
    return stateOf(owner) == owner;
  }

  @Override
  public boolean claim(Object owner, @Nullable Object seen) {
    if (seen == owner || seen instanceof Moved) {
      return false;
    }
    // As a state or a claim, such an owner would be taken for a computation or its failure.
    if (owner instanceof Thread || owner instanceof Throwable) {
      return false;
    }
    // Claim and state are the same only if both are null, or both name the original of a clone.
    return claim.compareAndSet(owner, seen, owner);
  }

  @Override
  public boolean begin(Object owner, @Nullable Object seen) {
    return state.compareAndSet(owner, seen, (Object) Thread.currentThread());
  }

  @Override
  public void store(Object owner, @Nullable Object result) {
    value.set(owner, result);
  }

  @Override
  public void keep(Object owner) {
    if (!endAs(owner, owner)) {
      completeInCache(owner, (Object) value.get(owner));
    }
  }

  @Override
  @SuppressWarnings("TypeParameterUnusedInFormals")
  public <V extends @Nullable Object> V keep(Object owner, @Nullable Object result) {
    // Only a cache can follow a future.
    if (!SharedFuture.isFuture(result) && endAs(owner, owner)) {
      return LazyProperty.<V>result(result);
    }
    return completeInCache(owner, result).<V>result();
  }

  private MemoEntry completeInCache(Object owner, @Nullable Object result) {
    Moved moved = move(owner);
    StandIn entry = moved.running;
    if (entry == null) {
      throw new IllegalStateException("the property was not claimed");
    }
    release(owner);
    moved.cache.complete(entry, result);
    moved.running = null;
    return entry;
  }

  @Override
  public void fail(Object owner, Object thrown) {
    try {
      if (!endAs(owner, Outcomes.ABANDONED)) {
        Moved moved = move(owner);
        StandIn entry = moved.running;
        if (entry != null) {
          entry.outcome = thrown;
          moved.running = null;
          moved.cache.fail(entry);
        }
      }
      claim.setVolatile(owner, owner); // Lets go of the throwable.
      release(owner);
    } catch (Throwable exhausted) {
      // Others will see the claim field. The caller is owed the method's own failure.
      return;
    }
  }

  @Override
  public MemoCache cache(Object owner) {
    Moved moved = move(owner);
    StandIn entry = moved.running;
    if (entry != null) {
      entry.catchUp();
    }
    return moved.cache;
  }

  /** Ends this thread's computation, and returns true, unless the instance has moved meanwhile. */
  private boolean endAs(Object owner, Object outcome) {
    return state.compareAndSet(owner, (Object) Thread.currentThread(), outcome);
  }

  /** The cache is filled before anyone can see it, so an error on the way changes nothing. */
  private Moved move(Object owner) {
    while (true) {
      Object seen = stateOf(owner);
      if (seen instanceof Moved moved && moved.cache.belongsTo(owner)) {
        return moved;
      }
      MemoCache cache = spec.buildFor(owner);
      StandIn running = null;
      if (seen == owner) {
        cache.put(new Entry(), (Object) value.get(owner));
      } else if (seen instanceof Thread && (Object) claim.getVolatile(owner) == owner) {
        running = new StandIn(claim, owner);
        cache.claim(running);
        running.outcome = seen;
      }
      Moved moved = new Moved(cache, running);
      if (state.compareAndSet(owner, seen, (Object) moved)) {
        if (running == null) {
          release(owner);
        }
        return moved;
      }
    }
  }

  /** Empties the value field. A primitive stays, since a hit may be about to read it. */
  private void release(Object owner) {
    if (!value.varType().isPrimitive()) {
      value.set(owner, (Object) null);
    }
  }

  private @Nullable Object stateOf(Object owner) {
    return (Object) state.getVolatile(owner);
  }
}
