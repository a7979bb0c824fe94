package dev.curryleaf.support;

import java.util.concurrent.Callable;
import java.util.concurrent.CountDownLatch;

/** Holds a thread at a point of the test's choosing. */
final class Pause {
  private final CountDownLatch reached = new CountDownLatch(1);
  private final CountDownLatch released = new CountDownLatch(1);

  /** Starts a call, and returns once it has reached {@link #here}. */
  Caller start(Callable<Object> call) throws InterruptedException {
    Caller caller = new Caller(call);
    Caller.await(reached);
    return caller;
  }

  /** Starts computing a key, and holds the computation before its body. */
  Caller computing(Cached cached, Object key, Cached.Body body) throws InterruptedException {
    return start(() -> cached.get(key, k -> {
      here();
      return body.apply(k);
    }));
  }

  void here() {
    reached.countDown();
    try {
      Caller.await(released);
    } catch (InterruptedException e) {
      throw new IllegalStateException(e);
    }
  }

  void release() {
    released.countDown();
  }
}
