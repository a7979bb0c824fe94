package dev.curryleaf.benchmarks.compose;

import dev.curryleaf.function.IntFn;
import dev.curryleaf.function.IntOp;
import io.vavr.Function1;
import io.vavr.Function3;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.openjdk.jmh.annotations.Benchmark;

/** A curried method of three arguments, given all three, one at a time, on every call. */
@SuppressWarnings("UnnecessaryLambda") // The lambdas are what is measured.
public class AppliedSteps extends Calls {
  private static final IntFn<IntFn<IntOp>> CURRYLEAF = curryleaf();
  private static final Ternary PLAIN = plain();
  private static final IntFunction<IntFunction<IntUnaryOperator>> JOINED = joined();
  private static final Function1<Integer, Function1<Integer, Function1<Integer, Integer>>> VAVR =
      vavr();

  private final IntFn<IntFn<IntOp>> curryleaf = curryleaf();
  private final Ternary plain = plain();
  private final IntFunction<IntFunction<IntUnaryOperator>> joined = joined();
  private final Function1<Integer, Function1<Integer, Function1<Integer, Integer>>> vavr = vavr();

  private interface Ternary {
    int apply(int a, int b, int c);
  }

  private static IntFn<IntFn<IntOp>> curryleaf() {
    return SumsFn.volume();
  }

  /** One lambda that takes all three at once. */
  private static Ternary plain() {
    return Sums::volume;
  }

  /** Hand-written lambdas, nested, on the JDK's primitive interfaces. */
  private static IntFunction<IntFunction<IntUnaryOperator>> joined() {
    return length -> width -> height -> length * width * height;
  }

  private static Function1<Integer, Function1<Integer, Function1<Integer, Integer>>> vavr() {
    return Function3.of(Sums::volume).curried();
  }

  @Benchmark
  public int curryleafConstant() {
    int n = next();
    return CURRYLEAF.apply(n).apply(n + 1).applyAsInt(n >> 4);
  }

  @Benchmark
  public int curryleafField() {
    int n = next();
    return curryleaf.apply(n).apply(n + 1).applyAsInt(n >> 4);
  }

  @Benchmark
  public int plainConstant() {
    int n = next();
    return PLAIN.apply(n, n + 1, n >> 4);
  }

  @Benchmark
  public int plainField() {
    int n = next();
    return plain.apply(n, n + 1, n >> 4);
  }

  @Benchmark
  public int joinedConstant() {
    int n = next();
    return JOINED.apply(n).apply(n + 1).applyAsInt(n >> 4);
  }

  @Benchmark
  public int joinedField() {
    int n = next();
    return joined.apply(n).apply(n + 1).applyAsInt(n >> 4);
  }

  @Benchmark
  public int vavrConstant() {
    int n = next();
    return VAVR.apply(n).apply(n + 1).apply(n >> 4);
  }

  @Benchmark
  public int vavrField() {
    int n = next();
    return vavr.apply(n).apply(n + 1).apply(n >> 4);
  }
}
