package dev.curryleaf.toolkit.parse;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.toolkit.collection.Sequences;
import dev.curryleaf.toolkit.control.Result;
import dev.curryleaf.toolkit.text.Spaces;
import java.util.List;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Supplier;
import java.util.regex.Pattern;

/** The parsers that others are built from. Characters are code points. */
public final class Parsers {
  private static final Parser<String> END = new Parser<>(Terminals.end());
  private static final Parser<String> WHITESPACE =
      new Parser<>(Terminals.span(Spaces::isSpace, null));
  private static final Parser<String> LINE_BREAK =
      oneOf(List.of(literal("\r\n"), literal("\n"), literal("\r"))).named("a line break");
  private static final Parser<Long> INTEGER = literal("-")
      .or(literal("+"))
      .optional()
      .then(characters(digit -> digit >= '0' && digit <= '9', "a digit"))
      .text()
      .named("an integer")
      .map(digits -> Result.attempt(() -> Long.parseLong(digits)))
      .filter(Result::isSuccess, "an integer that fits in 64 bits")
      .map(Result::orElseThrow);

  private Parsers() {}

  /** Reads exactly this text. */
  public static Parser<String> literal(String text) {
    return new Parser<>(Terminals.literal(text, (wanted, found) -> wanted == found));
  }

  /** Reads this text in either letter case, in every locale, and gives it as it was written. */
  public static Parser<String> literalIgnoringCase(String text) {
    return new Parser<>(Terminals.literal(text, (wanted, found) -> fold(wanted) == fold(found)))
        .text();
  }

  /** Reads one character that passes the test; errors say what was expected. */
  public static Parser<String> character(IntPredicate test, String expected) {
    return new Parser<>(
        Terminals.character(requireNonNull(test, "test"), requireNonNull(expected, "expected")));
  }

  /** Reads one or more characters, for as long as they pass the test. */
  public static Parser<String> characters(IntPredicate test, String expected) {
    return new Parser<>(
        Terminals.span(requireNonNull(test, "test"), requireNonNull(expected, "expected")));
  }

  /** Reads what a regular expression matches here; see {@link #regex(Pattern)}. */
  public static Parser<String> regex(String regex) {
    return regex(Pattern.compile(regex));
  }

  /**
   * Reads what the pattern matches here. It cannot see the text before this place.
   *
   * <p>The JDK matches a repeated group such as {@code (a|b)*} on the call stack. If that runs out,
   * the result is a {@link ParseError}; {@link Parser#many} has no such limit.
   */
  public static Parser<String> regex(Pattern pattern) {
    return new Parser<>(new RegexStep(pattern));
  }

  /** Reads any amount of white space, or none. Non-breaking spaces and line breaks count. */
  public static Parser<String> whitespace() {
    return WHITESPACE;
  }

  /** Reads one line ending: CR LF, LF or CR. */
  public static Parser<String> lineBreak() {
    return LINE_BREAK;
  }

  /** Reads ASCII digits with an optional sign. A number too large for a long is an error. */
  public static Parser<Long> integer() {
    return INTEGER;
  }

  /** Matches at the end of the text only, and gives the empty string. */
  public static Parser<String> end() {
    return END;
  }

  /** Reads nothing, and gives the value. */
  public static <T> Parser<T> succeed(T value) {
    requireNonNull(value, "value");
    return new Parser<>(machine -> machine.match(value, machine.position));
  }

  /** Always fails, saying what was expected. */
  public static <T> Parser<T> fail(String expected) {
    requireNonNull(expected, "expected");
    return new Parser<>(machine -> machine.fail(expected, machine.position));
  }

  /**
   * Tries each alternative from the same place. The first to match is final.
   *
   * @throws IllegalArgumentException if there are none
   */
  public static <T> Parser<T> oneOf(List<? extends Parser<? extends T>> alternatives) {
    if (alternatives.isEmpty()) {
      throw new IllegalArgumentException("there are no alternatives; pass at least one");
    }
    return new Parser<>(Combinators.choice(Sequences.map(alternatives, parser -> parser.step)));
  }

  /**
   * Refers to a parser that is defined later, so that rules can use each other. Keep the rules in
   * fields: a rule's result at each place is remembered, so backtracking does not repeat it.
   */
  public static <T> Parser<T> lazy(Supplier<? extends Parser<? extends T>> definition) {
    requireNonNull(definition, "definition");
    return new Parser<>(new Rule(() -> requireNonNull(
            definition.get(), "a lazy parser's definition is null; define it before parsing")
        .step));
  }

  /** Defines a parser in terms of itself, which the function is given. */
  public static <T> Parser<T> recursive(
      Function<Parser<T>, ? extends Parser<? extends T>> definition) {
    AtomicReference<Parser<? extends T>> body = new AtomicReference<>();
    Parser<T> self = lazy(body::get);
    body.set(requireNonNull(definition.apply(self), "the definition returned null"));
    return self;
  }

  private static int fold(int codePoint) {
    return Character.toLowerCase(Character.toUpperCase(codePoint));
  }
}
