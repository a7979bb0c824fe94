package dev.curryleaf.cel;

import com.google.common.collect.ImmutableList;
import dev.cel.common.CelAbstractSyntaxTree;
import dev.cel.common.CelIssue;
import dev.cel.common.ast.CelConstant;
import dev.cel.common.ast.CelExpr;
import dev.cel.common.navigation.CelNavigableAst;
import dev.cel.common.navigation.CelNavigableExpr;
import dev.cel.validator.CelAstValidator.IssuesFactory;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * Refuses what CEL would accept but could not check or run safely. It looks at a rule that is
 * parsed but not yet typed.
 */
final class ShapeChecks {
  /**
   * A counted repeat. The first group is present if it repeats a group or a quoted run, which can
   * hold other repeats.
   */
  private static final Pattern REPEAT = Pattern.compile("(\\)|\\\\E)?\\{(?:\\d+,)?(\\d+),?}");

  private static final int MAX_PATTERN_SIZE = 1_000_000;

  /**
   * Through a macro's variable, each of these can double the size of a type, and with it the time
   * to check it.
   */
  private static final int MAX_COMPUTED_KEY_MAPS = 8;

  private final CelNavigableAst ast;
  private final List<CelExpr> nodes;

  ShapeChecks(CelAbstractSyntaxTree parsed) {
    ast = CelNavigableAst.fromAst(parsed);
    nodes = ast.getRoot().allNodes().map(CelNavigableExpr::expr).toList();
  }

  /** Whether the rule has a macro that iterates. */
  boolean loops() {
    return nodes.stream().anyMatch(expr -> expr.getKind() == CelExpr.ExprKind.Kind.COMPREHENSION);
  }

  ImmutableList<CelIssue> issues() {
    IssuesFactory issues = new IssuesFactory(ast);
    int computedKeyMaps = 0;
    for (CelExpr expr : nodes) {
      CelExpr.CelCall call = expr.callOrDefault();
      if (expr.getKind() == CelExpr.ExprKind.Kind.STRUCT) {
        issues.addError(expr.id(), "a rule cannot create an object; use a map");
      } else if (call.function().matches("\\.?matches") && !call.args().isEmpty()) {
        checkPattern(call.args().get(call.args().size() - 1), issues);
      } else if (hasComputedKey(expr)
          && ++computedKeyMaps == MAX_COMPUTED_KEY_MAPS + 1
          && loops()) {
        issues.addError(
            expr.id(),
            "a rule with macros can have at most " + MAX_COMPUTED_KEY_MAPS
                + " maps with computed keys");
      }
    }
    return issues.getIssues();
  }

  private static boolean hasComputedKey(CelExpr expr) {
    return expr.mapOrDefault().entries().stream()
        .anyMatch(entry -> entry.key().getKind() != CelExpr.ExprKind.Kind.CONSTANT);
  }

  /** RE2/J writes out every counted repeat before anything can limit its size. */
  private static void checkPattern(CelExpr pattern, IssuesFactory issues) {
    if (pattern.constantOrDefault().getKind() != CelConstant.Kind.STRING_VALUE) {
      issues.addError(pattern.id(), "the pattern of matches must be a string literal");
    } else if (sizeAtMost(pattern.constant().stringValue()) > MAX_PATTERN_SIZE) {
      issues.addError(
          pattern.id(),
          "the counted repeats of this pattern make it too large; use + or * for the longest");
    }
  }

  private static double sizeAtMost(String pattern) {
    double groups = 1;
    double single = 1;
    for (Matcher repeat = REPEAT.matcher(pattern); repeat.find(); ) {
      double count = Math.max(1, Double.parseDouble(repeat.group(2)));
      if (repeat.group(1) == null) {
        single = Math.max(single, count);
      } else {
        groups *= count;
      }
    }
    return pattern.length() * groups * single;
  }
}
