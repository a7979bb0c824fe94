package dev.curryleaf.cel;

import dev.cel.bundle.Cel;
import dev.cel.bundle.CelBuilder;
import dev.cel.bundle.CelFactory;
import dev.cel.common.CelAbstractSyntaxTree;
import dev.cel.common.CelIssue;
import dev.cel.common.CelOptions;
import dev.cel.common.CelValidationException;
import dev.cel.common.CelValidationResult;
import dev.cel.common.types.CelKind;
import dev.cel.common.types.CelType;
import dev.cel.common.types.CelTypes;
import dev.cel.common.types.NullableType;
import dev.cel.parser.CelStandardMacro;
import dev.cel.runtime.CelEvaluationException;
import dev.cel.validator.CelAstValidator;
import dev.cel.validator.CelValidator;
import dev.cel.validator.CelValidatorFactory;
import dev.cel.validator.validators.DurationLiteralValidator;
import dev.cel.validator.validators.TimestampLiteralValidator;
import dev.curryleaf.function.Fn1;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sets CEL up for one subject type, and takes rules through it: parse, check, validate, plan. */
final class RuleCompiler {
  static final String SUBJECT = "x";

  private static final System.Logger LOG = System.getLogger(CelRules.class.getName());
  private static final String BYTE_ORDER_MARK = "\ufeff";

  private final Codecs codecs;
  private final Codec subject;
  private final SubjectRecords records;
  private final RuleFunctions functions;
  private final Limits limits;
  private final Cel cel;
  private final CelValidator literalChecks;

  RuleCompiler(RuleType<?> subjectType, Codecs codecs, List<RuleFunction<?>> added, Limits limits) {
    this.codecs = codecs;
    this.limits = limits;
    subject = subjectType.codec(codecs);
    records = new SubjectRecords(subject);
    List<RuleFunction<?>> callable = new ArrayList<>(added);
    List<CelAstValidator> validators = new ArrayList<>(
        List.of(TimestampLiteralValidator.INSTANCE, DurationLiteralValidator.INSTANCE));
    // An application that has a function called date keeps the whole name.
    if (added.stream()
        .noneMatch(function -> function.name().equals(DateFunction.FUNCTION.name()))) {
      callable.add(DateFunction.FUNCTION);
      validators.add(new DateFunction());
    }
    functions = new RuleFunctions(callable, codecs, records);

    CelBuilder builder = CelFactory.plannerCelBuilder()
        .setOptions(CelOptions.current()
            .enableHeterogeneousNumericComparisons(true)
            .maxExpressionCodePointSize(limits.length())
            .maxParseRecursionDepth(limits.nesting())
            .comprehensionMaxIterations(limits.iterations())
            .build())
        .setStandardMacros(CelStandardMacro.STANDARD_MACROS)
        .setTypeProvider(records)
        .addVar(SUBJECT, subject.celType());
    functions.declareIn(builder);
    cel = builder.build();
    literalChecks = CelValidatorFactory.standardCelValidatorBuilder(cel)
        .addAstValidators(validators)
        .build();

    // CEL would report clashing declarations against every rule. This one is within any limits.
    CelValidationResult trial = cel.compile("1");
    if (trial.hasError()) {
      throw new IllegalArgumentException(
          "Rename a function: " + trial.getErrors().get(0).getMessage());
    }
  }

  <T extends @Nullable Object, R extends @Nullable Object> Fn1<T, R> compile(
      String text, RuleType<R> resultType) {
    Codec result = resultType.codec(codecs);
    result.requireWayBack("the result of a rule");
    String source = text.startsWith(BYTE_ORDER_MARK) ? text.substring(1) : text;
    CelAbstractSyntaxTree parsed = parse(source);
    ShapeChecks shape = new ShapeChecks(parsed);
    List<CelIssue> issues = shape.issues();
    if (!issues.isEmpty()) {
      throw Refusals.of(parsed.getSource(), issues);
    }
    CelAbstractSyntaxTree checked = check(parsed);
    accepted(literalChecks.validate(checked), Refusals::of);
    if (!fits(checked.getResultType(), result.celType())) {
      throw new InvalidRuleException(
          "The rule `" + source + "` gives " + CelTypes.format(checked.getResultType())
              + ", but must give " + resultType,
          1,
          1);
    }
    warnOfDoubts(source, checked);
    try {
      CelAbstractSyntaxTree runnable =
          shape.indexes() ? check(ConstantIndexes.hide(parsed, shape.loops())) : checked;
      return new CompiledRule<>(
          source,
          cel.createProgram(runnable),
          subject,
          value -> resultType.cast(result.fromCel(value)),
          limits,
          shape.loops());
    } catch (CelEvaluationException e) {
      throw new InvalidRuleException(
          "The rule `" + source + "` cannot run: " + e.getMessage(), 1, 1);
    }
  }

  private CelAbstractSyntaxTree parse(String source) {
    int length = source.codePointCount(0, source.length());
    if (length > limits.length()) {
      throw new InvalidRuleException(
          "The rule has " + length + " characters, over the limit of " + limits.length()
              + "; shorten it or raise maxLength",
          1,
          1);
    }
    if (source.isBlank()) {
      throw new InvalidRuleException("The rule is blank; write an expression in " + SUBJECT, 1, 1);
    }
    // CEL ends a comment only at \n, so with \r alone one would swallow the rest of the rule.
    String lines = source.replaceAll("\r(?!\n)", "\n");
    return accepted(cel.parse(lines, "rule"), result -> Refusals.ofSyntax(lines, result));
  }

  private void warnOfDoubts(String source, CelAbstractSyntaxTree checked) {
    for (String reason : ImpossibleLiterals.in(checked, subject, functions)) {
      warn(source, "has a string that never matches: " + reason);
    }
    if (source.indexOf(TypingSlips.UNDECODABLE) >= 0) {
      warn(
          source,
          "has U+FFFD, a sign of the wrong encoding; read its file in the one it was saved in");
    }
  }

  private static void warn(String source, String doubt) {
    LOG.log(System.Logger.Level.WARNING, "Rule `" + source + "` " + doubt);
  }

  private CelAbstractSyntaxTree check(CelAbstractSyntaxTree parsed) {
    return accepted(cel.check(parsed), result -> Refusals.ofTypes(result, records));
  }

  /**
   * Whether a rule of type {@code actual} can give a {@code wanted}. Where either is {@code dyn},
   * each result is checked instead.
   */
  private static boolean fits(CelType actual, CelType wanted) {
    if (actual instanceof NullableType nullable) {
      return fits(nullable.targetType(), wanted);
    }
    if (actual.kind() == CelKind.DYN || wanted.kind() == CelKind.DYN) {
      return true;
    }
    return actual.name().equals(wanted.name())
        && IntStream.range(0, wanted.parameters().size())
            .allMatch(i -> fits(actual.parameters().get(i), wanted.parameters().get(i)));
  }

  private static CelAbstractSyntaxTree accepted(
      CelValidationResult result, Function<CelValidationResult, InvalidRuleException> refusal) {
    try {
      return result.getAst();
    } catch (CelValidationException e) {
      throw refusal.apply(result);
    }
  }
}
