package dev.curryleaf.benchmarks.ratio;

import static java.util.Comparator.comparingDouble;
import static java.util.stream.Collectors.groupingBy;
import static java.util.stream.Collectors.toList;

import com.google.common.math.Quantiles;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;

/** How many times as fast Curryleaf is as one peer: the median of the ratios of their pairs. */
public record Ratio(String peer, List<ForkPair> pairs) {
  private static final double CONFIDENCE = 0.9;

  /** With fewer, not even the whole range of the ratios holds the median with that confidence. */
  private static final int ENOUGH_PAIRS = 5;

  private static final double SETTLED_SPREAD = 0.1;

  /** The ratio to the peer that does best against Curryleaf. */
  public static Optional<Ratio> toFastestPeer(List<ForkPair> pairs) {
    return pairs.stream()
        .collect(groupingBy(ForkPair::peer, TreeMap::new, toList()))
        .entrySet()
        .stream()
        .map(ofPeer -> new Ratio(ofPeer.getKey(), ofPeer.getValue()))
        .min(comparingDouble(Ratio::median));
  }

  public double median() {
    return Quantiles.median().compute(sorted());
  }

  /** Where the confidence interval of the median begins. */
  public double low() {
    return sorted().get(outliers());
  }

  /** Where the confidence interval of the median ends. */
  public double high() {
    return sorted().get(pairs.size() - 1 - outliers());
  }

  /** Half the width of the interval, as a share of the median. */
  double spread() {
    return (high() - low()) / 2 / median();
  }

  boolean isSettled() {
    return pairs.size() >= ENOUGH_PAIRS && spread() < SETTLED_SPREAD;
  }

  /** The median time and bytes of one side of the pairs. */
  public Score typical(Function<ForkPair, Score> side) {
    return new Score(
        Quantiles.median().compute(pairs.stream().map(side).map(Score::nanos).toList()),
        Quantiles.median().compute(pairs.stream().map(side).map(Score::bytes).toList()));
  }

  /** Such as {@code 1.52×}. */
  public String times() {
    double median = median();
    return String.format(Locale.ROOT, median < 10 ? "%.2f×" : "%,.0f×", median);
  }

  /** Such as {@code 1.52× ± 4% (8)}, which ends in the number of pairs. */
  @Override
  public String toString() {
    String spread = pairs.size() == 1 ? "" : " ± " + Math.round(100 * spread()) + "%";
    return times() + spread + " (" + pairs.size() + ")";
  }

  private List<Double> sorted() {
    return pairs.stream().map(ForkPair::ratio).sorted().toList();
  }

  /**
   * How many ratios lie beyond each end of the interval. A ratio falls below the true median as
   * often as a coin shows heads, whatever their distribution, so the count is binomial.
   */
  private int outliers() {
    int n = pairs.size();
    double exactly = Math.pow(0.5, n);
    double atMost = exactly;
    for (int count = 0; ; count++) {
      exactly *= (double) (n - count) / (count + 1);
      atMost += exactly;
      if (2 * atMost > 1 - CONFIDENCE) {
        return count;
      }
    }
  }
}
