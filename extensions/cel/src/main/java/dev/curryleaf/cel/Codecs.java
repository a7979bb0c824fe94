package dev.curryleaf.cel;

import com.google.common.primitives.Primitives;
import dev.cel.common.types.CelType;
import dev.cel.common.types.SimpleType;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.time.Duration;
import java.time.Instant;
import java.util.Arrays;
import java.util.Collection;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the codec of a Java type. Each method returns null for a type that rules cannot use. */
final class Codecs {
  private static final Map<Class<?>, Codec> SCALARS = Stream.of(
          same(SimpleType.BOOL, Boolean.class),
          same(SimpleType.INT, Long.class),
          same(SimpleType.DOUBLE, Double.class),
          same(SimpleType.STRING, String.class),
          same(SimpleType.TIMESTAMP, Instant.class),
          same(SimpleType.DURATION, Duration.class),
          whole(Integer.class, Long::intValue),
          whole(Short.class, Long::shortValue),
          whole(Byte.class, Long::byteValue),
          new Codec.Scalar<>(
              SimpleType.DOUBLE, Float.class, Double.class, Float::doubleValue, Codecs::toFloat),
          new Codec.Scalar<>(
              SimpleType.STRING, Character.class, String.class, Object::toString, Codecs::toChar))
      .collect(Collectors.toUnmodifiableMap(Codec.Scalar::javaClass, codec -> codec));

  private Codecs() {}

  static @Nullable Codec scalar(Class<?> type) {
    return SCALARS.get(Primitives.wrap(type));
  }

  static @Nullable Codec of(Type type) {
    if (type instanceof Class<?> plain) {
      if (plain == Object.class) {
        return Codec.Dynamic.INSTANCE;
      }
      if (plain.isRecord()) {
        return RecordCodec.of(plain);
      }
      return plain.isEnum() ? byName(plain) : scalar(plain);
    }
    if (type instanceof ParameterizedType generic) {
      return container((Class<?>) generic.getRawType(), generic.getActualTypeArguments());
    }
    if (type instanceof WildcardType wildcard) {
      return of(wildcard.getUpperBounds()[0]);
    }
    return type instanceof TypeVariable ? Codec.Dynamic.INSTANCE : null;
  }

  private static @Nullable Codec container(Class<?> raw, Type[] arguments) {
    // Only the JDK's are known to have their element types as their type arguments.
    boolean jdk = raw.getName().startsWith("java.util.");
    if (jdk && Collection.class.isAssignableFrom(raw)) {
      Codec element = of(arguments[0]);
      return element == null ? null : new Codec.OfList(element);
    }
    if (jdk && Map.class.isAssignableFrom(raw)) {
      Codec keys = of(arguments[0]);
      Codec values = of(arguments[1]);
      return keys == null || values == null || !keys.canBeKey()
          ? null
          : new Codec.OfMap(keys, values);
    }
    return of(raw);
  }

  private static <V> Codec.Scalar<V, V> same(CelType celType, Class<V> type) {
    return new Codec.Scalar<>(celType, type, type, value -> value, value -> value);
  }

  private static <N extends Number> Codec.Scalar<N, Long> whole(
      Class<N> type, Function<Long, N> narrow) {
    return new Codec.Scalar<>(SimpleType.INT, type, Long.class, Number::longValue, value -> {
      N narrowed = narrow.apply(value);
      if (narrowed.longValue() != value) {
        throw new Fault(value + " is out of range for " + type.getSimpleName());
      }
      return narrowed;
    });
  }

  private static <E> Codec byName(Class<E> type) {
    Map<String, E> constants = Arrays.stream(type.getEnumConstants())
        .collect(Collectors.toMap(Codecs::nameOf, constant -> constant));
    return new Codec.Scalar<>(SimpleType.STRING, type, String.class, Codecs::nameOf, name -> {
      E constant = constants.get(name);
      if (constant == null) {
        throw new Fault(type.getSimpleName() + " has no constant '" + name + "'");
      }
      return constant;
    });
  }

  private static String nameOf(Object constant) {
    return ((Enum<?>) constant).name();
  }

  private static Float toFloat(Double value) {
    if (Double.isFinite(value) && Float.isInfinite(value.floatValue())) {
      throw new Fault(value + " is out of range for Float");
    }
    return value.floatValue();
  }

  private static Character toChar(String value) {
    if (value.length() != 1) {
      throw new Fault("expected one char but got " + value.length());
    }
    return value.charAt(0);
  }
}
