package dev.curryleaf.support;

import dev.curryleaf.memo.MemoInterceptor.Draft;
import dev.curryleaf.memo.MemoInterceptor.Miss;
import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A miss as an interceptor sees it. Only the calling thread uses it. */
final class InterceptedMiss implements Miss {
  private enum State {
    UNDECIDED,
    ANSWERED,
    /** The key is claimed in the cache. */
    CLAIMED,
    /** The method runs for a draft, or for an outer call. */
    DIVERTED,
    SETTLED
  }

  private final Interception cache;
  private final Engine engine;
  private final MemoEntry entry;
  private final @Nullable Object monitor;
  private final boolean interruptible;
  private State state = State.UNDECIDED;

  /** The latest run of the method on behalf of this call. */
  private @Nullable InnerRun inner;

  InterceptedMiss(
      Interception cache, MemoEntry entry, @Nullable Object monitor, boolean interruptible) {
    this.cache = cache;
    this.engine = cache.engine();
    this.entry = entry;
    this.monitor = monitor;
    this.interruptible = interruptible;
  }

  /** Ends the interceptor's turn, with the answer of {@link MemoCache#claim(MemoEntry)}. */
  boolean mustCompute() {
    if (state == State.SETTLED) {
      throw new IllegalStateException("An interceptor must throw after it settles a miss");
    }
    return state == State.UNDECIDED ? claim() : isComputing();
  }

  boolean isComputing() {
    return state == State.CLAIMED || state == State.DIVERTED;
  }

  @Override
  public int keyHash() {
    return entry.hash;
  }

  @Override
  public Optional<Thread> computingThread() {
    MemoEntry other = engine.storage().calls().find(entry);
    return other != null && other.outcome instanceof Thread thread
        ? Optional.of(thread)
        : Optional.empty();
  }

  @Override
  public boolean claim() {
    require(State.UNDECIDED);
    state = engine.claim(entry, monitor, interruptible) ? State.CLAIMED : State.ANSWERED;
    return isComputing();
  }

  @Override
  public void withdraw() {
    require(State.CLAIMED);
    engine.storage().calls().invalidate(entry);
  }

  @Override
  public Draft newDraft() {
    return cache.newDraft();
  }

  @Override
  public void claimIn(Draft draft) {
    require(State.UNDECIDED);
    DraftCache own = DraftCache.of(draft, engine);
    if (own.claim(entry, monitor, interruptible)) {
      state = State.DIVERTED;
      cache.divert(entry, own);
    } else {
      state = State.ANSWERED;
    }
  }

  @Override
  public boolean computeFor(Miss claimed) {
    require(State.UNDECIDED);
    InterceptedMiss outer = (InterceptedMiss) claimed;
    outer.require(State.CLAIMED);
    if (outer.engine != engine
        || (outer.inner != null && outer.inner.running)
        || !Arrays.deepEquals(outer.entry.arguments(), entry.arguments())) {
      return false;
    }
    InnerRun run = new InnerRun(cache.newUncached());
    run.uncached.claim(entry, monitor, interruptible);
    outer.inner = run;
    state = State.DIVERTED;
    cache.divert(entry, run);
    return true;
  }

  @Override
  public void settle(boolean keep) {
    require(State.CLAIMED);
    state = State.SETTLED;
    InnerRun run = inner;
    if (run == null || run.running || (run.failure == null && !keep)) {
      end(Outcomes.ABANDONED);
    } else if (run.failure != null) {
      end(run.failure);
    } else {
      try {
        engine.complete(entry, run.result);
      } catch (Throwable failure) {
        end(failure);
        throw failure;
      }
    }
  }

  private void end(Object outcome) {
    entry.outcome = outcome;
    engine.fail(entry);
  }

  private void require(State expected) {
    if (state != expected) {
      throw new IllegalStateException("The miss is " + state + ", and must be " + expected);
    }
  }

  /** Notes how the method ended, and answers its caller as a cache that is off would. */
  private static final class InnerRun implements Interception.Ending {
    final Engine uncached;
    boolean running = true;

    @Nullable
    Object result;

    @Nullable
    Object failure;

    InnerRun(Engine uncached) {
      this.uncached = uncached;
    }

    @Override
    public void complete(MemoEntry entry, @Nullable Object returned) {
      uncached.complete(entry, returned);
      result = returned;
      running = false;
    }

    @Override
    public void fail(MemoEntry entry) {
      failure = entry.outcome;
      running = false;
      uncached.fail(entry);
    }
  }
}
