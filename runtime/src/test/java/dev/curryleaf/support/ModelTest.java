package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;

import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;

/** Random calls, failures, invalidations and time, beside a plain map. */
class ModelTest {
  private static final long NEVER = 1L << 50;

  private record Held(int value, long written, long used) {}

  @Property(tries = 100, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void cacheAgreesWithAMap(
      @ForAll long seed,
      @ForAll long clockOrigin,
      @ForAll @IntRange(max = 40) int maxSize,
      @ForAll boolean afterWrite,
      @ForAll boolean afterAccess)
      throws Exception {
    Random random = new Random(seed);
    long writeLimit = afterWrite ? 1 + random.nextInt(200) : NEVER;
    long accessLimit = afterAccess ? 1 + random.nextInt(100) : NEVER;
    boolean bounded = maxSize % 2 == 1;
    MemoSpec spec = Cached.spec().stats();
    spec = bounded ? spec.maxSize(maxSize) : spec;
    spec = afterWrite ? spec.expireAfterWrite(writeLimit) : spec;
    spec = afterAccess ? spec.expireAfterAccess(accessLimit) : spec;
    Cached cached = new Cached(spec);
    AtomicLong clock = new AtomicLong();
    cached.useClock(() -> clockOrigin + clock.get());
    Map<Object, Held> model = new HashMap<>();
    long asked = 0;

    for (int step = 0; step < 1000; step++) {
      long now = clock.addAndGet(random.nextInt(3));
      model.values().removeIf(h -> now - h.written >= writeLimit || now - h.used >= accessLimit);
      int n = random.nextInt(50);
      Object key = n % 2 == 0 ? Triple.collidingString(n) : (Object) (n << 20);
      int action = random.nextInt(200);
      if (action == 0) {
        cached.clear();
        model.clear();
      } else if (action < 30) {
        cached.invalidate(key);
        model.remove(key);
      } else if (action < 50) {
        assertThat(cached.size())
            .isAtMost(bounded ? Math.min(maxSize, model.size()) : model.size());
        assertThat(cached.size()).isAtLeast(bounded ? 0 : model.size());
      } else {
        asked++;
        call(cached, model, key, action < 70, now, bounded);
      }
    }
    assertThat(cached.stats().misses()).isEqualTo(cached.calls.get());
    assertThat(cached.stats().hits()).isEqualTo(asked - cached.calls.get());
  }

  /** A bounded cache may miss what the map has. No cache may answer with anything else. */
  private static void call(
      Cached cached,
      Map<Object, Held> model,
      Object key,
      boolean failing,
      long now,
      boolean bounded)
      throws Exception {
    Held held = model.remove(key);
    int before = cached.calls.get();
    Object result;
    try {
      result = cached.get(key, k -> failing ? Integer.valueOf("x") : cached.calls.get());
    } catch (NumberFormatException e) {
      result = e;
    }
    if (cached.calls.get() == before) {
      assertThat(held).isNotNull();
      assertThat(result).isEqualTo(held.value);
      model.put(key, new Held(held.value, held.written, now));
      return;
    }
    assertThat(held == null || bounded).isTrue();
    if (failing) {
      assertThat(result).isInstanceOf(NumberFormatException.class);
    } else {
      assertThat(result).isEqualTo(before + 1);
      model.put(key, new Held(before + 1, now, now));
    }
  }
}
