package dev.curryleaf.examples;

import dev.curryleaf.function.MemoFn2;
import dev.curryleaf.function.Memoizer;
import java.util.function.Consumer;

/**
 * A table that lives for one call. {@code @Memoized} does not fit: as keys, the arrays would be
 * copied into every entry, and with {@code @NotKey} a second input would get the first's answers.
 */
final class Knapsack {
  private Knapsack() {}

  /** The most value that fits, taking each item at most once. */
  static int bestValue(int[] weights, int[] values, int capacity) {
    MemoFn2<Integer, Integer, Integer> best = Memoizer.create().recursive((self, item, room) -> {
      if (item == weights.length) {
        return 0;
      }
      int without = self.apply(item + 1, room);
      return weights[item] > room
          ? without
          : Math.max(without, values[item] + self.apply(item + 1, room - weights[item]));
    });
    return best.apply(0, capacity);
  }

  static void run(Consumer<String> out) {
    int[] weights = {5, 4, 6, 3};
    out.accept(
        "The best load of 10 kg is worth " + bestValue(weights, new int[] {10, 40, 30, 50}, 10));
    out.accept("At other prices: " + bestValue(weights, new int[] {80, 20, 30, 15}, 10));
  }
}
