package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.Declaration.memoized;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.harness.Declaration.Returns;
import dev.curryleaf.engine.harness.Judged;
import dev.curryleaf.memo.MemoStats;
import java.util.Arrays;
import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;

/** What {@code peek} and {@code put} mean for limits and counts. {@link WaitingTest} has races. */
class PeekAndPutTest {
  private final AtomicLong now = new AtomicLong();

  @Test
  void neitherIsCounted() {
    CachedMethod cached = memoized().stats().create();
    assertThat(cached.peek("k")).isEmpty();
    cached.put("k", "one");
    cached.put("k", "two");
    assertThat(cached.peek("k")).hasValue("two");
    assertThat(cached.stats()).isEqualTo(new MemoStats(0, 0, 0));
  }

  @Test
  void putStartsANewLifeAndPeekDoesNotProlongIt() {
    CachedMethod cached = memoized().expireAfterAccess(10).stats().create();
    cached.useClock(now::get);
    cached.put("k", "one");
    now.set(9);
    cached.put("k", "two");
    now.set(18);
    assertThat(cached.peek("k")).hasValue("two");
    now.set(19);
    assertThat(cached.peek("k")).isEmpty();
  }

  @Test
  void putKeepsToMaxSize() {
    CachedMethod cached = memoized().maxSize(2).create();
    for (int key = 0; key < 100; key++) {
      cached.put(key, key);
      assertThat(cached.peek(key)).hasValue(key);
    }
    assertThat(cached.size()).isEqualTo(2);
  }

  @Test
  void nullThatIsPutIsAResult() throws Exception {
    CachedMethod cached = memoized().create();
    cached.put("k", null);
    assertThat(cached.get("k")).isNull();
    assertThat(cached.peek("k")).isEmpty();
  }

  @Test
  void putOfWhatIsNotKeptStillForgetsTheOldResult() throws Exception {
    CachedMethod cached = memoized().skipNulls().keepIf().lifetime().create();
    for (Object unkept : Arrays.asList(null, Judged.unwanted(), Judged.lasting(0))) {
      cached.put("k", "old");
      cached.put("k", unkept);
      assertThat(cached.get("k", key -> "computed")).isEqualTo("computed");
    }
  }

  @Test
  void primitiveResultIsBoxed() throws Exception {
    CachedMethod cached = memoized().returning(Returns.INT).create();
    cached.put("k", 70);
    assertThat(cached.get("k")).isEqualTo(70);
    assertThat(cached.peek("k")).hasValue(70);
  }

  @Test
  void methodMayPutItsOwnKey() throws Exception {
    CachedMethod cached = memoized().create();
    Object result = cached.get("k", key -> {
      cached.put(key, "put");
      return "computed after " + cached.get(key);
    });
    assertThat(result).isEqualTo("computed after put");
    assertThat(cached.get("k")).isEqualTo("put");
  }
}
