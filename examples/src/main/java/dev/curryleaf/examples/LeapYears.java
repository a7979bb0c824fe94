package dev.curryleaf.examples;

import static dev.curryleaf.examples.YearsFn.isDivisibleBy;
import static dev.curryleaf.examples.YearsFn.isNotDivisibleBy;

import dev.curryleaf.function.IntPred;
import java.util.function.Consumer;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The Gregorian rule, composed from one method and able to say why a year fails it. */
final class LeapYears {
  static final IntPred IS_LEAP = isDivisibleBy(4).and(isNotDivisibleBy(100).or(isDivisibleBy(400)));

  private LeapYears() {}

  static void run(Consumer<String> out) {
    out.accept("The rule: " + IS_LEAP);
    out.accept("On an IntStream: "
        + IntStream.range(1890, 1910).filter(IS_LEAP).boxed().toList());
    out.accept("On a Stream<Integer>: " + Stream.of(1900, 2000).filter(IS_LEAP).toList());
    out.accept("Why 1900 is not a leap year:");
    out.accept(IS_LEAP.explain(1900).toString());
  }
}
