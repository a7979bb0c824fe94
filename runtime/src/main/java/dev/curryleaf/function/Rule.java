package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * How a predicate was written: the tree behind {@code toString} and {@code explain}, shared by
 * boxed and primitive predicates. A predicate of several arguments gives its rule an array of them.
 *
 * <p>Every operator is a count. It holds when between {@link #min} and {@link #max} of its parts
 * do, so {@code and}, {@code or}, {@code not} and {@code atLeast} have one evaluator.
 */
final class Rule {
  static final String AND = "and";
  static final String OR = "or";
  static final String NOT = "not";
  static final String EACH = "each";
  static final String LEAF = "leaf";
  static final String COMPOSE = "compose";
  static final int UNLIMITED = Integer.MAX_VALUE;

  final String operator;
  final int min;
  final int max;
  final List<Rule> parts;

  /** What describes a leaf, or the number written in {@code atLeast(2, ...)} and its like. */
  final @Nullable Object label;

  /** The predicate of a leaf, or the function of a {@code compose}. */
  private final @Nullable Object code;

  private final boolean triesEveryPart;
  private final int depth;

  private Rule(
      String operator,
      int min,
      int max,
      List<Rule> parts,
      @Nullable Object label,
      @Nullable Object code) {
    this.operator = operator;
    this.min = min;
    this.max = max;
    this.parts = parts;
    this.label = label;
    this.code = code;
    this.triesEveryPart = operator.equals(EACH);
    int deepest = 0;
    for (Rule part : parts) {
      deepest = Math.max(deepest, part.depth);
    }
    this.depth = deepest + 1;
  }

  static Rule of(Predicate<?> predicate) {
    return predicate instanceof HasRule ruled ? ruled.rule() : leaf(predicate, predicate);
  }

  static Rule leaf(Object description, Predicate<?> predicate) {
    requireNonNull(predicate, "predicate is null");
    requireNonNull(description, "name is null");
    return new Rule(LEAF, 0, 0, List.of(), description, predicate);
  }

  static Rule counting(
      String operator, @Nullable Integer written, int min, int max, List<Rule> parts) {
    return new Rule(operator, min, max, parts, written, null);
  }

  Rule and(Rule other) {
    return counting(AND, null, 2, UNLIMITED, List.of(this, other));
  }

  Rule or(Rule other) {
    return counting(OR, null, 1, UNLIMITED, List.of(this, other));
  }

  Rule negate() {
    return is(NOT) ? parts.get(0) : counting(NOT, null, 0, 0, List.of(this));
  }

  Rule compose(Function<?, ?> before) {
    return new Rule(
        COMPOSE, 1, UNLIMITED, List.of(this), null, requireNonNull(before, "function is null"));
  }

  boolean is(String name) {
    return operator.equals(name);
  }

  boolean isInfix() {
    return is(AND) || is(OR);
  }

  /** Whether calling the parts recursively could overflow the stack. */
  boolean isDeep() {
    return depth > Chain.MAX_DEPTH;
  }

  /** Whether to try another part, when {@code passed} of the first {@code tried} have held. */
  boolean needsMore(int tried, int passed) {
    int untried = parts.size() - tried;
    boolean settled =
        passed > max || passed + untried < min || (passed >= min && passed + untried <= max);
    return triesEveryPart ? untried > 0 : !settled;
  }

  /** Returns the answer for {@code value}, once {@code passed} parts have settled it. */
  @SuppressWarnings("unchecked") // The combinators' signatures let in only predicates that fit.
  boolean answer(@Nullable Object value, int passed) {
    return is(LEAF)
        ? ((Predicate<@Nullable Object>) requireNonNull(code)).test(value)
        : passed >= min && passed <= max;
  }

  /** Returns what the parts are asked about when this rule is asked about {@code value}. */
  @SuppressWarnings("unchecked") // As above.
  @Nullable
  Object subjectOfParts(@Nullable Object value) {
    return is(COMPOSE)
        ? ((Function<@Nullable Object, ?>) requireNonNull(code)).apply(value)
        : value;
  }

  @Override
  public String toString() {
    return RuleText.of(this, "");
  }
}
