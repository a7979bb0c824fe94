package dev.curryleaf.benchmarks.compose;

import dev.curryleaf.function.IntOp;
import io.vavr.Function1;
import io.vavr.Function2;
import java.util.function.IntUnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;

/** Three curried methods, each with its first argument bound, joined by {@code andThen}. */
@SuppressWarnings("UnnecessaryLambda") // The lambdas are what is measured.
public class JoinedSteps extends Calls {
  private static final IntOp CURRYLEAF = curryleaf();
  private static final IntUnaryOperator PLAIN = plain();
  private static final IntUnaryOperator JOINED = joined();
  private static final Function1<Integer, Integer> VAVR = vavr();

  private final IntOp curryleaf = curryleaf();
  private final IntUnaryOperator plain = plain();
  private final IntUnaryOperator joined = joined();
  private final Function1<Integer, Integer> vavr = vavr();

  private static IntUnaryOperator times(int factor) {
    return n -> factor * n;
  }

  private static IntUnaryOperator plus(int term) {
    return n -> term + n;
  }

  private static IntUnaryOperator atMost(int limit) {
    return n -> Math.min(limit, n);
  }

  private static IntOp curryleaf() {
    return SumsFn.times(3).andThen(SumsFn.plus(7)).andThen(SumsFn.atMost(6_000));
  }

  /** One lambda with the whole sum in it. */
  private static IntUnaryOperator plain() {
    return n -> Math.min(6_000, 7 + 3 * n);
  }

  /** A hand-written lambda for each step, joined by the JDK's combinators. */
  private static IntUnaryOperator joined() {
    return times(3).andThen(plus(7)).andThen(atMost(6_000));
  }

  private static Function1<Integer, Integer> vavr() {
    return Function2.of(Sums::times)
        .curried()
        .apply(3)
        .andThen(Function2.of(Sums::plus).curried().apply(7))
        .andThen(Function2.of(Sums::atMost).curried().apply(6_000));
  }

  @Benchmark
  public int curryleafConstant() {
    return CURRYLEAF.applyAsInt(next());
  }

  @Benchmark
  public int curryleafField() {
    return curryleaf.applyAsInt(next());
  }

  @Benchmark
  public int plainConstant() {
    return PLAIN.applyAsInt(next());
  }

  @Benchmark
  public int plainField() {
    return plain.applyAsInt(next());
  }

  @Benchmark
  public int joinedConstant() {
    return JOINED.applyAsInt(next());
  }

  @Benchmark
  public int joinedField() {
    return joined.applyAsInt(next());
  }

  @Benchmark
  public int vavrConstant() {
    return VAVR.apply(next());
  }

  @Benchmark
  public int vavrField() {
    return vavr.apply(next());
  }
}
