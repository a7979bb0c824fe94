package dev.curryleaf.benchmarks.ratio;

import static java.util.Comparator.comparingInt;

import java.time.Duration;
import java.util.List;
import java.util.Optional;

/**
 * Shares a budget of time among rows. Each first gets three pairs. After that the turn goes to the
 * unsettled row that has had the least time, so that slow rows do not starve the quick ones.
 */
record Schedule(Duration budget, int maxPairs) {
  private static final int FIRST_PAIRS = 3;

  /**
   * Empty when every row is settled, has failed, has its most pairs, or would overrun the budget.
   */
  Optional<Contest> next(List<Contest> contests) {
    Duration left = contests.stream().map(Contest::spent).reduce(budget, Duration::minus);
    return contests.stream()
        .filter(contest -> !contest.hasFailed() && contest.rounds() < maxPairs)
        .filter(contest -> contest.ratio().filter(Ratio::isSettled).isEmpty())
        .filter(contest -> contest.lastRound().compareTo(left) < 0)
        .min(comparingInt((Contest contest) -> Math.min(contest.rounds(), FIRST_PAIRS))
            .thenComparing(Contest::spent));
  }
}
