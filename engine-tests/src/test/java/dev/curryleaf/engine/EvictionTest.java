package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;

import dev.curryleaf.Memoized;
import dev.curryleaf.function.MemoFn1;
import dev.curryleaf.function.MemoFn2;
import dev.curryleaf.function.Memoizer;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Which results a full cache keeps, on generated patterns of calls. */
class EvictionTest {
  private static final int SIZE = 1_000;

  static class Counted {
    int runs;

    @Memoized(maxSize = SIZE)
    int load(int key) {
      runs++;
      return key;
    }

    @Memoized(maxSize = 4)
    long fib(int n) {
      runs++;
      return n < 2 ? n : fib(n - 1) + fib(n - 2);
    }
  }

  private final Counted cached = new MemoizedEvictionTest_Counted();
  private final Random random = new Random(1);
  private int runs;

  @ParameterizedTest
  @ValueSource(ints = {50, 200, 500, 800, 950, SIZE})
  void loopThatFitsIsSoonAllHitsWhateverWasHotBefore(int length) {
    hitRate(calls(50 * SIZE, i -> i % SIZE));
    int[] round = calls(length, i -> 1_000_000 + i);
    for (int i = 0; i < 7; i++) {
      hitRate(round);
    }
    assertThat(hitRate(round)).isEqualTo(1.0);
  }

  @ParameterizedTest
  @ValueSource(ints = {1_100, 1_500, 6_000})
  void loopThatDoesNotFitHitsOnWhatDoes(int length) {
    hitRate(calls(length, i -> i));
    assertThat(hitRate(calls(20 * length, i -> i % length))).isAtLeast(0.95 * SIZE / length);
  }

  @Test
  void scanLeavesTheKeysInUse() {
    int[] hot = calls(SIZE / 2, i -> i);
    hitRate(hot);
    hitRate(hot);
    hitRate(calls(50 * SIZE, i -> SIZE + i));
    assertThat(hitRate(hot)).isEqualTo(1.0);
  }

  @Test
  void skewedDrawsHitWellAboveLeastRecentlyUsed() {
    int[] keys = calls(100_000, i -> skewed());
    assertThat(hitRate(keys)).isAtLeast(lruHitRate(keys) + 0.07);
  }

  @Test
  void skewedDrawsBesideALoopHitWellAboveLeastRecentlyUsed() {
    int[] keys = calls(100_000, i -> i % 2 == 0 ? skewed() : -(i / 2 % 700));
    assertThat(hitRate(keys)).isAtLeast(lruHitRate(keys) + 0.3);
  }

  @Test
  void shiftingSetsHitAboutAsLeastRecentlyUsedDoes() {
    int[] keys = calls(120_000, i -> i / 8_000 * 10_000 + random.nextInt(900));
    assertThat(hitRate(keys)).isAtLeast(lruHitRate(keys) - 0.02);
  }

  @Test
  void slidingSetHitsAboutAsLeastRecentlyUsedDoes() {
    int[] keys = calls(100_000, i -> i / 8 + random.nextInt(700));
    assertThat(hitRate(keys)).isAtLeast(lruHitRate(keys) - 0.02);
  }

  @Test
  void turnsBackToFrequencyWhenRecencyNoLongerPays() {
    hitRate(calls(100_000, i -> 1_000_000 + i / 8 + random.nextInt(700)));
    hitRate(calls(100_000, i -> skewed()));
    int[] keys = calls(100_000, i -> skewed());
    assertThat(hitRate(keys)).isAtLeast(lruHitRate(keys) + 0.05);
  }

  @Test
  void recursionInATinyCacheRunsOnceForEachKey() {
    assertThat(cached.fib(30)).isEqualTo(832_040);
    assertThat(cached.runs).isEqualTo(31);
  }

  @ParameterizedTest
  @CsvSource({"3, 2", "8, 2", "4, 3", "10, 6", "24, 12"})
  void recursionOnItsLastFewResultsStaysLinear(int maxSize, int few) {
    MemoFn1<Integer, Integer> sum = Memoizer.create().maxSize(maxSize).recursive((self, n) -> {
      assertThat(++runs).isAtMost(210);
      return n < few
          ? 1
          : IntStream.rangeClosed(1, few).map(i -> self.apply(n - i)).sum() % 1_000;
    });
    assertThat(sum.apply(100)).isAtLeast(0);
  }

  @ParameterizedTest
  @ValueSource(ints = {150, 500, 2_000})
  void recursionOverATableNeedsRoomForAFewRowsOnly(int maxSize) {
    MemoFn2<Integer, Integer, Integer> distance = Memoizer.create()
        .maxSize(maxSize)
        .recursive((self, i, j) -> {
          assertThat(++runs).isAtMost(61 * 61);
          return i == 0 || j == 0
              ? i + j
              : 1
                  + Math.min(
                      self.apply(i - 1, j - 1),
                      Math.min(self.apply(i - 1, j), self.apply(i, j - 1)));
        });
    assertThat(distance.apply(60, 60)).isEqualTo(60);
  }

  private int skewed() {
    return (int) Math.pow(100_000, random.nextDouble());
  }

  private static int[] calls(int count, IntUnaryOperator keyAt) {
    return IntStream.range(0, count).map(keyAt).toArray();
  }

  private double hitRate(int[] keys) {
    cached.runs = 0;
    for (int key : keys) {
      cached.load(key);
    }
    return 1 - (double) cached.runs / keys.length;
  }

  private static double lruHitRate(int[] keys) {
    Map<Integer, Integer> byAge = new LinkedHashMap<>(16, 0.75f, true);
    int hits = 0;
    for (int key : keys) {
      hits += byAge.put(key, key) == null ? 0 : 1;
      if (byAge.size() > SIZE) {
        byAge.remove(byAge.keySet().iterator().next());
      }
    }
    return (double) hits / keys.length;
  }
}
