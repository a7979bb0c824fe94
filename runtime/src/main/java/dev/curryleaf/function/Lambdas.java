package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.function.Consumer;
import java.util.function.DoubleConsumer;
import java.util.function.DoubleFunction;
import java.util.function.DoublePredicate;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntConsumer;
import java.util.function.IntFunction;
import java.util.function.IntPredicate;
import java.util.function.IntUnaryOperator;
import java.util.function.LongConsumer;
import java.util.function.LongFunction;
import java.util.function.LongPredicate;
import java.util.function.LongUnaryOperator;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The compositions and adapters of the primitive steps. They stand together to keep the jar small,
 * as in {@link Unchecked}.
 */
final class Lambdas {
  private Lambdas() {}

  static <T extends @Nullable Object, M extends @Nullable Object> ToIntFn<T> toInt(
      Function<? super T, ? extends M> first, ToIntFn<M> second) {
    requireNonNull(first, "function is null");
    return value -> second.applyAsInt(first.apply(value));
  }

  static <M extends @Nullable Object, R extends @Nullable Object> IntFn<R> fromInt(
      IntFn<M> first, Function<? super M, ? extends R> second) {
    requireNonNull(second, "function is null");
    return value -> second.apply(first.apply(value));
  }

  static <R extends @Nullable Object> IntFn<R> throughInt(
      IntOp first, IntFunction<? extends R> second) {
    requireNonNull(second, "function is null");
    return value -> second.apply(first.applyAsInt(value));
  }

  static IntSink bothInt(IntSink first, IntConsumer second) {
    requireNonNull(second, "consumer is null");
    return value -> {
      first.accept(value);
      second.accept(value);
    };
  }

  static <T extends @Nullable Object, M extends @Nullable Object> ToLongFn<T> toLong(
      Function<? super T, ? extends M> first, ToLongFn<M> second) {
    requireNonNull(first, "function is null");
    return value -> second.applyAsLong(first.apply(value));
  }

  static <M extends @Nullable Object, R extends @Nullable Object> LongFn<R> fromLong(
      LongFn<M> first, Function<? super M, ? extends R> second) {
    requireNonNull(second, "function is null");
    return value -> second.apply(first.apply(value));
  }

  static <R extends @Nullable Object> LongFn<R> throughLong(
      LongOp first, LongFunction<? extends R> second) {
    requireNonNull(second, "function is null");
    return value -> second.apply(first.applyAsLong(value));
  }

  static LongSink bothLong(LongSink first, LongConsumer second) {
    requireNonNull(second, "consumer is null");
    return value -> {
      first.accept(value);
      second.accept(value);
    };
  }

  static <T extends @Nullable Object, M extends @Nullable Object> ToDoubleFn<T> toDouble(
      Function<? super T, ? extends M> first, ToDoubleFn<M> second) {
    requireNonNull(first, "function is null");
    return value -> second.applyAsDouble(first.apply(value));
  }

  static <M extends @Nullable Object, R extends @Nullable Object> DoubleFn<R> fromDouble(
      DoubleFn<M> first, Function<? super M, ? extends R> second) {
    requireNonNull(second, "function is null");
    return value -> second.apply(first.apply(value));
  }

  static <R extends @Nullable Object> DoubleFn<R> throughDouble(
      DoubleOp first, DoubleFunction<? extends R> second) {
    requireNonNull(second, "function is null");
    return value -> second.apply(first.applyAsDouble(value));
  }

  static DoubleSink bothDouble(DoubleSink first, DoubleConsumer second) {
    requireNonNull(second, "consumer is null");
    return value -> {
      first.accept(value);
      second.accept(value);
    };
  }

  static IntOp toIntOp(IntUnaryOperator function) {
    return function instanceof IntOp op
        ? op
        : requireNonNull(function, "function is null")::applyAsInt;
  }

  static <R extends @Nullable Object> IntFunction<R> toIntFunction(
      Function<? super Integer, ? extends R> function) {
    return requireNonNull(function, "function is null")::apply;
  }

  static IntSink toIntSink(Consumer<? super Integer> consumer) {
    return consumer instanceof IntSink sink
        ? sink
        : requireNonNull(consumer, "consumer is null")::accept;
  }

  static Predicate<Integer> boxedInt(IntPredicate predicate) {
    return requireNonNull(predicate, "predicate is null")::test;
  }

  static IntPredicate unboxedInt(Predicate<? super Integer> predicate) {
    return requireNonNull(predicate, "predicate is null")::test;
  }

  static LongOp toLongOp(LongUnaryOperator function) {
    return function instanceof LongOp op
        ? op
        : requireNonNull(function, "function is null")::applyAsLong;
  }

  static <R extends @Nullable Object> LongFunction<R> toLongFunction(
      Function<? super Long, ? extends R> function) {
    return requireNonNull(function, "function is null")::apply;
  }

  static LongSink toLongSink(Consumer<? super Long> consumer) {
    return consumer instanceof LongSink sink
        ? sink
        : requireNonNull(consumer, "consumer is null")::accept;
  }

  static Predicate<Long> boxedLong(LongPredicate predicate) {
    return requireNonNull(predicate, "predicate is null")::test;
  }

  static LongPredicate unboxedLong(Predicate<? super Long> predicate) {
    return requireNonNull(predicate, "predicate is null")::test;
  }

  static DoubleOp toDoubleOp(DoubleUnaryOperator function) {
    return function instanceof DoubleOp op
        ? op
        : requireNonNull(function, "function is null")::applyAsDouble;
  }

  static <R extends @Nullable Object> DoubleFunction<R> toDoubleFunction(
      Function<? super Double, ? extends R> function) {
    return requireNonNull(function, "function is null")::apply;
  }

  static DoubleSink toDoubleSink(Consumer<? super Double> consumer) {
    return consumer instanceof DoubleSink sink
        ? sink
        : requireNonNull(consumer, "consumer is null")::accept;
  }

  static Predicate<Double> boxedDouble(DoublePredicate predicate) {
    return requireNonNull(predicate, "predicate is null")::test;
  }

  static DoublePredicate unboxedDouble(Predicate<? super Double> predicate) {
    return requireNonNull(predicate, "predicate is null")::test;
  }
}
