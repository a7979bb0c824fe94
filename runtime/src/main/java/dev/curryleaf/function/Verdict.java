package dev.curryleaf.function;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** What one {@link Rule} answered for one value, with the verdicts of its parts. */
final class Verdict {
  final Rule rule;
  final boolean skipped;

  /** Those that were tried, then those that were skipped. A skipped verdict has none. */
  final List<Verdict> parts = new ArrayList<>();

  boolean holds;
  private int tried;
  private int passed;

  private Verdict(Rule rule, boolean skipped) {
    this.rule = rule;
    this.skipped = skipped;
  }

  /** A verdict that is still being reached, and the value that its parts are asked about. */
  private record Open(Verdict verdict, @Nullable Object subject) {
    static Open of(Rule rule, @Nullable Object value) {
      return new Open(new Verdict(rule, false), rule.subjectOfParts(value));
    }
  }

  /** Evaluates {@code root} without recursion, so that it may be of any depth. */
  static Verdict of(Rule root, @Nullable Object value) {
    Deque<Open> enclosing = new ArrayDeque<>();
    Open open = Open.of(root, value);
    while (true) {
      Verdict verdict = open.verdict;
      if (verdict.rule.needsMore(verdict.tried, verdict.passed)) {
        enclosing.push(open);
        open = Open.of(verdict.rule.parts.get(verdict.tried), open.subject);
        continue;
      }
      verdict.settle(open.subject);
      if (enclosing.isEmpty()) {
        return verdict;
      }
      open = enclosing.pop();
      open.verdict.addTried(verdict);
    }
  }

  private void addTried(Verdict part) {
    parts.add(part);
    tried++;
    passed += part.holds ? 1 : 0;
  }

  private void settle(@Nullable Object subject) {
    holds = rule.answer(subject, passed);
    for (int i = tried; i < rule.parts.size(); i++) {
      parts.add(new Verdict(rule.parts.get(i), true));
    }
  }

  /** False for a leaf, and for a count such as {@code atLeast(3, a, b)} that needed no part. */
  boolean triedParts() {
    return tried > 0;
  }

  /** Whether {@code part} is one of the reasons for this answer. */
  boolean wasDecidedBy(Verdict part) {
    if (part.skipped) {
      return false;
    }
    if (holds) {
      // Those that held were needed to reach a minimum, and the others to stay under a maximum.
      return part.holds ? rule.min > 0 : rule.max < rule.parts.size();
    }
    boolean tooManyHeld = passed > rule.max;
    return part.holds == tooManyHeld;
  }
}
