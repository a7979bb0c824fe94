package dev.curryleaf.engine.forked;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.CollidingKeys.collidingString;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Caller;
import dev.curryleaf.engine.harness.Declaration;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.atomic.AtomicLong;
import java.util.logging.Level;
import java.util.logging.Logger;

/** A mix of everything that changes a cache. */
final class Workload {
  static final List<Declaration> DECLARATIONS = List.of(
      memoized().stats(),
      memoized().stats().maxSize(10),
      memoized().stats().maxSize(10).expireAfterAccess(30),
      memoized().stats().maxSize(10).refreshAfterWrite(5).keepIf().lifetime());

  private static final int KEYS = 64;

  /** Held here so that its level lasts: refreshes fail by the thousand. */
  private static final Logger LOGGER = Logger.getLogger("dev.curryleaf");

  private final IOException failure = new IOException();

  final CachedMethod cached;
  final long maxSize;
  final Object[] keys = new Object[KEYS];
  final AtomicLong now = new AtomicLong();
  int steps;
  int errors;

  Workload(Declaration declaration) throws Exception {
    cached = declaration.create();
    maxSize = (long) declaration.attributes().getOrDefault("maxSize", (long) KEYS);
    cached.useClock(now::get);
    cached.handle().useExecutor(Runnable::run);
    for (int i = 0; i < KEYS; i++) {
      keys[i] = i % 2 == 0 ? collidingString(i) : (Object) (i << 8);
    }
    for (int i = 0; i < 1000; i++) {
      step(i);
    }
  }

  static List<Workload> all() throws Exception {
    LOGGER.setLevel(Level.OFF);
    List<Workload> all = new ArrayList<>();
    for (Declaration declaration : DECLARATIONS) {
      all.add(new Workload(declaration));
    }
    return all;
  }

  void step(int n) throws Exception {
    int dice = (n * 0x9E3779B1) >>> 8;
    Object key = keys[dice % KEYS];
    now.incrementAndGet();
    if (dice % 101 == 0) {
      cached.clear();
    } else if (dice % 53 == 0) {
      cached.invalidateIf(key::equals);
    } else if (dice % 7 == 0) {
      cached.put(key, key);
    } else if (dice % 3 == 0) {
      cached.invalidate(key);
    } else {
      try {
        cached.get(key, dice % 5 == 0 ? this::fail : k -> k);
      } catch (IOException expected) {
        // Not Truth: a class that it first needs on a full stack would stay broken.
        if (expected != failure) {
          throw expected;
        }
      }
    }
  }

  private Object fail(Object key) throws IOException {
    throw failure;
  }

  /** No key is stuck or wrong, and the size still adds up. */
  void check() throws Exception {
    Callable<Object> callAll = () -> {
      for (Object key : keys) {
        assertThat(cached.get(key, k -> k)).isEqualTo(key);
      }
      return cached.size();
    };
    assertThat(new Caller(callAll).result()).isEqualTo(maxSize);
    for (Object key : keys) {
      cached.invalidate(key);
    }
    assertThat(cached.size()).isEqualTo(0);
  }
}
