package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.CollidingKeys.collidingString;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Declaration;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import net.jqwik.api.EdgeCasesMode;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random calls, failures, invalidations and time, beside a plain map. */
class ModelTest {
  private static final long NEVER = 1L << 50;

  private record Held(int value, long written, long used) {}

  @Property(tries = 100, seed = "1", edgeCases = EdgeCasesMode.NONE)
  void cacheAgreesWithAMap(
      @ForAll long seed,
      @ForAll long clockOrigin,
      @ForAll boolean bounded,
      @ForAll boolean afterWrite,
      @ForAll boolean afterAccess)
      throws Exception {
    Random random = new Random(seed);
    long writeLimit = afterWrite ? 120 : NEVER;
    long accessLimit = afterAccess ? 50 : NEVER;
    int maxSize = 15;
    Declaration declaration = memoized().stats();
    declaration = bounded ? declaration.maxSize(maxSize) : declaration;
    declaration = afterWrite ? declaration.expireAfterWrite(writeLimit) : declaration;
    declaration = afterAccess ? declaration.expireAfterAccess(accessLimit) : declaration;
    CachedMethod cached = declaration.create();
    AtomicLong clock = new AtomicLong();
    cached.useClock(() -> clockOrigin + clock.get());
    Map<Object, Held> model = new HashMap<>();
    long asked = 0;

    for (int step = 0; step < 1000; step++) {
      long now = clock.addAndGet(random.nextInt(3));
      model.values().removeIf(h -> now - h.written >= writeLimit || now - h.used >= accessLimit);
      int n = random.nextInt(50);
      Object key = n % 2 == 0 ? collidingString(n) : (Object) (n << 20);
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
    assertThat(cached.stats().misses()).isEqualTo(cached.runs.get());
    assertThat(cached.stats().hits()).isEqualTo(asked - cached.runs.get());
  }

  /** A bounded cache may miss what the map has. No cache may answer with anything else. */
  private static void call(
      CachedMethod cached,
      Map<Object, Held> model,
      Object key,
      boolean failing,
      long now,
      boolean bounded)
      throws Exception {
    Held held = model.remove(key);
    int before = cached.runs.get();
    Object result;
    try {
      result = cached.get(key, k -> failing ? Integer.valueOf("x") : cached.runs.get());
    } catch (NumberFormatException e) {
      result = e;
    }
    if (cached.runs.get() == before) {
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
