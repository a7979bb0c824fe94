package dev.curryleaf.engine.harness;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;

/** Holds a thread at a point of the test's choosing. */
public final class Pause {
  private final CountDownLatch reached = new CountDownLatch(1);
  private final CountDownLatch released = new CountDownLatch(1);

  /** Starts a call, and returns once it has reached {@link #here}. */
  public Caller start(Callable<Object> call) throws InterruptedException {
    Caller caller = new Caller(call);
    Caller.await(reached);
    return caller;
  }

  /** Starts computing a key, and holds the computation before its body. */
  public Caller computing(CachedMethod cached, Object key, CachedMethod.Body body)
      throws InterruptedException {
    return start(() -> cached.get(key, k -> {
      here();
      return body.apply(k);
    }));
  }

  public void here() {
    reached.countDown();
    try {
      Caller.await(released);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  public void release() {
    released.countDown();
  }
}
