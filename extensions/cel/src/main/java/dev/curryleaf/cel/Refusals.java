package dev.curryleaf.cel;

import com.google.common.collect.ImmutableList;
import dev.cel.common.CelIssue;
import dev.cel.common.CelSource;
import dev.cel.common.CelSourceLocation;
import dev.cel.common.CelValidationResult;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/**
 * Turns CEL's errors into an {@link InvalidRuleException}, adding the cause where we can tell it.
 */
final class Refusals {
  /** One wrong encoding makes a slip of every other character. */
  private static final int MAX_SLIPS = 5;

  private static final Pattern UNDEFINED_FIELD = Pattern.compile("undefined field '(\\w+)'");
  private static final Pattern UNDECLARED = Pattern.compile("undeclared reference to '(\\w+)'");
  private static final Pattern OPERAND_TYPES =
      Pattern.compile("no matching overload for '_\\W+_' applied to '\\((.*?)\\)'");

  private Refusals() {}

  /** A slip throws the parser off, so of its errors only those before the first slip are kept. */
  static InvalidRuleException ofSyntax(String rule, CelValidationResult result) {
    CelSource source = result.getSource();
    List<CelIssue> slips = TypingSlips.in(rule).stream()
        .limit(MAX_SLIPS)
        .map(slip -> CelIssue.formatError(
            source.getOffsetLocation(slip.offset()).orElse(CelSourceLocation.NONE), slip.message()))
        .toList();
    if (slips.isEmpty()) {
      return of(result);
    }
    CelSourceLocation firstSlip = slips.get(0).getSourceLocation();
    Stream<CelIssue> earlier = result.getErrors().stream()
        .filter(error -> error.getSourceLocation().compareTo(firstSlip) < 0);
    return of(source, Stream.concat(earlier, slips.stream()).toList());
  }

  static InvalidRuleException ofTypes(CelValidationResult result, SubjectRecords records) {
    return of(
        result.getSource(),
        result.getErrors().stream()
            .map(error -> CelIssue.formatError(
                error.getSourceLocation(), explain(error.getMessage(), records)))
            .toList());
  }

  private static String explain(String message, SubjectRecords records) {
    Matcher field = UNDEFINED_FIELD.matcher(message);
    if (field.find()) {
      return String.join(
          "; ",
          Stream.concat(Stream.of(message), records.whyHidden(field.group(1)).stream())
              .toList());
    }
    Matcher name = UNDECLARED.matcher(message);
    if (name.find()) {
      String word = name.group(1).toLowerCase(Locale.ROOT);
      return switch (word) {
        case "true", "false", "null", RuleCompiler.SUBJECT -> message + "; write `" + word + "`";
        case "not" -> message + "; write `!`";
        default -> message;
      };
    }
    Matcher operands = OPERAND_TYPES.matcher(message);
    return operands.find() ? message + adviceOn(operands.group(1)) : message;
  }

  private static String adviceOn(String operandTypes) {
    if (operandTypes.contains("double") && operandTypes.contains("int")) {
      return "; CEL converts no numbers by itself, so write 1.0 for 1, or use double()";
    }
    if (operandTypes.toLowerCase(Locale.ROOT).contains("timestamp")
        && operandTypes.contains("string")) {
      return "; write date('2024-01-31') or timestamp('2024-01-31T12:00:00Z')";
    }
    return "";
  }

  static InvalidRuleException of(CelSource source, List<CelIssue> errors) {
    return of(new CelValidationResult(source, ImmutableList.copyOf(errors)));
  }

  static InvalidRuleException of(CelValidationResult result) {
    CelSourceLocation first = result.getErrors().stream()
        .map(CelIssue::getSourceLocation)
        .filter(location -> location.getLine() > 0)
        .min(Comparator.naturalOrder())
        .orElse(CelSourceLocation.of(1, 0));
    return new InvalidRuleException(
        result.getErrorString(), first.getLine(), first.getColumn() + 1);
  }
}
