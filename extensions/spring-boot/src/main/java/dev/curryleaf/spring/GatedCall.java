package dev.curryleaf.spring;

import dev.curryleaf.memo.MemoInterceptor.Miss;
import dev.curryleaf.spring.CachedBean.Route;
import org.jspecify.annotations.Nullable;

/**
 * One call through a {@link TransactionGate}. Only the generated method can look up its key, so the
 * call reaches that method once on a hit and twice on a miss:
 *
 * <ol>
 *   <li>The look-up, with no transaction. On a miss it claims the key, so that other callers wait
 *       without holding a connection, and starts the transaction in place of the computation.
 *   <li>The computation, inside the transaction. Its result is kept once that has committed.
 * </ol>
 */
final class GatedCall {
  /** The transaction's advice, and all that follows it. */
  interface Rest {
    @Nullable
    Object run() throws Throwable;
  }

  /** Leaves the generated method after the look-up, when the call has its outcome already. */
  @SuppressWarnings("serial")
  private static final class LookUpOver extends RuntimeException {
    LookUpOver() {
      super(null, null, false, false);
    }
  }

  private static final ThreadLocal<@Nullable GatedCall> CURRENT = new ThreadLocal<>();

  private final Route route;
  private final Rest rest;
  private @Nullable Miss claim;
  private @Nullable OpenTransaction computedIn;
  private @Nullable Object result;
  private @Nullable Throwable failure;

  GatedCall(Route route, Rest rest) {
    this.route = route;
    this.rest = rest;
  }

  /** The call of that method which this thread is making through its gate, if any. */
  static @Nullable GatedCall currentOf(@Nullable Route route) {
    GatedCall call = CURRENT.get();
    return call != null && route != null && call.route.isSameAs(route) ? call : null;
  }

  /** Runs something that is no part of the current call, such as a refresh on the same thread. */
  static @Nullable Object apart(Rest work) throws Throwable {
    GatedCall outer = CURRENT.get();
    CURRENT.set(null);
    try {
      return work.run();
    } finally {
      CURRENT.set(outer);
    }
  }

  /** Returns true if the cache answered, and false if the rest of the advice has run. */
  boolean askCache(Object[] arguments) {
    GatedCall outer = CURRENT.get();
    CURRENT.set(this);
    try {
      result = route.call(arguments);
    } catch (LookUpOver expected) {
      return false;
    } catch (Throwable sharedByAnotherCaller) {
      failure = sharedByAnotherCaller;
    } finally {
      CURRENT.set(outer);
    }
    return true;
  }

  @Nullable
  Object outcome() throws Throwable {
    if (failure != null) {
      throw failure;
    }
    return result;
  }

  boolean isLookingUp() {
    return claim == null;
  }

  /** Runs the transaction for a claimed key, and ends the look-up by throwing. */
  void runTransaction(Miss claimed) {
    claim = claimed;
    try {
      result = rest.run();
    } catch (Throwable thrown) {
      failure = thrown;
    }
    try {
      claimed.settle(failure == null && (computedIn == null || computedIn.hasCommitted()));
    } catch (RuntimeException fromKeepIfOrStore) {
      failure = fromKeepIfOrStore;
    }
    throw new LookUpOver();
  }

  /** Returns whether the miss is the computation of the claimed key, which it then goes on with. */
  boolean compute(Miss miss, @Nullable OpenTransaction transaction) {
    if (claim == null || !miss.computeFor(claim)) {
      return false;
    }
    computedIn = transaction;
    return true;
  }
}
