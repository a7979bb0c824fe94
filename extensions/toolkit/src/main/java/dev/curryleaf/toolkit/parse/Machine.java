package dev.curryleaf.toolkit.parse;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/**
 * Runs parsers with a stack of its own. That allows any nesting, and lets a run stop in the middle
 * to wait for more text.
 */
final class Machine {
  enum Outcome {
    MATCHED,
    FAILED,
    NEEDS_TEXT
  }

  final Source source;
  int position;

  /** The furthest failure so far. */
  Expectations expectations = Expectations.NONE;

  /** What to do when each parser under way has matched or failed. */
  private final Deque<Step> continuations = new ArrayDeque<>();

  private Map<Rule, Map<Integer, Rule.Attempt>> attempts = new HashMap<>();
  private @Nullable Step next;

  /** The value of the parser that ended last, or null if it failed. */
  private @Nullable Object value;

  private boolean waiting;
  private @Nullable ParseError limitError;

  Machine(Source source) {
    this.source = source;
  }

  /** Prepares a run. */
  void begin(Step step, int start) {
    next = step;
    position = start;
    expectations = Expectations.NONE;
    attempts = new HashMap<>();
  }

  /** Runs until there is an answer or the text so far is not enough; then it can be run again. */
  Outcome run() {
    waiting = false;
    try {
      while (!waiting && (next != null || !continuations.isEmpty())) {
        Step step = next != null ? next : continuations.pop();
        next = null;
        step.take(this);
        // Waiting is free, so that the step limit does not depend on where the chunks were cut.
        source.spend(waiting ? 0 : 1);
      }
    } catch (LimitReached e) {
      limitError = source.errorAt(position, List.of(), e.problem());
      return Outcome.FAILED;
    }
    if (!waiting && value != null) {
      return Outcome.MATCHED;
    }
    // An error quotes the offending character, so a failure waits until that has been fed.
    return waiting || source.mayYetHave(expectations.offset())
        ? Outcome.NEEDS_TEXT
        : Outcome.FAILED;
  }

  /** Runs a step next, in place of the present one. */
  void enter(Step step) {
    next = step;
  }

  /** Runs a step next, and the continuation once that has matched or failed. */
  void enter(Step step, Step continuation) {
    if (continuations.size() >= Parser.MAX_DEPTH) {
      throw new LimitReached("more than " + Parser.MAX_DEPTH + " parsers are under way; nest the"
          + " text less deeply, or if the grammar recurses for a list or on the left, use many or"
          + " chainLeft");
    }
    continuations.push(continuation);
    next = step;
  }

  /** Stops until there is more text, and goes on with the given step then. */
  void await(Step retry) {
    next = retry;
    waiting = true;
  }

  void match(@Nullable Object result, int end) {
    value = requireNonNull(result, "a parser's function returned null; return an Optional instead");
    position = end;
  }

  void fail(String expected, int offset) {
    expect(expected, offset);
    fail();
  }

  void fail() {
    value = null;
  }

  /** Notes something that would have been accepted at an offset. */
  void expect(String expected, int offset) {
    if (offset >= expectations.offset()) {
      expectations = expectations.merge(Expectations.of(expected, offset));
    }
  }

  boolean matched() {
    return value != null;
  }

  Object value() {
    return requireNonNull(value);
  }

  /** Returns the results that a rule has had in this run, by the position where it started. */
  Map<Integer, Rule.Attempt> attemptsOf(Rule rule) {
    return attempts.computeIfAbsent(rule, unused -> new HashMap<>());
  }

  /** Describes the failure of the last run. */
  ParseError error() {
    return limitError != null ? limitError : expectations.toError(source);
  }
}
