package dev.curryleaf.benchmarks.ratio;

import java.util.Map;
import org.openjdk.jmh.runner.RunnerException;

/** Runs a benchmark in a new JVM. */
interface Forks {
  Score run(String benchmark, Map<String, String> params) throws RunnerException;
}
