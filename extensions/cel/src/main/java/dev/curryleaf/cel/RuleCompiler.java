package dev.curryleaf.cel;

import com.google.common.collect.ImmutableList;
import dev.cel.bundle.Cel;
import dev.cel.bundle.CelBuilder;
import dev.cel.bundle.CelFactory;
import dev.cel.checker.CelStandardDeclarations;
import dev.cel.common.CelAbstractSyntaxTree;
import dev.cel.common.CelFunctionDecl;
import dev.cel.common.CelIssue;
import dev.cel.common.CelOptions;
import dev.cel.common.CelSourceLocation;
import dev.cel.common.CelValidationException;
import dev.cel.common.CelValidationResult;
import dev.cel.common.types.CelKind;
import dev.cel.common.types.CelType;
import dev.cel.common.types.CelTypes;
import dev.cel.common.types.NullableType;
import dev.cel.parser.CelStandardMacro;
import dev.cel.runtime.CelEvaluationException;
import dev.cel.runtime.CelFunctionBinding;
import dev.cel.validator.CelValidator;
import dev.cel.validator.CelValidatorFactory;
import dev.cel.validator.validators.DurationLiteralValidator;
import dev.cel.validator.validators.RegexLiteralValidator;
import dev.cel.validator.validators.TimestampLiteralValidator;
import dev.curryleaf.function.Fn1;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Sets CEL up for one subject type, and takes rules through it: parse, check, validate, plan. */
final class RuleCompiler {
  static final String SUBJECT = "x";

  private final Codec subject;
  private final Limits limits;
  private final Cel cel;
  private final CelValidator literalChecks;

  RuleCompiler(RuleType<?> subject, List<RuleFunction<?>> functions, Limits limits) {
    this.subject = subject.codec;
    this.limits = limits;
    SubjectRecords records = new SubjectRecords(subject.codec);
    CelBuilder builder = CelFactory.plannerCelBuilder()
        .setOptions(CelOptions.current()
            .enableHeterogeneousNumericComparisons(true)
            .maxExpressionCodePointSize(limits.length())
            .maxParseRecursionDepth(limits.nesting())
            .comprehensionMaxIterations(limits.iterations())
            .build())
        .setStandardMacros(CelStandardMacro.STANDARD_MACROS)
        .setTypeProvider(records)
        .addVar(SUBJECT, subject.codec.celType());
    declare(functions, records, builder);
    cel = builder.build();
    literalChecks = CelValidatorFactory.standardCelValidatorBuilder(cel)
        .addAstValidators(
            RegexLiteralValidator.INSTANCE,
            TimestampLiteralValidator.INSTANCE,
            DurationLiteralValidator.INSTANCE)
        .build();

    // CEL would report clashing declarations against every rule.
    CelValidationResult trial = cel.compile("true");
    if (trial.hasError()) {
      throw new IllegalArgumentException(
          "Rename a function: " + trial.getErrors().get(0).getMessage());
    }
  }

  private static void declare(
      List<RuleFunction<?>> functions, SubjectRecords records, CelBuilder builder) {
    Set<String> signatures = new HashSet<>();
    Map<String, List<RuleFunction<?>>> byName = new LinkedHashMap<>();
    for (RuleFunction<?> function : functions) {
      if (!signatures.add(function.signature())) {
        throw new IllegalArgumentException(
            "Rename a function: " + function.signature() + " was added twice");
      }
      function.parameters().forEach(type -> records.requireKnown(type.codec, function.name()));
      records.requireKnown(function.result().codec, function.name());
      byName.computeIfAbsent(function.name(), name -> new ArrayList<>()).add(function);
    }
    byName.forEach((name, overloads) -> {
      builder.addFunctionDeclarations(CelFunctionDecl.newFunctionDeclaration(
          name, overloads.stream().map(RuleFunction::declaration).toList()));
      List<CelFunctionBinding> bindings =
          overloads.stream().map(RuleFunction::binding).toList();
      // A group lets a dyn argument pick its overload, but claims the whole name.
      builder.addFunctionBindings(
          isStandard(name) ? bindings : CelFunctionBinding.fromOverloads(name, bindings));
    });
  }

  private static boolean isStandard(String name) {
    return Arrays.stream(CelStandardDeclarations.StandardFunction.values())
        .anyMatch(function -> function.functionName().equals(name));
  }

  <T extends @Nullable Object, R extends @Nullable Object> Fn1<T, R> compile(
      String source, RuleType<R> result) {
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
    CelAbstractSyntaxTree parsed = accepted(cel.parse(source, "rule"));
    ShapeChecks shape = new ShapeChecks(parsed);
    ImmutableList<CelIssue> issues = shape.issues();
    if (!issues.isEmpty()) {
      throw refusal(new CelValidationResult(parsed.getSource(), issues));
    }
    CelAbstractSyntaxTree checked = accepted(cel.check(parsed));
    accepted(literalChecks.validate(checked));
    if (!fits(checked.getResultType(), result.codec.celType())) {
      throw new InvalidRuleException(
          "The rule `" + source + "` gives " + CelTypes.format(checked.getResultType())
              + ", but must give " + result,
          1,
          1);
    }
    try {
      CelAbstractSyntaxTree runnable =
          shape.loops() ? accepted(cel.check(WorkBudget.exposeIndexedLists(parsed))) : checked;
      return new CompiledRule<>(
          source, cel.createProgram(runnable), subject, result, limits, shape.loops());
    } catch (CelEvaluationException e) {
      throw new InvalidRuleException(
          "The rule `" + source + "` cannot run: " + e.getMessage(), 1, 1);
    }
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

  private static CelAbstractSyntaxTree accepted(CelValidationResult result) {
    try {
      return result.getAst();
    } catch (CelValidationException e) {
      throw refusal(result);
    }
  }

  private static InvalidRuleException refusal(CelValidationResult result) {
    CelSourceLocation first = result.getErrors().stream()
        .map(CelIssue::getSourceLocation)
        .filter(location -> location.getLine() > 0)
        .min(Comparator.naturalOrder())
        .orElse(CelSourceLocation.of(1, 0));
    return new InvalidRuleException(
        result.getErrorString(), first.getLine(), first.getColumn() + 1);
  }
}
