package dev.curryleaf.cel;

import static java.util.Objects.requireNonNull;

import com.google.common.primitives.Primitives;
import dev.cel.common.types.CelTypes;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A Java type as rules see it: the type of a subject, a result or a function's parameter.
 *
 * @param <T> the Java type
 */
public final class RuleType<T extends @Nullable Object> {
  /** CEL's {@code bool}. */
  public static final RuleType<Boolean> BOOLEAN = of(Boolean.class);

  /** CEL's {@code int}, which has 64 bits. A value handed to Java must fit in 32. */
  public static final RuleType<Integer> INT = of(Integer.class);

  /** CEL's {@code int}. */
  public static final RuleType<Long> LONG = of(Long.class);

  /** CEL's {@code double}. */
  public static final RuleType<Double> DOUBLE = of(Double.class);

  /** CEL's {@code string}. */
  public static final RuleType<String> STRING = of(String.class);

  /**
   * CEL's {@code dyn}: data in the manner of JSON, null included, whose types are checked only as a
   * rule runs.
   */
  public static final RuleType<@Nullable Object> ANY = new RuleType<>(DynamicCodec::new, null);

  /**
   * The codec depends on the types added to a builder, since a record or a {@code dyn} may hold
   * them.
   */
  private final Function<Codecs, Codec> recipe;

  /** The class given to {@link #converted}, or null for any other type. */
  final @Nullable Class<?> convertedClass;

  private RuleType(Function<Codecs, Codec> recipe, @Nullable Class<?> convertedClass) {
    this.recipe = recipe;
    this.convertedClass = convertedClass;
  }

  /**
   * Returns the type for a primitive or its box, {@code String}, an enum, {@code Instant},
   * {@code Duration}, {@code BigDecimal}, {@code LocalDate}, {@code UUID}, a record or
   * {@code Object}.
   *
   * <p>A rule sees a {@code BigDecimal} as the nearest {@code double}, and one that comes back is
   * rounded to 15 significant digits. A {@code LocalDate} is its midnight in UTC, and a
   * {@code UUID} is text in lower case.
   *
   * @throws IllegalArgumentException for any other class
   */
  public static <T> RuleType<T> of(Class<T> type) {
    if (new Codecs(Map.of()).builtIn(requireNonNull(type, "type is null")) == null) {
      throw new IllegalArgumentException(
          "Rules cannot use " + type.getTypeName()
              + "; use a primitive or its box, String, an enum, Instant, Duration, BigDecimal, LocalDate, UUID, a record, RuleType.listOf, RuleType.mapOf or RuleType.converted");
    }
    return new RuleType<>(codecs -> requireNonNull(codecs.builtIn(type)), null);
  }

  /**
   * Returns a type that rules see as {@code seenAs}. It can be a subject or a function's result,
   * and {@link CelRulesBuilder#addType} makes it known inside records and maps.
   *
   * @param convert is never given null, and must be thread-safe if rules are shared
   * @throws IllegalArgumentException if {@code type} is {@code Object}
   */
  public static <T, S extends @Nullable Object> RuleType<T> converted(
      Class<T> type, RuleType<S> seenAs, Function<? super T, ? extends S> convert) {
    return conversion(type, seenAs, convert, null);
  }

  /**
   * As {@link #converted(Class, RuleType, Function)}, with a way back, so that the type can also be
   * a rule's result or a function's parameter.
   */
  public static <T, S extends @Nullable Object> RuleType<T> converted(
      Class<T> type,
      RuleType<S> seenAs,
      Function<? super T, ? extends S> convert,
      Function<? super S, ? extends T> back) {
    requireNonNull(back, "function is null");
    return conversion(type, seenAs, convert, value -> back.apply(seenAs.cast(value)));
  }

  private static <T> RuleType<T> conversion(
      Class<T> type,
      RuleType<?> seenAs,
      Function<? super T, ?> convert,
      @Nullable Function<@Nullable Object, ?> back) {
    Class<T> boxed = Primitives.wrap(requireNonNull(type, "type is null"));
    requireNonNull(seenAs, "type is null");
    requireNonNull(convert, "function is null");
    if (type == Object.class) {
      throw new IllegalArgumentException(
          "Object cannot be converted, since that would take in every type; name a narrower class");
    }
    return new RuleType<>(
        codecs -> new ConvertedCodec<>(boxed, seenAs.codec(codecs), convert, back), boxed);
  }

  /** Returns the type of lists of {@code element}. */
  public static <E extends @Nullable Object> RuleType<List<E>> listOf(RuleType<E> element) {
    requireNonNull(element, "element type is null");
    return new RuleType<>(codecs -> new Codec.OfList(element.codec(codecs)), null);
  }

  /**
   * Returns the type of maps from {@code key} to {@code value}.
   *
   * @throws IllegalArgumentException unless the keys are whole numbers, booleans, text or enums
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> RuleType<Map<K, V>> mapOf(
      RuleType<K> key, RuleType<V> value) {
    if (!requireNonNull(key, "key type is null").plainCodec().canBeKey()) {
      throw new IllegalArgumentException(
          "The keys of a map must be int, bool or string in CEL, not " + key);
    }
    requireNonNull(value, "value type is null");
    return new RuleType<>(codecs -> new Codec.OfMap(key.codec(codecs), value.codec(codecs)), null);
  }

  Codec codec(Codecs codecs) {
    return recipe.apply(codecs);
  }

  private Codec plainCodec() {
    return codec(new Codecs(Map.of()));
  }

  /** Returns what this type's codec decoded, as a {@code T}. */
  // The factories pair each codec with its Java type, and only that of ANY gives null.
  @SuppressWarnings({"unchecked", "NullAway"})
  T cast(@Nullable Object decoded) {
    return (T) decoded;
  }

  /** Returns the type's name in CEL, such as {@code list(int)}. */
  @Override
  public String toString() {
    return CelTypes.format(plainCodec().celType());
  }
}
