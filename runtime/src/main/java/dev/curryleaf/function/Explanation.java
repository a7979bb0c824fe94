package dev.curryleaf.function;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The answer a predicate gave for one value, and why. Reading it runs no predicate again. */
public final class Explanation {
  /** Deeper lines are indented no further, which keeps the text linear in the size of the rule. */
  private static final int MAX_INDENT = 40;

  /** The rules that were reached, each before its parts. */
  private final List<Step> steps = new ArrayList<>();

  /** Evaluates {@code root}. The steps' parent links stand in for the call stack. */
  Explanation(Rule root, @Nullable Object value) {
    Step step = begin(root, null, value);
    while (step != null) {
      Rule rule = step.rule;
      if (!Rule.isSettled(rule.min, rule.max, step.passed, rule.parts.size() - step.tried)) {
        step = begin(rule.parts.get(step.tried++), step, step.subject);
        continue;
      }
      step.holds = rule.answer(step.subject, step.passed);
      for (int i = step.tried; i < rule.parts.size(); i++) {
        steps.add(new Step(rule.parts.get(i), step, true));
      }
      if (step.holds && step.parent != null) {
        step.parent.passed++;
      }
      step = step.parent;
    }
    for (Step reached : steps) {
      reached.decisive =
          !reached.skipped && (reached.parent == null || reached.parent.turnedOn(reached));
    }
  }

  private Step begin(Rule rule, @Nullable Step parent, @Nullable Object value) {
    Step step = new Step(rule, parent, false);
    step.subject = rule.subjectOfParts(value);
    steps.add(step);
    return step;
  }

  /** Returns what {@code test} returns for the value. */
  public boolean holds() {
    return steps.get(0).holds;
  }

  /**
   * Returns the descriptions of the leaves that decided the answer, left to right. Each is true of
   * the value if the predicate {@linkplain #holds() holds}, and false if not; so a leaf under a
   * negation, or under {@code neither}, comes with a {@code not}.
   */
  public List<String> reasons() {
    List<String> reasons = new ArrayList<>();
    for (Step step : steps) {
      if (step.decisive && step.tried == 0) {
        reasons.add((step.holds == holds() ? step.rule : step.rule.negate()).toString());
      }
    }
    return List.copyOf(reasons);
  }

  /**
   * Returns the tree of parts, one a line, each marked {@code [yes]}, {@code [no]} or
   * {@code [skipped]}.
   */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder();
    for (Step step : steps) {
      if (step.hasLine) {
        text.append(text.isEmpty() ? "" : "\n")
            .append("  ".repeat(Math.min(step.indent, MAX_INDENT)));
        text.append(step.skipped ? "[skipped] " : step.holds ? "[yes] " : "[no] ");
        text.append(step.tried == 0 ? step.rule : step.rule.operator);
        if (step.tried > 0 && step.rule.label != null) {
          text.append(' ').append(step.rule.label);
        }
      }
    }
    return text.toString();
  }

  private static final class Step {
    final Rule rule;
    final @Nullable Step parent;
    final boolean skipped;
    final boolean hasLine;
    final int indent;

    @Nullable
    Object subject;

    int tried;
    int passed;
    boolean holds;
    boolean decisive;

    Step(Rule rule, @Nullable Step parent, boolean skipped) {
      this.rule = rule;
      this.parent = parent;
      this.skipped = skipped;
      boolean continuesChain = parent != null && rule.isInfix() && rule.is(parent.rule.operator);
      this.hasLine = skipped || !(continuesChain || rule.is(Rule.COMPOSE));
      this.indent = parent == null ? 0 : parent.indent + (parent.hasLine ? 1 : 0);
    }

    /** Whether the whole answer turned on this step, and this step on {@code part}. */
    boolean turnedOn(Step part) {
      boolean needed = part.holds ? rule.min > 0 : rule.max < rule.parts.size();
      return decisive && (holds ? needed : part.holds == (passed > rule.max));
    }
  }
}
