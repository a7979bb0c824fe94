package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import com.google.common.collect.Range;
import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Declaration;
import dev.curryleaf.engine.harness.Judged;
import dev.curryleaf.engine.harness.ObjectGraph;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No call pays for tidying up after all the others. Work is counted in objects changed. */
class HousekeepingTest {
  private static final int KEYS = 30_000;

  private final AtomicLong now = new AtomicLong();

  private CachedMethod filled(Declaration declaration) throws Exception {
    CachedMethod cached = declaration.stats().create();
    cached.useClock(now::get);
    cached.body = key -> Judged.lasting(100);
    useAll(cached);
    return cached;
  }

  private static void useAll(CachedMethod cached) throws Exception {
    for (int key = 0; key < KEYS; key++) {
      cached.get(key);
    }
  }

  private static void assertMissDoesLittle(CachedMethod cached) throws Exception {
    long changed = ObjectGraph.changedBy(cached.handle(), () -> cached.get("new"));
    assertThat(changed).isIn(Range.closed(1L, KEYS / 10L));
  }

  static Stream<Declaration> expiring() {
    return Stream.of(
        memoized().expireAfterWrite(100),
        memoized().expireAfterAccess(100).maxSize(KEYS),
        memoized().lifetime());
  }

  @ParameterizedTest
  @MethodSource("expiring")
  void missDropsSomeExpiredResultsAndLaterMissesTheRest(Declaration declaration) throws Exception {
    CachedMethod cached = filled(declaration);
    now.set(100);
    assertMissDoesLittle(cached);
    assertThat(cached.stats().evictions()).isLessThan(KEYS / 10);
    assertThat(cached.peek(KEYS / 2)).isEmpty();
    for (int key = -1; key >= -KEYS / 2; key--) {
      cached.get(key);
    }
    assertThat(cached.stats().evictions()).isEqualTo(KEYS);
  }

  @Test
  void sizeCountsNoneOfManyExpiredResults() throws Exception {
    CachedMethod cached = filled(memoized().expireAfterWrite(100));
    now.set(100);
    assertThat(cached.size()).isEqualTo(0);
  }

  @Test
  void missDoesNotRescheduleEveryResultThatWasUsedSince() throws Exception {
    CachedMethod cached = filled(memoized().expireAfterAccess(100));
    now.set(60);
    useAll(cached);
    now.set(120);
    assertMissDoesLittle(cached);
    assertThat(cached.size()).isEqualTo(KEYS + 1);
  }

  @Test
  void evictionDoesNotVisitEveryResultThatIsInUse() throws Exception {
    CachedMethod cached = filled(memoized().maxSize(KEYS));
    useAll(cached);
    useAll(cached);
    assertMissDoesLittle(cached);
    assertThat(cached.size()).isEqualTo(KEYS);
  }
}
