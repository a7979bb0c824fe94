package dev.curryleaf.engine;

import static com.google.common.truth.Truth.assertThat;
import static dev.curryleaf.engine.harness.CollidingKeys.collidingLong;
import static dev.curryleaf.engine.harness.CollidingKeys.collidingString;
import static dev.curryleaf.engine.harness.Declaration.memoized;
import static dev.curryleaf.engine.harness.Threads.assertNoLockHeld;

import dev.curryleaf.engine.harness.CachedMethod;
import dev.curryleaf.engine.samples.MemoizedTriples;
import dev.curryleaf.support.MemoKeys;
import java.util.Set;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Promise 9: keys with one hash code, well-behaved or not. */
class CollisionsTest {
  private final CachedMethod cached = memoized().create();
  private long comparisons;
  private Runnable whileComparing = () -> {};

  CollisionsTest() {
    cached.body = key -> "missed";
  }

  /** Equal by id and ordered by rank, with one hash code for all. */
  private class Key implements Comparable<Key> {
    final int id;
    final int rank;

    Key(int id, int rank) {
      this.id = id;
      this.rank = rank;
    }

    @Override
    public int compareTo(Key other) {
      compared();
      return Integer.compare(rank, other.rank);
    }

    @Override
    public boolean equals(Object other) {
      compared();
      return other instanceof Key key && id == key.id;
    }

    @Override
    public int hashCode() {
      return 0;
    }

    private void compared() {
      comparisons++;
      whileComparing.run();
    }
  }

  /** Boxes of different contents throw when compared. */
  private record Box<T extends Comparable<T>>(T content) implements Comparable<Box<T>> {
    @Override
    public int compareTo(Box<T> other) {
      return content.compareTo(other.content);
    }
  }

  /** Every key is computed once, found through an equal one, and can be invalidated alone. */
  private void checkDistinct(int count, IntFunction<Object> first, IntFunction<Object> again)
      throws Exception {
    for (int i = 0; i < count; i++) {
      int id = i;
      assertThat(cached.get(first.apply(i), key -> id)).isEqualTo(i);
    }
    for (int i = 0; i < count; i++) {
      assertThat(cached.get(again.apply(i))).isEqualTo(i);
      if (i % 4 != 0) {
        cached.invalidate(again.apply(i));
      }
    }
    assertThat(cached.size()).isEqualTo((count + 3) / 4);
    for (int i = 0; i < count; i++) {
      assertThat(cached.get(first.apply(i))).isEqualTo(i % 4 == 0 ? (Object) i : "missed");
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"rising", "falling", "scattered", "in arrays", "among strangers"})
  void comparableKeysCostLogarithmicTime(String how) throws Exception {
    int count = 1 << 13;
    IntFunction<Object> keys = switch (how) {
      case "falling" -> i -> new Key(i, -i);
      case "scattered" -> i -> new Key(i, i * 0x9E3779B1);
      case "in arrays" -> i -> new Object[] {"a", new Key(i, i)};
      case "among strangers" -> i -> i % 2 == 0 ? new Key(i, i) : (Object) (((long) i << 32) | i);
      default -> i -> new Key(i, i);
    };
    checkDistinct(count, keys, keys);
    // Each key is searched for some nine times, at 13 levels each. A list would take thousands.
    assertThat(comparisons / count).isLessThan(200);
  }

  @Test
  void eachPrimitiveArgumentIsToldApart() {
    var triple = new MemoizedTriples();
    for (int round = 0; round < 2; round++) {
      int expected = 0;
      for (int a = -5; a < 5; a++) {
        for (int b = -5; b < 5; b++) {
          for (int c = 0; c < 5; c++) {
            double real = Double.longBitsToDouble(collidingLong(b << 24));
            assertThat(triple.get(collidingLong(a), real, collidingString(c)))
                .isEqualTo(++expected);
          }
        }
      }
    }
    triple.getCache().invalidate(0, 0, collidingString(1));
    assertThat(triple.getCache().size()).isEqualTo(499);
    assertThat(triple.get(0, 0, collidingString(1))).isEqualTo(501);
  }

  @Test
  void orderThatTiesUnequalKeysIsHarmless() throws Exception {
    checkDistinct(400, i -> new Key(i, i % 3), i -> new Key(i, i % 3));
  }

  @Test
  void orderThatPartsEqualKeysIsHarmlessUpToTheScanLimit() throws Exception {
    checkDistinct(128, i -> new Key(i, i), i -> new Key(i, -i));
  }

  @Test
  void equalKeysOfDifferentClassesAreFound() throws Exception {
    checkDistinct(400, i -> new Key(i, i), i -> new Key(i, i) {});
  }

  @Test
  void keysOfEveryKindShareAHashCode() throws Exception {
    IntFunction<Object> keys = i -> {
      long zero = ((long) i << 32) | i;
      return switch (i % 6) {
        case 0 -> i == 0 ? null : (Object) zero;
        case 1 -> "\0".repeat(i);
        case 2 -> new Box<>("\0".repeat(i));
        case 3 -> new Box<>(zero);
        case 4 -> Set.of(zero);
        default -> Double.longBitsToDouble(zero);
      };
    };
    assertThat(IntStream.range(0, 900)
            .map(i -> MemoKeys.hash(keys.apply(i)))
            .distinct()
            .count())
        .isEqualTo(1);
    checkDistinct(900, keys, keys);
  }

  @Test
  void comparisonThatThrowsAtAnyPointLeavesTheCacheSound() throws Exception {
    for (int i = 0; i < 60; i++) {
      Key key = new Key(i, i);
      for (int allowed = 0; cached.size() == i; allowed++) {
        long limit = comparisons + allowed;
        whileComparing = () -> {
          if (comparisons > limit) {
            throw new UnsupportedOperationException();
          }
        };
        try {
          cached.get(key, k -> key.id);
        } catch (UnsupportedOperationException expected) {
          assertThat(cached.size()).isEqualTo(i);
        }
      }
    }
    whileComparing = () -> {};
    for (int i = 0; i < 60; i++) {
      assertThat(cached.get(new Key(i, i))).isEqualTo(i);
    }
  }

  @Test
  void comparisonHoldsNoLockAndMayUseTheCache() throws Exception {
    AtomicInteger added = new AtomicInteger();
    whileComparing = () -> {
      assertNoLockHeld();
      cached.size(); // Would never return under a spin lock.
      if (comparisons % 97 == 0) {
        try {
          cached.get("\0".repeat(added.incrementAndGet()));
        } catch (Exception e) {
          throw new AssertionError(e);
        }
      }
    };
    for (int i = 0; i < 20; i++) {
      int id = i;
      cached.get(new Key(i, i), key -> id);
    }
    cached.invalidate(new Key(20, 20));
    for (int i = 0; i < 20; i++) {
      assertThat(cached.get(new Key(i, i))).isEqualTo(i);
    }
    assertThat(added.get()).isGreaterThan(0);
    assertThat(cached.size()).isEqualTo(20 + added.get());
    assertThat(cached.runs.get()).isEqualTo(20 + added.get());
  }
}
