package dev.curryleaf.cel;

import static java.util.Objects.requireNonNull;

import com.google.errorprone.annotations.CanIgnoreReturnValue;
import dev.curryleaf.function.Fn3;
import dev.curryleaf.function.Pred3;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.BiPredicate;
import java.util.function.Function;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * Collects the types, functions and limits of a {@link CelRules}. It is not thread-safe.
 *
 * <p>A name can be added several times with different parameter types. The {@code add} methods
 * throw {@link IllegalArgumentException} for a name that a rule could not call.
 *
 * @param <T> the subject
 */
public final class CelRulesBuilder<T extends @Nullable Object> {
  /** CEL's own default. Its parser recurses, so more could overflow the stack. */
  private static final int DEEPEST_SAFE_NESTING = 250;

  private final RuleType<T> subjectType;
  private final List<RuleFunction<?>> functions = new ArrayList<>();
  private final Map<Class<?>, RuleType<?>> types = new LinkedHashMap<>();
  private int maxLength = 4_096;
  private int maxNesting = 32;
  private int maxIterations = 10_000;
  private int maxWork = 10_000_000;

  CelRulesBuilder(RuleType<T> subjectType) {
    this.subjectType = subjectType;
  }

  /**
   * Lets rules read a {@linkplain RuleType#converted converted} type, and its subtypes, wherever it
   * occurs in the components of a record or as a value of {@link RuleType#ANY}. There it replaces
   * the way that rules would otherwise see that class.
   *
   * <pre>{@code
   * addType(RuleType.converted(Currency.class, RuleType.STRING, Currency::getCurrencyCode))
   * }</pre>
   *
   * @throws IllegalArgumentException if {@code type} is not converted, or its class was added
   *     before
   */
  @CanIgnoreReturnValue
  public CelRulesBuilder<T> addType(RuleType<?> type) {
    Class<?> converted = requireNonNull(type, "type is null").convertedClass;
    if (converted == null) {
      throw new IllegalArgumentException(
          "Rules already know " + type + "; addType takes a type made by RuleType.converted");
    }
    if (types.putIfAbsent(converted, type) != null) {
      throw new IllegalArgumentException(converted.getTypeName() + " was added twice; keep one");
    }
    return this;
  }

  /** Lets rules call {@code function} as {@code name(a)}. */
  @CanIgnoreReturnValue
  public <A extends @Nullable Object, R extends @Nullable Object> CelRulesBuilder<T> addFunction(
      String name, RuleType<A> a, RuleType<R> result, Function<? super A, ? extends R> function) {
    requireNonNull(function, "function is null");
    return add(
        name, Arrays.asList(a), result, arguments -> function.apply(a.cast(arguments.get(0))));
  }

  /** Lets rules call {@code function} as {@code name(a, b)}. */
  @CanIgnoreReturnValue
  public <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      CelRulesBuilder<T> addFunction(
          String name,
          RuleType<A> a,
          RuleType<B> b,
          RuleType<R> result,
          BiFunction<? super A, ? super B, ? extends R> function) {
    requireNonNull(function, "function is null");
    return add(
        name,
        Arrays.asList(a, b),
        result,
        arguments -> function.apply(a.cast(arguments.get(0)), b.cast(arguments.get(1))));
  }

  /** Lets rules call {@code function} as {@code name(a, b, c)}. */
  @CanIgnoreReturnValue
  public <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      CelRulesBuilder<T> addFunction(
          String name,
          RuleType<A> a,
          RuleType<B> b,
          RuleType<C> c,
          RuleType<R> result,
          Fn3<? super A, ? super B, ? super C, ? extends R> function) {
    requireNonNull(function, "function is null");
    return add(
        name,
        Arrays.asList(a, b, c),
        result,
        arguments -> function.apply(
            a.cast(arguments.get(0)), b.cast(arguments.get(1)), c.cast(arguments.get(2))));
  }

  /** Lets rules call {@code predicate} as {@code name(a)}. */
  @CanIgnoreReturnValue
  public <A extends @Nullable Object> CelRulesBuilder<T> addPredicate(
      String name, RuleType<A> a, Predicate<? super A> predicate) {
    requireNonNull(predicate, "predicate is null");
    return addFunction(name, a, RuleType.BOOLEAN, predicate::test);
  }

  /** Lets rules call {@code predicate} as {@code name(a, b)}. */
  @CanIgnoreReturnValue
  public <A extends @Nullable Object, B extends @Nullable Object> CelRulesBuilder<T> addPredicate(
      String name, RuleType<A> a, RuleType<B> b, BiPredicate<? super A, ? super B> predicate) {
    requireNonNull(predicate, "predicate is null");
    return addFunction(name, a, b, RuleType.BOOLEAN, predicate::test);
  }

  /** Lets rules call {@code predicate} as {@code name(a, b, c)}. */
  @CanIgnoreReturnValue
  public <A extends @Nullable Object, B extends @Nullable Object, C extends @Nullable Object>
      CelRulesBuilder<T> addPredicate(
          String name,
          RuleType<A> a,
          RuleType<B> b,
          RuleType<C> c,
          Pred3<? super A, ? super B, ? super C> predicate) {
    requireNonNull(predicate, "predicate is null");
    return addFunction(name, a, b, c, RuleType.BOOLEAN, predicate::test);
  }

