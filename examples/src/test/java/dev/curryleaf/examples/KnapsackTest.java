package dev.curryleaf.examples;

import static com.google.common.truth.Truth.assertThat;
import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

final class KnapsackTest {
  private static final int ITEMS = 300;
  private static final int CAPACITY = 1_000;

  /** Items that are light enough for nearly every pair of item and room to come up. */
  @SuppressWarnings("ArrayRecordComponent") // Never compared.
  record Items(int[] weights, int[] values) {
    static Items random(int seed) {
      Random random = new Random(seed);
      return new Items(
          random.ints(ITEMS, 1, 50).toArray(), random.ints(ITEMS, 1, 1_000).toArray());
    }
  }

  /** Solves two inputs, in a JVM with a small heap. */
  public static void main(String[] args) {
    for (int seed = 1; seed <= 2; seed++) {
      Items items = Items.random(seed);
      System.out.println(Knapsack.bestValue(items.weights(), items.values(), CAPACITY));
    }
  }

  private static String bottomUp(Items items) {
    int[] best = new int[CAPACITY + 1];
    for (int item = 0; item < ITEMS; item++) {
      int weight = items.weights()[item];
      for (int room = CAPACITY; room >= weight; room--) {
        best[room] = Math.max(best[room], best[room - weight] + items.values()[item]);
      }
    }
    return Integer.toString(best[CAPACITY]);
  }

  @Test
  void eachInputGetsItsOwnAnswer() {
    List<String> lines = new ArrayList<>();
    Knapsack.run(lines::add);
    assertThat(lines)
        .containsExactly("The best load of 10 kg is worth 90", "At other prices: 100")
        .inOrder();
  }

  @Test
  void largeInputsFitIn256Megabytes() throws IOException, InterruptedException {
    Process solver = new ProcessBuilder(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-Xmx256m",
            "-XX:TieredStopAtLevel=1",
            "-XX:+UseSerialGC",
            "-cp",
            System.getProperty("java.class.path"),
            KnapsackTest.class.getName())
        .redirectErrorStream(true)
        .start();
    List<String> answers =
        new String(solver.getInputStream().readAllBytes(), UTF_8).lines().toList();

    assertThat(answers)
        .containsAtLeast(bottomUp(Items.random(1)), bottomUp(Items.random(2)))
        .inOrder();
    assertThat(answers).containsNoDuplicates();
    assertThat(solver.waitFor()).isEqualTo(0);
  }
}
