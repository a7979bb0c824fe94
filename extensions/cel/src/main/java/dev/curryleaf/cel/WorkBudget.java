package dev.curryleaf.cel;

import dev.cel.common.ast.CelExpr;
import dev.cel.common.values.CelByteString;
import java.util.Collection;
import java.util.Map;

/**
 * Limits the size of all the values that one evaluation handles.
 *
 * <p>Counting iterations is not enough: each {@code .map(s, s + s)} of a chain doubles a string in
 * one, and CEL walks the whole of a list each time a rule names it.
 */
final class WorkBudget {
  private static final String ACCUMULATOR = "@result";

  /**
   * Text inside a list or map is at most compared, never copied, so this many characters count as
   * one.
   */
  private static final int NESTED_CHARACTERS_PER_UNIT = 16;

  private final int limit;
  private long spent;

  WorkBudget(int limit) {
    this.limit = limit;
  }

  /** Counts the value that {@code expr} gave. */
  void spend(CelExpr expr, Object value) {
    if (!passesOn(expr)) {
      charge(value, 1);
    }
  }

  /**
   * Whether {@code expr} only hands on what has been charged, as a macro does with its growing
   * result.
   */
  private static boolean passesOn(CelExpr expr) {
    return switch (expr.callOrDefault().function()) {
      case "_?_:_" -> true;
      case "_+_" -> isAccumulator(expr.call().args().get(0));
      default -> isAccumulator(expr);
    };
  }

  static boolean isAccumulator(CelExpr expr) {
    return expr.identOrDefault().name().equals(ACCUMULATOR);
  }

  private void charge(Object value, int charactersPerUnit) {
    int characters = value instanceof String text
        ? text.length()
        : value instanceof CelByteString bytes ? bytes.size() : 0;
    spent += 1 + characters / charactersPerUnit;
    if (spent > limit) {
      throw new Fault("it handled more than " + limit
          + " elements and characters; simplify it or raise maxWork");
    }
    if (value instanceof Collection<?> items) {
      items.forEach(item -> charge(item, NESTED_CHARACTERS_PER_UNIT));
    } else if (value instanceof Map<?, ?> map) {
      map.forEach((key, item) -> {
        charge(key, NESTED_CHARACTERS_PER_UNIT);
        charge(item, NESTED_CHARACTERS_PER_UNIT);
      });
    }
  }
}