  /** Lets rules call a chain of two steps as {@code name(a, b)}, in the order of the steps. */
  @CanIgnoreReturnValue
  public <A extends @Nullable Object, B extends @Nullable Object, R extends @Nullable Object>
      CelRulesBuilder<T> addCurried(
          String name,
          RuleType<A> a,
          RuleType<B> b,
          RuleType<R> result,
          Function<? super A, ? extends Function<? super B, ? extends R>> steps) {
    requireNonNull(steps, "steps is null");
    return addFunction(name, a, b, result, (first, second) -> steps.apply(first).apply(second));
  }

  /** Lets rules call a chain of three steps as {@code name(a, b, c)}, in the order of the steps. */
  @CanIgnoreReturnValue
  public <
          A extends @Nullable Object,
          B extends @Nullable Object,
          C extends @Nullable Object,
          R extends @Nullable Object>
      CelRulesBuilder<T> addCurried(
          String name,
          RuleType<A> a,
          RuleType<B> b,
          RuleType<C> c,
          RuleType<R> result,
          Function<
                  ? super A,
                  ? extends Function<? super B, ? extends Function<? super C, ? extends R>>>
              steps) {
    requireNonNull(steps, "steps is null");
    return addFunction(
        name,
        a,
        b,
        c,
        result,
        (first, second, third) -> steps.apply(first).apply(second).apply(third));
  }

  /**
   * Lets rules call a generated predicate form as {@code name(subject, a)}. The subject comes
   * first, so {@code isDivisibleBy(x, 4)} runs {@code isDivisibleBy(4).test(x)}.
   */
  @CanIgnoreReturnValue
  public <S extends @Nullable Object, A extends @Nullable Object>
      CelRulesBuilder<T> addPredicateForm(
          String name,
          RuleType<S> subject,
          RuleType<A> a,
          Function<? super A, ? extends Predicate<? super S>> form) {
    requireNonNull(form, "form is null");
    return addPredicate(name, subject, a, (tested, first) -> form.apply(first).test(tested));
  }

  /**
   * Lets rules call a generated predicate form that binds two operands as {@code name(subject, a,
   * b)}.
   */
  @CanIgnoreReturnValue
  public <S extends @Nullable Object, A extends @Nullable Object, B extends @Nullable Object>
      CelRulesBuilder<T> addPredicateForm(
          String name,
          RuleType<S> subject,
          RuleType<A> a,
          RuleType<B> b,
          BiFunction<? super A, ? super B, ? extends Predicate<? super S>> form) {
    requireNonNull(form, "form is null");
    return addPredicate(
        name,
        subject,
        a,
        b,
        (tested, first, second) -> form.apply(first, second).test(tested));
  }

  /** Sets how many code points a rule may have. The default is 4,096. */
  @CanIgnoreReturnValue
  public CelRulesBuilder<T> maxLength(int limit) {
    maxLength = within("maxLength", limit, Integer.MAX_VALUE - 1);
    return this;
  }

  /** Sets how deeply a rule may nest. The default is 32, and the most is 250. */
  @CanIgnoreReturnValue
  public CelRulesBuilder<T> maxNesting(int limit) {
    maxNesting = within("maxNesting", limit, DEEPEST_SAFE_NESTING);
    return this;
  }

  /**
   * Sets how many elements the macros of a rule may visit in one evaluation, together. The default
   * is 10,000.
   */
  @CanIgnoreReturnValue
  public CelRulesBuilder<T> maxIterations(int limit) {
    maxIterations = within("maxIterations", limit, Integer.MAX_VALUE - 1);
    return this;
  }

  /**
   * Sets how many elements and characters a rule with macros may handle in one evaluation, counting
   * a value each time it is read or built. The default is 10,000,000.
   */
  @CanIgnoreReturnValue
  public CelRulesBuilder<T> maxWork(int limit) {
    maxWork = within("maxWork", limit, Integer.MAX_VALUE - 1);
    return this;
  }

  /**
   * Returns the compiler. Later changes to this builder do not affect it.
   *
   * @throws IllegalArgumentException if two functions could not be told apart; if a function names
   *     a record that is no part of the subject, or takes a type that does not convert back; or if
   *     a record's package is not open to this module
   */
  public CelRules<T> build() {
    Limits limits = new Limits(maxLength, maxNesting, maxIterations, maxWork);
    return new CelRules<>(new RuleCompiler(subjectType, new Codecs(types), functions, limits));
  }

  private <R extends @Nullable Object> CelRulesBuilder<T> add(
      String name,
      List<RuleType<?>> parameters,
      RuleType<R> result,
      Function<List<@Nullable Object>, R> body) {
    functions.add(new RuleFunction<>(name, parameters, result, body));
    return this;
  }

  private static int within(String name, int limit, int most) {
    if (limit < 1 || limit > most) {
      throw new IllegalArgumentException(name + " must be from 1 to " + most + ", not " + limit);
    }
    return limit;
  }
}
