package dev.curryleaf.cel;

import dev.cel.common.CelAbstractSyntaxTree;
import dev.cel.common.CelMutableAst;
import dev.cel.common.ast.CelConstant;
import dev.cel.common.ast.CelExpr;
import dev.cel.common.ast.CelMutableExpr;
import dev.cel.common.ast.CelMutableExpr.CelMutableCall;
import dev.cel.common.navigation.CelNavigableMutableAst;
import dev.cel.common.navigation.CelNavigableMutableExpr;

/**
 * Rewrites {@code list[0]} as {@code list[dyn(0)]}. Given a constant index, CEL does not show the
 * list to its listener, which must charge it to the {@link WorkBudget} and refuse it if it is
 * {@link Unreadable}.
 */
final class ConstantIndexes {
  private ConstantIndexes() {}

  /**
   * In a rule that {@code loops}, {@code map['key']} stays, so that it costs no more work than
   * {@code map.key}.
   */
  static CelAbstractSyntaxTree hide(CelAbstractSyntaxTree parsed, boolean loops) {
    CelMutableAst ast = CelMutableAst.fromCelAst(parsed);
    CelNavigableMutableExpr root = CelNavigableMutableAst.fromAst(ast).getRoot();
    long id = root.maxId();
    for (CelMutableExpr expr :
        root.allNodes().map(CelNavigableMutableExpr::expr).toList()) {
      if (expr.getKind() == CelExpr.ExprKind.Kind.CALL && expr.call().function().equals("_[_]")) {
        CelMutableExpr index = expr.call().args().get(1);
        if (index.getKind() == CelExpr.ExprKind.Kind.CONSTANT
            && !(loops && index.constant().getKind() == CelConstant.Kind.STRING_VALUE)) {
          expr.call().setArg(1, CelMutableExpr.ofCall(++id, CelMutableCall.create("dyn", index)));
        }
      }
    }
    return ast.toParsedAst(true);
  }
}
