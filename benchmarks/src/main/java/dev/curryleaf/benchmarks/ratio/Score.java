package dev.curryleaf.benchmarks.ratio;

/** The time and the allocation of one operation. */
public record Score(double nanos, double bytes) {}
