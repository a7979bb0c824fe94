package dev.curryleaf.benchmarks.report;

import java.util.Locale;

/** A mean, and half the width of its confidence interval. */
record Figure(double value, double error) {
  /** The quotient of two independent figures. */
  Figure over(Figure other) {
    double ratio = value / other.value;
    return new Figure(ratio, ratio * Math.hypot(error / value, other.error / other.value));
  }

  String atLeast(double target) {
    return verdict(value >= target, target);
  }

  String atMost(double target) {
    return verdict(value <= target, target);
  }

  private String verdict(boolean met, double target) {
    return verdict(met) + (Math.abs(value - target) < error ? ", within the error" : "");
  }

  static String verdict(boolean met) {
    return met ? "met" : "**missed**";
  }

  /** The value alone, to about three digits. */
  String rounded() {
    return round(value);
  }

  String asRatio() {
    return round(value) + "× ± " + round(error);
  }

  @Override
  public String toString() {
    return round(value) + " ± " + round(error);
  }

  private String round(double number) {
    return String.format(Locale.ROOT, value < 10 ? "%.2f" : value < 100 ? "%.1f" : "%,.0f", number);
  }
}
