package dev.curryleaf.benchmarks.compose;

import dev.curryleaf.Curried;
import dev.curryleaf.Predicates;
import dev.curryleaf.function.IntOp;
import dev.curryleaf.function.IntPred;
import io.vavr.Function1;
import io.vavr.Function2;
import io.vavr.Function3;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;

/**
 * The rest of a program: other predicates and steps that go through the same combinators. Once they
 * have run, the JIT compiler can no longer guess from a combinator's profile what it will call.
 */
final class Crowd {
  private static final int ROUNDS = 1_000;

  private Crowd() {}

  @Predicates
  static boolean isEven(int n) {
    return (n & 1) == 0;
  }

  @Predicates
  static boolean isSmall(int n) {
    return n < 300;
  }

  @Predicates
  static boolean isRound(int n) {
    return n % 10 == 0;
  }

  @Curried
  static int half(int n) {
    return n / 2;
  }

  @Curried
  static int square(int n) {
    return n * n;
  }

  @Curried
  static int opposite(int n) {
    return -n;
  }

  /** Runs them all, and returns a sum that depends on each. */
  static long run() {
    List<IntPredicate> predicates = new ArrayList<>();
    List<IntUnaryOperator> steps = new ArrayList<>();
    addGenerated(predicates, steps);
    addLambdas(predicates, steps);
    addVavr(steps);
    long sum = 0;
    for (int n = 0; n < ROUNDS; n++) {
      for (IntPredicate predicate : predicates) {
        sum += predicate.test(n) ? 1 : 0;
      }
      for (IntUnaryOperator step : steps) {
        sum += step.applyAsInt(n);
      }
    }
    return sum;
  }

  private static void addGenerated(List<IntPredicate> predicates, List<IntUnaryOperator> steps) {
    List<IntPred> tests = List.of(
        CrowdFn.isEven(),
        CrowdFn.isNotEven(),
        CrowdFn.isSmall(),
        CrowdFn.isNotSmall(),
        CrowdFn.isRound(),
        CrowdFn.isNotRound());
    for (IntPred a : tests) {
      for (IntPred b : tests) {
        predicates.addAll(
            List.of(a.and(b), a.or(b), a.and(b.negate()).and(a.or(b).or(b))));
      }
    }
    List<IntOp> ops = List.of(CrowdFn.half(), CrowdFn.square(), CrowdFn.opposite());
    for (IntOp a : ops) {
      for (IntOp b : ops) {
        steps.addAll(List.of(a.andThen(b), a.andThen(b).andThen(a)));
      }
    }
  }

  private static void addLambdas(List<IntPredicate> predicates, List<IntUnaryOperator> steps) {
    List<IntPredicate> tests = List.of(
        Crowd::isEven,
        n -> !isEven(n),
        Crowd::isSmall,
        n -> !isSmall(n),
        Crowd::isRound,
        n -> !isRound(n));
    for (IntPredicate a : tests) {
      for (IntPredicate b : tests) {
        predicates.addAll(
            List.of(a.and(b), a.or(b), a.and(b.negate()).and(a.or(b).or(b))));
      }
    }
    List<IntUnaryOperator> ops = List.of(Crowd::half, Crowd::square, Crowd::opposite);
    for (IntUnaryOperator a : ops) {
      for (IntUnaryOperator b : ops) {
        steps.addAll(List.of(a.andThen(b), a.andThen(b).andThen(a)));
      }
    }
  }

  private static void addVavr(List<IntUnaryOperator> steps) {
    List<Function2<Integer, Integer, Integer>> pairs =
        List.of(Integer::sum, Integer::max, Integer::compare);
    for (var first : pairs) {
      for (var second : pairs) {
        Function1<Integer, Integer> a = first.curried().apply(1);
        Function1<Integer, Integer> b = second.curried().apply(2);
        steps.add(a.andThen(b)::apply);
        steps.add(a.andThen(b).andThen(a)::apply);
      }
    }
    List<Function3<Integer, Integer, Integer, Integer>> triples =
        List.of((a, b, c) -> a + b + c, (a, b, c) -> a * b + c, (a, b, c) -> a + b * c);
    for (var triple : triples) {
      var curried = triple.curried();
      steps.add(n -> curried.apply(n).apply(n).apply(n));
    }
  }
}
