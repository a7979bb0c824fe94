package dev.curryleaf.cel;

import dev.cel.bundle.Cel;
import dev.cel.common.ast.CelConstant;
import dev.cel.common.ast.CelExpr;
import dev.cel.common.navigation.CelNavigableAst;
import dev.cel.common.navigation.CelNavigableExpr;
import dev.cel.validator.CelAstValidator;
import java.time.LocalDate;
import java.time.format.DateTimeParseException;
import java.util.List;

/**
 * {@code date('2024-01-31')}, by which a rule writes a {@link LocalDate}, and the check of its
 * literals.
 */
final class DateFunction implements CelAstValidator {
  static final RuleFunction<LocalDate> FUNCTION = new RuleFunction<>(
      "date",
      List.of(RuleType.STRING),
      RuleType.of(LocalDate.class),
      arguments -> parse(RuleType.STRING.cast(arguments.get(0))));

  private static LocalDate parse(String text) {
    try {
      return LocalDate.parse(text);
    } catch (DateTimeParseException e) {
      throw new Fault("'" + text + "' is not a date; write year, month and day as in '2024-01-31'");
    }
  }

  @Override
  public void validate(CelNavigableAst ast, Cel cel, IssuesFactory issues) {
    for (CelExpr expr : ast.getRoot().allNodes().map(CelNavigableExpr::expr).toList()) {
      if (expr.callOrDefault().function().equals(FUNCTION.name())) {
        check(expr.call().args().get(0), issues);
      }
    }
  }

  private static void check(CelExpr argument, IssuesFactory issues) {
    if (argument.constantOrDefault().getKind() == CelConstant.Kind.STRING_VALUE) {
      try {
        parse(argument.constant().stringValue());
      } catch (Fault fault) {
        issues.addError(argument.id(), String.valueOf(fault.getMessage()));
      }
    }
  }
}
