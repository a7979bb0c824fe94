package dev.curryleaf.toolkit.parse;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.function.Fns;
import dev.curryleaf.toolkit.collection.NonEmptyList;
import dev.curryleaf.toolkit.control.Result;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.BiFunction;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;

/**
 * Reads a value from text. Start from {@link Parsers} and combine.
 *
 * <pre>{@code
 * Parser<List<Long>> numbers =
 *     integer().token().separatedBy(literal(",").token()).between(literal("["), literal("]"));
 * numbers.parse("[1, 2, 3]").orElseThrow();
 * }</pre>
 *
 * <p>Parsers are immutable and thread-safe, and their values are never null. They run on the heap,
 * whatever the nesting. A failure reports the furthest place that any alternative reached.
 * Functions given to a parser may be called for alternatives that are dropped later, so they should
 * have no side effects; what they throw reaches the caller.
 *
 * @param <T> the type of the value
 */
public final class Parser<T> {
  /**
   * How many parsers may be under way at once. One level of nesting in the text takes about five to
   * ten, depending on the grammar; repetition takes one. Going beyond is a {@link ParseError}.
   */
  public static final int MAX_DEPTH = 1_000_000;

  /**
   * How many steps may be taken for each character reached, after the first ten million. This keeps
   * time linear even if the grammar backtracks badly. Going beyond is a {@link ParseError}.
   */
  public static final int MAX_STEPS_PER_CHARACTER = 1_000;

  final Step step;

  Parser(Step step) {
    this.step = step;
  }

  /**
   * Reads the whole text.
   *
   * @throws IllegalStateException if the grammar is left-recursive
   */
  public Result<T, ParseError> parse(CharSequence text) {
    return skip(Parsers.end()).parsePrefix(text, 0).map(Parsed::value);
  }

  /**
   * Reads from an offset as far as this parser goes, and says where that is.
   *
   * <p>Trying every offset of a text takes linear time, as the lines counted for one error are
   * remembered for the next. A buffer that can be edited, such as a {@code StringBuilder}, has its
   * lines counted again for each error, so scan its {@code toString()}. Any other text must not be
   * changed between calls.
   *
   * @throws IllegalStateException if the grammar is left-recursive
   */
  public Result<Parsed<T>, ParseError> parsePrefix(CharSequence text, int offset) {
    Objects.checkFromToIndex(offset, text.length(), text.length());
    Machine machine = new Machine(Source.whole(text, offset));
    machine.begin(step, offset);
    return machine.run() == Machine.Outcome.MATCHED
        ? Result.success(new Parsed<>(cast(machine.value()), machine.position))
        : Result.failure(machine.error());
  }

  /** Changes the value. */
  public <R> Parser<R> map(Function<? super T, ? extends R> function) {
    requireNonNull(function, "function");
    return new Parser<>(Combinators.map(step, value -> function.apply(cast(value))));
  }

  /** Replaces the value by a constant. */
  public <R> Parser<R> as(R constant) {
    requireNonNull(constant, "constant");
    return map(value -> constant);
  }

  /** Replaces the value by the text that was read. */
  public Parser<String> text() {
    return new Parser<>(Combinators.text(step));
  }

  /** Goes on with a parser that depends on the value. */
  public <R> Parser<R> flatMap(Function<? super T, ? extends Parser<? extends R>> next) {
    requireNonNull(next, "next");
    return new Parser<>(Combinators.flatMap(step, value -> next.apply(cast(value)).step));
  }

  /** Fails, saying what was expected here, unless the value passes the test. */
  public Parser<T> filter(Predicate<? super T> test, String expected) {
    requireNonNull(test, "test");
    requireNonNull(expected, "expected");
    return new Parser<>(Reporting.filter(step, value -> test.test(cast(value)), expected));
  }

  /** Reads this and then the next, and combines their values. */
  public <U, R> Parser<R> then(
      Parser<U> next, BiFunction<? super T, ? super U, ? extends R> combine) {
    requireNonNull(combine, "combine");
    return new Parser<>(Combinators.sequence(
        step, next.step, (first, second) -> combine.apply(cast(first), next.cast(second))));
  }

  /** Reads this and then the next, and keeps the value of the next. */
  public <R> Parser<R> then(Parser<R> next) {
    return then(next, (first, second) -> second);
  }

  /** Reads this and then the next, and keeps the value of this. */
  public Parser<T> skip(Parser<?> next) {
    return then(next, (first, second) -> first);
  }

  /** Reads this between two others. */
  public Parser<T> between(Parser<?> open, Parser<?> close) {
    return open.then(this).skip(close);
  }

  /** Reads this and skips any white space after it. */
  public Parser<T> token() {
    return skip(Parsers.whitespace());
  }

  /** Tries this, and if it fails, the other from the same place. The first to match is final. */
  public Parser<T> or(Parser<? extends T> other) {
    return Parsers.oneOf(List.of(this, other));
  }

  /** Reads this if it is there. */
  public Parser<Optional<T>> optional() {
    return map(Optional::of).or(Parsers.succeed(Optional.empty()));
  }

  /** Reads this as often as it matches and moves forward, into an unmodifiable list. */
  public Parser<List<T>> many() {
    return new Parser<>(Combinators.many(step));
  }

  /** Reads this once, and then as {@link #many} does. */
  public Parser<NonEmptyList<T>> atLeastOnce() {
    return then(many(), Parser::prepend);
  }

  /** Reads this any number of times with a separator between, but none at the end. */
  public Parser<List<T>> separatedBy(Parser<?> separator) {
    return Parsers.oneOf(List.of(atLeastOnceSeparatedBy(separator), Parsers.succeed(List.of())));
  }

  /** Reads this once or more with a separator between, but none at the end. */
  public Parser<NonEmptyList<T>> atLeastOnceSeparatedBy(Parser<?> separator) {
    return then(separator.then(this).many(), Parser::prepend);
  }

  /**
   * Reads operands with operators between, and combines them from the left: {@code 8-2-1} is
   * {@code (8-2)-1}. Use it in place of a left-recursive rule.
   */
  public Parser<T> chainLeft(Parser<? extends BinaryOperator<T>> operator) {
    Parser<UnaryOperator<T>> operation =
        operator.then(this, (function, right) -> left -> function.apply(left, right));
    return then(operation.many(), (first, operations) -> Fns.<T>pipe(operations).apply(first));
  }

  /** Reads this, but stays where it was. */
  public Parser<T> lookAhead() {
    return new Parser<>(Reporting.lookAhead(step));
  }

  /** Reads this, and fails, saying what was expected instead, if the other would match next. */
  public Parser<T> notFollowedBy(Parser<?> other, String expected) {
    return skip(new Parser<>(Reporting.not(other.step, requireNonNull(expected, "expected"))));
  }

  /** Says in errors that this name was expected, if the parser fails right at its start. */
  public Parser<T> named(String name) {
    return new Parser<>(Reporting.named(step, requireNonNull(name, "name")));
  }

  @SuppressWarnings("unchecked") // Steps are untyped; each method here pairs one with its type.
  T cast(Object value) {
    return (T) value;
  }

  private static <T> NonEmptyList<T> prepend(T first, List<T> rest) {
    return NonEmptyList.of(first).concat(rest);
  }
}
