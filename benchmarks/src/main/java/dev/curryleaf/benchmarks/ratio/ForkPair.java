package dev.curryleaf.benchmarks.ratio;

/** The scores of two forks that ran one straight after the other, in either order. */
public record ForkPair(String peer, Score ours, Score theirs) {
  /** How many times as fast ours was. */
  double ratio() {
    return theirs.nanos() / ours.nanos();
  }
}
