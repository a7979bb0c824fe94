package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;

import java.time.Duration;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Promise 10, the part about locks. {@link ForkedJvmTest} has the part about allocation. */
class HitsTest {
  private record Name(String text) implements Comparable<Name> {
    @Override
    public int compareTo(Name other) {
      return text.compareTo(other.text);
    }
  }

  static Stream<MemoSpec> specs() {
    long hour = Duration.ofHours(1).toNanos();
    return Stream.of(
        Cached.spec(),
        Cached.spec().maxSize(1000).stats(),
        Cached.spec().expireAfterWrite(hour),
        Cached.spec().maxSize(1000).expireAfterAccess(hour));
  }

  /** Keys in their first slot, further along and among collisions, of each family. */
  static List<Object> keys() {
    List<Object> keys = new ArrayList<>();
    for (int i = 0; i < 20; i++) {
      String colliding = Triple.collidingString(i);
      keys.addAll(Arrays.asList(
          i << 12,
          colliding,
          new String[] {colliding},
          new int[] {i},
          new Name(colliding),
          java.util.Optional.of(colliding)));
    }
    keys.add(null);
    return keys;
  }

  @ParameterizedTest
  @MethodSource("specs")
  void hitTakesNoLock(MemoSpec spec) throws Exception {
    Cached cached = new Cached(spec);
    Callable<Object> callAll = () -> {
      for (Object key : keys()) {
        cached.get(key);
      }
      return cached.calls.get();
    };
    assertThat(callAll.call()).isEqualTo(keys().size());
    synchronized (Innards.lock(cached)) {
      assertThat(new Caller(callAll).result()).isEqualTo(keys().size());
    }
  }
}
