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

/**
 * Refuses what CEL would accept but could not check or run safely. It looks at a rule that is
 * parsed but not yet typed.
 */
final class ShapeChecks {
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

  /** Whether the rule indexes a list or a map. */
  boolean indexes() {
    return nodes.stream().anyMatch(expr -> expr.callOrDefault().function().equals("_[_]"));
  }

  ImmutableList<CelIssue> issues() {
    IssuesFactory issues = new IssuesFactory(ast);
    Patterns patterns = new Patterns();
    int computedKeyMaps = 0;
    for (CelExpr expr : nodes) {
      CelExpr.CelCall call = expr.callOrDefault();
      if (expr.getKind() == CelExpr.ExprKind.Kind.STRUCT) {
        issues.addError(expr.id(), "a rule cannot create an object; use a map");
      } else if (call.function().matches("\\.?matches") && !call.args().isEmpty()) {
        checkPattern(call.args().get(call.args().size() - 1), patterns, issues);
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

  private static void checkPattern(CelExpr pattern, Patterns patterns, IssuesFactory issues) {
    if (pattern.constantOrDefault().getKind() != CelConstant.Kind.STRING_VALUE) {
      issues.addError(pattern.id(), "the pattern of matches must be a string literal");
    } else {
      patterns
          .faultIn(pattern.constant().stringValue())
          .ifPresent(fault -> issues.addError(pattern.id(), fault));
    }
  }
}
