package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Cache;
import com.github.benmanes.caffeine.cache.Caffeine;
import com.google.common.cache.CacheBuilder;
import io.vavr.Function2;
import java.util.HashMap;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Warmup;

/**
 * The edit distance of strings of 240 and 245 characters, from an empty cache. The maps and
 * Caffeine forbid recursion while they compute, so they get and put. Spring does not cache a bean's
 * calls to itself.
 */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.MILLISECONDS)
@Warmup(iterations = 4, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 2,
    jvmArgsAppend = {"-Xms512m", "-Xmx512m", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC", "-Xss16m"})
public class Recursion {
  private static final int ROWS = 240;
  private static final int COLUMNS = 245;

  private final String a = text(1, ROWS);
  private final String b = text(2, COLUMNS);

  private record Cell(int i, int j) {}

  @Benchmark
  public int curryleaf() {
    return new MemoizedDistance(a, b).whole();
  }

  @Benchmark
  public int table() {
    return new Distance(a, b) {
      /** Holds each distance plus one, so that zero means unknown. */
      private final int[][] known = new int[ROWS + 1][COLUMNS + 1];

      @Override
      int between(int i, int j) {
        if (known[i][j] == 0) {
          known[i][j] = super.between(i, j) + 1;
        }
        return known[i][j] - 1;
      }
    }.whole();
  }

  @Benchmark
  public int hashMap() {
    return new Distance(a, b) {
      private final Map<Cell, Integer> cache = new HashMap<>();

      @Override
      int between(int i, int j) {
        Cell key = new Cell(i, j);
        Integer known = cache.get(key);
        if (known == null) {
          known = super.between(i, j);
          cache.put(key, known);
        }
        return known;
      }
    }.whole();
  }

  @Benchmark
  public int hashMapByIndex() {
    return new Distance(a, b) {
      private final Map<Integer, Integer> cache = new HashMap<>();

      @Override
      int between(int i, int j) {
        // A perfect hash, for an author who knows the range of the arguments.
        Integer key = i * (COLUMNS + 1) + j;
        Integer known = cache.get(key);
        if (known == null) {
          known = super.between(i, j);
          cache.put(key, known);
        }
        return known;
      }
    }.whole();
  }

  @Benchmark
  public int concurrentHashMap() {
    return new Distance(a, b) {
      private final Map<Cell, Integer> cache = new ConcurrentHashMap<>();

      @Override
      int between(int i, int j) {
        Cell key = new Cell(i, j);
        Integer known = cache.get(key);
        if (known == null) {
          known = super.between(i, j);
          cache.put(key, known);
        }
        return known;
      }
    }.whole();
  }

  @Benchmark
  public int caffeine() {
    return new Distance(a, b) {
      private final Cache<Cell, Integer> cache = Caffeine.newBuilder().build();

      @Override
      int between(int i, int j) {
        Cell key = new Cell(i, j);
        Integer known = cache.getIfPresent(key);
        if (known == null) {
          known = super.between(i, j);
          cache.put(key, known);
        }
        return known;
      }
    }.whole();
  }

  @Benchmark
  public int guava() {
    return new Distance(a, b) {
      private final com.google.common.cache.LoadingCache<Cell, Integer> cache =
          Peers.guava(CacheBuilder.newBuilder(), cell -> super.between(cell.i(), cell.j()));

      @Override
      int between(int i, int j) {
        return cache.getUnchecked(new Cell(i, j));
      }
    }.whole();
  }

  @Benchmark
  public int vavr() {
    return new Distance(a, b) {
      private final Function2<Integer, Integer, Integer> cache =
          Function2.<Integer, Integer, Integer>of(super::between).memoized();

      @Override
      int between(int i, int j) {
        return cache.apply(i, j);
      }
    }.whole();
  }

  private static String text(long seed, int length) {
    return new Random(seed)
        .ints(length, 'a', 'z' + 1)
        .collect(StringBuilder::new, StringBuilder::appendCodePoint, StringBuilder::append)
        .toString();
  }
}
