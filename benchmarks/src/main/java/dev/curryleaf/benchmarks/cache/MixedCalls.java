package dev.curryleaf.benchmarks.cache;

import com.github.benmanes.caffeine.cache.Caffeine;
import com.github.benmanes.caffeine.cache.LoadingCache;
import dev.curryleaf.Memoized;
import java.util.Arrays;
import java.util.SplittableRandom;
import java.util.concurrent.TimeUnit;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Fork;
import org.openjdk.jmh.annotations.Measurement;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;
import org.openjdk.jmh.annotations.Threads;
import org.openjdk.jmh.annotations.Warmup;
import org.openjdk.jmh.infra.ThreadParams;

/**
 * Two threads share a full cache, and about a quarter of their calls miss. Each has keys of its own
 * drawn ahead of time, as 100,000 to a power that is uniform between 0 and 1.
 */
@State(Scope.Thread)
@Threads(2)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
@Warmup(iterations = 7, time = 500, timeUnit = TimeUnit.MILLISECONDS)
@Measurement(iterations = 2, time = 200, timeUnit = TimeUnit.MILLISECONDS)
@Fork(
    value = 2,
    jvmArgsAppend = {"-Xms256m", "-Xmx256m", "-XX:+AlwaysPreTouch", "-XX:+UseG1GC"})
public class MixedCalls {
  private static final int MAX_SIZE = 8_192;
  private static final int RANGE = 100_000;

  private static final LoadingCache<Integer, String> CAFFEINE =
      Caffeine.newBuilder().maximumSize(MAX_SIZE).build(Work::ofInt);
  private static final LoadingCache<Integer, String> SAME_THREAD =
      Caffeine.newBuilder().maximumSize(MAX_SIZE).executor(Runnable::run).build(Work::ofInt);

  private final int[] keys = new int[Keys.MILLION];
  private int position;

  @Memoized(maxSize = MAX_SIZE)
  static String ofInt(int id) {
    return Work.ofInt(id);
  }

  @Setup
  public void drawKeys(ThreadParams thread) {
    SplittableRandom random = new SplittableRandom(thread.getThreadIndex());
    Arrays.setAll(keys, i -> (int) Math.pow(RANGE, random.nextDouble()));
  }

  @Benchmark
  public String curryleaf() {
    return MixedCallsFn.ofInt(next());
  }

  @Benchmark
  public String caffeine() {
    return CAFFEINE.get(next());
  }

  @Benchmark
  public String caffeineSameThread() {
    return SAME_THREAD.get(next());
  }

  private int next() {
    return keys[position++ & (keys.length - 1)];
  }
}
