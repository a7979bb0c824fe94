package dev.curryleaf.cel;

import static java.util.Objects.requireNonNull;

import dev.cel.common.types.CelTypes;
import java.util.List;
import java.util.Map;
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
  public static final RuleType<@Nullable Object> ANY = new RuleType<>(Codec.Dynamic.INSTANCE);

  final Codec codec;

  private RuleType(Codec codec) {
    this.codec = codec;
  }

  /**
   * Returns the type for a primitive or its box, {@code String}, an enum, {@code Instant},
   * {@code Duration}, a record or {@code Object}.
   *
   * @throws IllegalArgumentException for any other class
   */
  public static <T> RuleType<T> of(Class<T> type) {
    Codec codec = Codecs.of(requireNonNull(type, "type is null"));
    if (codec == null) {
      throw new IllegalArgumentException(
          "Rules cannot use " + type.getTypeName()
              + "; use a primitive or its box, String, an enum, Instant, Duration, a record, RuleType.listOf or RuleType.mapOf");
    }
    return new RuleType<>(codec);
  }

  /** Returns the type of lists of {@code element}. */
  public static <E extends @Nullable Object> RuleType<List<E>> listOf(RuleType<E> element) {
    return new RuleType<>(new Codec.OfList(requireNonNull(element, "element type is null").codec));
  }

  /**
   * Returns the type of maps from {@code key} to {@code value}.
   *
   * @throws IllegalArgumentException unless the keys are whole numbers, booleans, text or enums
   */
  public static <K extends @Nullable Object, V extends @Nullable Object> RuleType<Map<K, V>> mapOf(
      RuleType<K> key, RuleType<V> value) {
    if (!requireNonNull(key, "key type is null").codec.canBeKey()) {
      throw new IllegalArgumentException(
          "The keys of a map must be int, bool or string in CEL, not " + key);
    }
    return new RuleType<>(
        new Codec.OfMap(key.codec, requireNonNull(value, "value type is null").codec));
  }

  // The factories pair each codec with its Java type, and only that of ANY gives null.
  @SuppressWarnings({"unchecked", "NullAway"})
  T fromCel(Object value) {
    return (T) codec.fromCel(value);
  }

  /** Returns the type's name in CEL, such as {@code list(int)}. */
  @Override
  public String toString() {
    return CelTypes.format(codec.celType());
  }
}
