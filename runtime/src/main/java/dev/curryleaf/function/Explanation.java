package dev.curryleaf.function;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The answer a predicate gave for one value, and why. Reading it runs no predicate again. */
public final class Explanation {
  /** Deeper lines are indented no further, which keeps the text linear in the size of the rule. */
  private static final int MAX_INDENT = 40;

  private final Verdict verdict;

  Explanation(Rule rule, @Nullable Object value) {
    this(Verdict.of(rule, value));
  }

  private Explanation(Verdict verdict) {
    // A composed predicate is explained as the one that it was made from.
    Verdict shown = verdict;
    while (shown.rule.is(Rule.COMPOSE) && !shown.skipped) {
      shown = shown.parts.get(0);
    }
    this.verdict = shown;
  }

  /** Returns what {@code test} returns for the value, or false for a part that was skipped. */
  public boolean holds() {
    return verdict.holds;
  }

  /** Returns whether this part was not tried, because the answer was known without it. */
  public boolean wasSkipped() {
    return verdict.skipped;
  }

  /** Returns the text of the predicate that this explains, such as {@code isEven and isSmall}. */
  public String description() {
    return verdict.rule.toString();
  }

  /**
   * Returns the explanations of the operands, left to right. {@code a.and(b).and(c)} has three, and
   * a negation has one. A leaf has none, and nor has a part that was skipped.
   */
  public List<Explanation> parts() {
    List<Explanation> parts = new ArrayList<>();
    Deque<Verdict> pending = new ArrayDeque<>();
    pushAll(pending, verdict.parts);
    while (!pending.isEmpty()) {
      Verdict part = pending.pop();
      boolean continuesChain = part.rule.isInfix() && part.rule.is(verdict.rule.operator);
      if (continuesChain && !part.skipped) {
        pushAll(pending, part.parts);
      } else {
        parts.add(new Explanation(part));
      }
    }
    return List.copyOf(parts);
  }

  /**
   * Returns the descriptions of the leaves that decided the answer, left to right. Each is true of
   * the value if the predicate {@linkplain #holds() holds}, and false if not; so a leaf under a
   * negation, or under {@code neither}, comes with a {@code not}. A skipped part has no reasons.
   */
  public List<String> reasons() {
    List<String> reasons = new ArrayList<>();
    Deque<Verdict> pending = new ArrayDeque<>(wasSkipped() ? List.of() : List.of(verdict));
    while (!pending.isEmpty()) {
      Verdict next = pending.pop();
      if (next.triedParts()) {
        pushAll(pending, next.parts.stream().filter(next::wasDecidedBy).toList());
      } else {
        reasons.add((next.holds == holds() ? next.rule : next.rule.negate()).toString());
      }
    }
    return List.copyOf(reasons);
  }

  /** Throws what {@link Pred#require} promises, unless the predicate holds. */
  void require() {
    if (!holds()) {
      throw new IllegalArgumentException("Requirement not met: " + String.join(", ", reasons()));
    }
  }

  /**
   * Returns the tree of parts, one a line, each marked {@code [yes]}, {@code [no]} or
   * {@code [skipped]}.
   */
  @Override
  public String toString() {
    record Line(Explanation part, int depth) {}
    StringJoiner text = new StringJoiner("\n");
    Deque<Line> pending = new ArrayDeque<>(List.of(new Line(this, 0)));
    while (!pending.isEmpty()) {
      Line line = pending.pop();
      text.add("  ".repeat(Math.min(line.depth, MAX_INDENT)) + line.part.heading());
      pushAll(
          pending,
          line.part.parts().stream().map(part -> new Line(part, line.depth + 1)).toList());
    }
    return text.toString();
  }

  private String heading() {
    String mark = wasSkipped() ? "[skipped] " : holds() ? "[yes] " : "[no] ";
    if (!verdict.triedParts()) {
      return mark + description();
    }
    Rule rule = verdict.rule;
    return mark + rule.operator + (rule.label == null ? "" : " " + rule.label);
  }

  /** Pushes {@code items} so that the first is on top. The walks use a stack, not recursion. */
  private static <E> void pushAll(Deque<E> stack, List<E> items) {
    for (int i = items.size() - 1; i >= 0; i--) {
      stack.push(items.get(i));
    }
  }
}
