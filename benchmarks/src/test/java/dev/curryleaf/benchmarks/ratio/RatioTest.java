package dev.curryleaf.benchmarks.ratio;

import static com.google.common.truth.Truth.assertThat;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class RatioTest {
  @Test
  void medianIsOfThePairsSoThatDriftCancels() {
    Ratio ratio = new Ratio("peer", List.of(pair(10, 20), pair(100, 200), pair(30, 15)));
    assertThat(ratio.median()).isEqualTo(2.0);
  }

  /** The ranks are those of the sign test at 5% on each side. */
  @Test
  void intervalLeavesOutMoreRatiosAsPairsGrow() {
    int[][] pairsAndRank = {{1, 1}, {5, 1}, {7, 1}, {8, 2}, {10, 2}, {11, 3}, {20, 6}, {30, 11}};
    for (int[] known : pairsAndRank) {
      Ratio ratio = of(IntStream.rangeClosed(1, known[0]).asDoubleStream().toArray());
      assertThat(ratio.low()).isEqualTo((double) known[1]);
      assertThat(ratio.high()).isEqualTo((double) (known[0] + 1 - known[1]));
    }
  }

  @Test
  void settlesWithFivePairsWithinATenth() {
    assertThat(of(2, 2, 2, 2).isSettled()).isFalse();
    assertThat(of(1.9, 2, 2, 2, 2.2).isSettled()).isTrue();
    assertThat(of(1.7, 2, 2, 2, 2.2).isSettled()).isFalse();
  }

  @Test
  void onePairClaimsNoSpread() {
    assertThat(of(2).toString()).isEqualTo("2.00× (1)");
    assertThat(of(1.9, 2, 2.1).toString()).isEqualTo("2.00× ± 5% (3)");
  }

  private static Ratio of(double... ratios) {
    return new Ratio(
        "peer", Arrays.stream(ratios).mapToObj(ratio -> pair(1, ratio)).toList());
  }

  private static ForkPair pair(double ours, double theirs) {
    return new ForkPair("peer", new Score(ours, 0), new Score(theirs, 0));
  }
}
