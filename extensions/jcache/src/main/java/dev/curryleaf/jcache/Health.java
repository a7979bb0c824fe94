package dev.curryleaf.jcache;

import java.util.concurrent.atomic.AtomicBoolean;

/**
 * Whether callers should wait for one cache. Once any cache of its provider has been late, they do
 * not until a probe in the background is answered in time. A cache that fails quickly costs little,
 * and is tried every time.
 */
final class Health {
  private final Provider provider;
  private final Runnable onRecovery;
  private final AtomicBoolean probing = new AtomicBoolean();

  /** Its own, since one provider's caches may be on different servers. */
  private volatile boolean down;

  Health(Provider provider, Runnable onRecovery) {
    this.provider = provider;
    this.onRecovery = onRecovery;
  }

  boolean isUp() {
    return !down && !provider.down;
  }

  void wasLate() {
    down = true;
    provider.down = true;
  }

  /** Sends a probe, unless one is under way, and waits that long for it. */
  void probe(Runnable request, long limitNanos, long waitNanos) {
    if (!probing.compareAndSet(false, true)) {
      return;
    }
    down = true;
    long sent = System.nanoTime();
    provider
        .workers
        .start(() -> {
          try {
            request.run();
            if (System.nanoTime() - sent <= limitNanos) {
              onRecovery.run();
              down = false;
              provider.down = false;
            }
            return true;
          } finally {
            probing.set(false);
          }
        })
        .await(waitNanos);
  }
}
