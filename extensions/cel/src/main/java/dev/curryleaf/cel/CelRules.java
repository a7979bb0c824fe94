package dev.curryleaf.cel;

import static java.util.Objects.requireNonNull;

import dev.curryleaf.function.Fn1;
import dev.curryleaf.function.Pred;
import org.jspecify.annotations.Nullable;

/**
 * Compiles rules, given as CEL text about a subject called {@code x}, into predicates and
 * functions.
 *
 * <pre>{@code
 * Pred<Integer> positive = CelRules.over(Integer.class).predicate("x > 0");
 * }</pre>
 *
 * <p>A rule can reach the subject, CEL's standard functions, {@code date} and those added to the
 * {@linkplain #builder builder}, and nothing else. Instances are immutable and thread-safe, as are
 * the rules they compile if the added functions are.
 *
 * @param <T> the subject
 */
public final class CelRules<T extends @Nullable Object> {
  private final RuleCompiler compiler;

  CelRules(RuleCompiler compiler) {
    this.compiler = compiler;
  }

  /** As {@link #over(RuleType)}, for a class that {@link RuleType#of} accepts. */
  public static <T> CelRules<T> over(Class<T> subject) {
    return builder(subject).build();
  }

  /**
   * Returns a compiler of rules about {@code subject}, with the default limits and no added
   * functions.
   */
  public static <T extends @Nullable Object> CelRules<T> over(RuleType<T> subject) {
    return builder(subject).build();
  }

  /** As {@link #builder(RuleType)}, for a class that {@link RuleType#of} accepts. */
  public static <T> CelRulesBuilder<T> builder(Class<T> subject) {
    return builder(RuleType.of(subject));
  }

  /** Starts a compiler of rules about {@code subject}, to add functions or change limits. */
  public static <T extends @Nullable Object> CelRulesBuilder<T> builder(RuleType<T> subject) {
    return new CelRulesBuilder<>(requireNonNull(subject, "subject type is null"));
  }

  /**
   * Compiles a rule that gives a {@code bool}. The predicate prints as {@code source}, and throws
   * {@link RuleFailedException} for a subject on which the rule has no answer.
   *
   * @throws InvalidRuleException if the rule is blank, malformed, ill-typed or over a limit
   */
  public Pred<T> predicate(String source) {
    Fn1<T, Boolean> rule = transform(source, RuleType.BOOLEAN);
    return Pred.of(rule.toString(), rule::apply);
  }

  /** As {@link #transform(String, RuleType)}, for a class that {@link RuleType#of} accepts. */
  public <R> Fn1<T, R> transform(String source, Class<R> result) {
    return transform(source, RuleType.of(result));
  }

  /**
   * Compiles a rule that gives a {@code result}. The function prints as {@code source}, and throws
   * {@link RuleFailedException} for a subject on which the rule has no answer.
   *
   * @throws InvalidRuleException if the rule is blank, malformed, ill-typed or over a limit
   * @throws IllegalArgumentException if {@code result} is a converted type with no way back
   */
  public <R extends @Nullable Object> Fn1<T, R> transform(String source, RuleType<R> result) {
    return compiler.compile(
        requireNonNull(source, "rule is null"), requireNonNull(result, "result type is null"));
  }
}
