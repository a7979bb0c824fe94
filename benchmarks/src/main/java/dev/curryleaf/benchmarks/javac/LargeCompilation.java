package dev.curryleaf.benchmarks.javac;

import org.openjdk.jmh.annotations.Measurement;

/** {@link Compilation} of 10,000 annotated methods. */
@Measurement(iterations = 3)
public class LargeCompilation extends Compilation {
  public LargeCompilation() {
    super(10_000);
  }
}
