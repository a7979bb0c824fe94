package dev.curryleaf.benchmarks.hitrate;

import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/** Prints the hit rates of seeded patterns of access, between tabs. */
public final class Patterns {
  private static final int SIZE = 1_000;
  private static final int CALLS = 200_000;

  /** Keys from here on belong to no loop and no skewed draw. */
  private static final int OTHER_KEYS = 1_000_000;

  private Patterns() {}

  public static void main(String[] args) {
    System.out.println("Pattern\t" + Policy.COLUMNS);
    for (Workload workload : workloads()) {
      print(
          workload.name(),
          policy -> String.format(Locale.ROOT, "%.1f", workload.hitRate(policy, SIZE)));
    }
    print(
        "Runs of `fib(30)` with `maxSize = 4`; 31 is the least",
        policy -> String.format(Locale.ROOT, "%,d", runsOfFib(policy)));
  }

  static long runsOfFib(Policy policy) {
    return policy.measure(4, source -> {
      if (source.fib(30) != 832_040) {
        throw new IllegalStateException("wrong result for fib(30)");
      }
      return source.runs;
    });
  }

  private static List<Workload> workloads() {
    Random random = new Random(1);
    return List.of(
        new Workload("A loop over 1,200 keys", calls(i -> i % 1_200)),
        new Workload("A loop over 3,000 keys", calls(i -> i % 3_000)),
        new Workload(
            "Rounds 6 to 10 of a loop over 800 keys, after 1,000 others were hot",
            IntStream.concat(calls(i -> OTHER_KEYS + random.nextInt(SIZE)), loop(800, 5)),
            loop(800, 5)),
        new Workload("A scan back and forth over 2,000 keys", calls(i -> backAndForth(i, 2_000))),
        new Workload(
            "800 hot keys, with a scan of 2,000 new ones in every 10,000 calls",
            calls(i -> i % 10_000 < 8_000 ? random.nextInt(800) : OTHER_KEYS + i)),
        new Workload(
            "800 hot keys, all replaced every 10,000 calls",
            calls(i -> i / 10_000 * 800 + random.nextInt(800))),
        new Workload(
            "800 hot keys, one replaced every 10 calls", calls(i -> i / 10 + random.nextInt(800))),
        new Workload("Skewed draws from 100,000 keys", calls(i -> skewed(random))),
        new Workload(
            "Skewed draws, from new keys every 50,000 calls",
            calls(i -> i / 50_000 * OTHER_KEYS + skewed(random))));
  }

  private static IntStream calls(IntUnaryOperator keyOfCall) {
    return IntStream.range(0, CALLS).map(keyOfCall);
  }

  private static IntStream loop(int keys, int rounds) {
    return IntStream.range(0, keys * rounds).map(i -> i % keys);
  }

  private static int backAndForth(int call, int keys) {
    int step = call % (2 * keys);
    return step < keys ? step : 2 * keys - 1 - step;
  }

  /** A key's chance is about inverse to its rank, as in Zipf's law. */
  private static int skewed(Random random) {
    return (int) Math.pow(100_000, random.nextDouble());
  }

  private static void print(String name, Function<Policy, String> cell) {
    StringBuilder line = new StringBuilder(name);
    for (Policy policy : Policy.values()) {
      line.append('\t').append(cell.apply(policy));
    }
    System.out.println(line);
  }
}
