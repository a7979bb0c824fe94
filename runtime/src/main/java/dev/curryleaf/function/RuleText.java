package dev.curryleaf.function;

import static java.util.Objects.requireNonNull;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;

/** Writes a {@link Rule} as text, without recursion. */
final class RuleText {
  private static final List<String> LOOSE_OPERATORS = List.of(" and ", " or ", "&&", "||", " ? ");

  private RuleText() {}

  /**
   * Returns the text of {@code root} as an operand of {@code operator}, which is empty when it
   * stands alone.
   */
  static String of(Rule root, String operator) {
    StringBuilder text = new StringBuilder();
    Deque<Object> pending = new ArrayDeque<>(); // Rules and the text between them, next on top.
    pushOperand(pending, root, operator);
    while (!pending.isEmpty()) {
      Object next = pending.pop();
      if (!(next instanceof Rule rule)) {
        text.append(next);
      } else if (rule.isInfix()) {
        pushOperand(pending, rule.parts.get(1), rule.operator);
        pending.push(rule.is(Rule.AND) ? " and " : " or ");
        pushOperand(pending, rule.parts.get(0), rule.operator);
      } else if (rule.is(Rule.NOT)) {
        text.append("not ");
        pushOperand(pending, rule.parts.get(0), Rule.NOT);
      } else {
        text.append(rule.operator).append('(').append(rule.label == null ? "" : rule.label);
        pending.push(")");
        for (int i = rule.parts.size() - 1; i >= 0; i--) {
          pushOperand(pending, rule.parts.get(i), "");
          pending.push(i > 0 || rule.label != null ? ", " : "");
        }
      }
    }
    return text.toString();
  }

  private static void pushOperand(Deque<Object> pending, Rule operand, String operator) {
    Rule rule = operand;
    while (rule.is(Rule.COMPOSE)) {
      rule = rule.parts.get(0);
    }
    String leaf = rule.is(Rule.LEAF) ? describe(requireNonNull(rule.label)) : null;
    boolean bracket = !operator.isEmpty()
        && (leaf != null ? readsAsSeveral(leaf) : rule.isInfix() && !rule.is(operator));
    pending.push(bracket ? ")" : "");
    pending.push(leaf != null ? leaf : rule);
    pending.push(bracket ? "(" : "");
  }

  /**
   * Returns the leaf's own text, or a stand-in where that would be {@code Object}'s, which differs
   * on every run.
   */
  private static String describe(Object leaf) {
    Class<?> type = leaf.getClass();
    String text = String.valueOf(leaf.toString());
    if (!text.startsWith(type.getName() + "@")) {
      return text;
    }
    return type.isSynthetic() || type.isAnonymousClass() ? "<lambda>" : type.getSimpleName();
  }

  /**
   * Whether a name such as {@code tall or wide} has an operator outside all quotes and brackets.
   */
  private static boolean readsAsSeveral(String text) {
    int open = 0;
    boolean quoted = false;
    for (int i = 0; i < text.length(); i++) {
      char c = text.charAt(i);
      if (c == '\\') {
        i++;
      } else if (c == '"') {
        quoted = !quoted;
      } else if (!quoted) {
        open += c == '(' ? 1 : c == ')' ? -1 : 0;
        for (String operator : LOOSE_OPERATORS) {
          if (open == 0 && text.startsWith(operator, i)) {
            return true;
          }
        }
      }
    }
    return false;
  }
}
