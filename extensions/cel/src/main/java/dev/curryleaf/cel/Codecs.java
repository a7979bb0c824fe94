package dev.curryleaf.cel;

import com.google.common.primitives.Primitives;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.Type;
import java.lang.reflect.TypeVariable;
import java.lang.reflect.WildcardType;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/**
 * Finds the codec of a Java type, for one {@link CelRules} and the types added to it. Each method
 * returns null for a type that rules cannot use.
 */
final class Codecs {
  private final Map<Class<?>, Codec> added = new LinkedHashMap<>();
  private final Map<Class<?>, RecordCodec> records = new ConcurrentHashMap<>();

  Codecs(Map<Class<?>, RuleType<?>> addedTypes) {
    addedTypes.forEach((type, ruleType) -> added.put(type, ruleType.codec(this)));
  }

  /** Returns the codec of a type that a record declares. */
  @Nullable
  Codec of(Type type) {
    if (type instanceof Class<?> plain) {
      Codec known = addedOrScalar(plain);
      return known != null ? known : builtIn(plain);
    }
    if (type instanceof ParameterizedType generic) {
      Class<?> raw = (Class<?>) generic.getRawType();
      Codec known = addedOrScalar(raw);
      return known != null ? known : container(raw, generic.getActualTypeArguments());
    }
    if (type instanceof WildcardType wildcard) {
      return of(wildcard.getUpperBounds()[0]);
    }
    return type instanceof TypeVariable ? new DynamicCodec(this) : null;
  }

  /**
   * An added supertype comes last, so that adding {@code Number} does not take over {@code int}.
   */
  @Nullable
  Codec addedOrScalar(Class<?> type) {
    Codec exact = added.getOrDefault(Primitives.wrap(type), Scalars.of(type));
    if (exact != null) {
      return exact;
    }
    for (Map.Entry<Class<?>, Codec> supertype : added.entrySet()) {
      if (supertype.getKey().isAssignableFrom(type)) {
        return supertype.getValue();
      }
    }
    return null;
  }

  /**
   * Returns the codec that {@code type} has unless it is added. What it holds may still be added.
   */
  @Nullable
  Codec builtIn(Class<?> type) {
    if (type == Object.class) {
      return new DynamicCodec(this);
    }
    if (type.isRecord()) {
      return records.computeIfAbsent(type, unused -> new RecordCodec(type, this));
    }
    return type.isEnum() ? Scalars.ofEnum(type) : Scalars.of(type);
  }

  private @Nullable Codec container(Class<?> raw, Type[] arguments) {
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
    return builtIn(raw);
  }
}
