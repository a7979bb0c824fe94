package dev.curryleaf.benchmarks.compose;

import dev.curryleaf.function.IntPred;
import java.util.function.IntPredicate;
import org.openjdk.jmh.annotations.Benchmark;

/** The rule for leap years: three predicates, an {@code and} and an {@code or}. */
@SuppressWarnings("UnnecessaryLambda") // The lambdas are what is measured.
public class JoinedPredicates extends Calls {
  private static final IntPred CURRYLEAF = curryleaf();
  private static final IntPredicate PLAIN = plain();
  private static final IntPredicate JOINED = joined();

  private final IntPred curryleaf = curryleaf();
  private final IntPredicate plain = plain();
  private final IntPredicate joined = joined();

  private static IntPredicate divisibleBy(int divisor) {
    return year -> year % divisor == 0;
  }

  private static IntPredicate notDivisibleBy(int divisor) {
    return year -> year % divisor != 0;
  }

  private static IntPred curryleaf() {
    return SumsFn.isDivisibleBy(4).and(SumsFn.isNotDivisibleBy(100).or(SumsFn.isDivisibleBy(400)));
  }

  /** One lambda with the whole rule in it. */
  private static IntPredicate plain() {
    return year -> year % 4 == 0 && (year % 100 != 0 || year % 400 == 0);
  }

  /** A hand-written lambda for each part, joined by the JDK's combinators. */
  private static IntPredicate joined() {
    return divisibleBy(4).and(notDivisibleBy(100).or(divisibleBy(400)));
  }

  @Benchmark
  public boolean curryleafConstant() {
    return CURRYLEAF.test(next());
  }

  @Benchmark
  public boolean curryleafField() {
    return curryleaf.test(next());
  }

  @Benchmark
  public boolean plainConstant() {
    return PLAIN.test(next());
  }

  @Benchmark
  public boolean plainField() {
    return plain.test(next());
  }

  @Benchmark
  public boolean joinedConstant() {
    return JOINED.test(next());
  }

  @Benchmark
  public boolean joinedField() {
    return joined.test(next());
  }
}
