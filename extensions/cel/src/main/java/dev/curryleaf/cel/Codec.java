package dev.curryleaf.cel;

import dev.cel.common.types.CelKind;
import dev.cel.common.types.CelType;
import dev.cel.common.types.CelTypes;
import dev.cel.common.types.ListType;
import dev.cel.common.types.MapType;
import dev.cel.common.values.NullValue;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/**
 * Carries the values of one Java type into CEL and back. A value that does not fit is a
 * {@link Fault}.
 */
interface Codec {
  /** The deepest nesting of lists and maps. It also stops one that contains itself. */
  int MAX_DEPTH = 100;

  CelType celType();

  /** Returns the class of this type's values inside CEL, by which it picks an overload. */
  Class<?> celClass();

  Object encode(Object value, int depth);

  @Nullable
  Object decode(Object value);

  /** Returns the codecs of a container's keys and elements. */
  default List<Codec> parts() {
    return List.of();
  }

  default Object toCel(@Nullable Object value, int depth) {
    if (depth > MAX_DEPTH) {
      throw new Fault.TooDeep();
    }
    return value == null ? NullValue.NULL_VALUE : encode(value, depth);
  }

  default @Nullable Object fromCel(Object value) {
    Unreadable.refuse(value);
    if (!celClass().isInstance(value)) {
      throw mismatch(value);
    }
    return decode(value);
  }

  /**
   * Refuses this type, where {@code use} needs its values back from a rule, if they cannot come.
   */
  default void requireWayBack(String use) {
    parts().forEach(part -> part.requireWayBack(use));
  }

  /** Says why no value of this type is the string {@code literal}, if none is. */
  default Optional<String> whyNever(String literal) {
    return Optional.empty();
  }

  default boolean canBeKey() {
    return Set.of(CelKind.INT, CelKind.BOOL, CelKind.STRING, CelKind.DYN)
        .contains(celType().kind());
  }

  /**
   * Returns {@code value} as {@code type}, which only a raw type or an unchecked cast can prevent.
   */
  default <V> V cast(Class<V> type, Object value) {
    if (!type.isInstance(value)) {
      throw mismatch(value);
    }
    return type.cast(value);
  }

  default Fault mismatch(Object value) {
    String found = value instanceof NullValue
        ? "null"
        : value instanceof List
            ? "a list"
            : value instanceof Map
                ? "a map"
                : value instanceof RecordValue
                    ? value.toString()
                    : value.getClass().getSimpleName();
    return new Fault("expected " + CelTypes.format(celType()) + " but got " + found);
  }

  /** A type without parts. */
  record Scalar<J, C>(
      CelType celType, Class<J> javaClass, Class<C> celClass, Function<J, C> in, Function<C, J> out)
      implements Codec {
    @Override
    public Object encode(Object value, int depth) {
      return in.apply(cast(javaClass, value));
    }

    @Override
    public Object decode(Object value) {
      return out.apply(celClass.cast(value));
    }

    @Override
    public Optional<String> whyNever(String literal) {
      if (celClass != String.class) {
        return Optional.empty();
      }
      try {
        Object spelling = encode(decode(literal), 0);
        return spelling.equals(literal)
            ? Optional.empty()
            : Optional.of(
                "a rule sees that " + javaClass.getSimpleName() + " as '" + spelling + "'");
      } catch (Fault noSuchValue) {
        String choices = javaClass.isEnum()
            ? Arrays.stream(javaClass.getEnumConstants())
                .map(in)
                .map(String::valueOf)
                .collect(Collectors.joining(", ", "; use one of ", ""))
            : "";
        return Optional.of(noSuchValue.getMessage() + choices);
      }
    }
  }

  /** Any collection, as a list. */
  record OfList(Codec element) implements Codec {
    @Override
    public CelType celType() {
      return ListType.create(element.celType());
    }

    @Override
    public Class<?> celClass() {
      return List.class;
    }

    @Override
    public List<Codec> parts() {
      return List.of(element);
    }

    @Override
    public Object encode(Object value, int depth) {
      Collection<?> items = cast(Collection.class, value);
      List<Object> list = new ArrayList<>(items.size());
      for (Object item : items) {
        list.add(element.toCel(item, depth + 1));
      }
      return list;
    }

    @Override
    public Object decode(Object value) {
      return ((List<?>) value).stream().map(element::fromCel).toList();
    }
  }

  /**
   * A map, in its order of iteration. A value that does not fit fails only a rule that reads it.
   */
  record OfMap(Codec keys, Codec values) implements Codec {
    @Override
    public CelType celType() {
      return MapType.create(keys.celType(), values.celType());
    }

    @Override
    public Class<?> celClass() {
      return Map.class;
    }

    @Override
    public List<Codec> parts() {
      return List.of(keys, values);
    }

    @Override
    public Object encode(Object value, int depth) {
      Map<?, ?> entries = cast(Map.class, value);
      Map<Object, Object> map = new LinkedHashMap<>();
      entries.forEach((k, v) -> {
        Object key = keys.toCel(k, depth + 1);
        map.put(key, encodeValue(key, v, depth));
      });
      if (map.size() < entries.size()) {
        throw new Fault("two keys of a map are the same key in CEL, as 1 and 1L are");
      }
      return map;
    }

    private Object encodeValue(Object key, @Nullable Object value, int depth) {
      try {
        return values.toCel(value, depth + 1);
      } catch (Fault fault) {
        // If inner maps went on past this fault, one with two links to itself would take 2^100
        // steps.
        if (fault instanceof Fault.TooDeep && depth > 0) {
          throw fault;
        }
        return new Unreadable(key, fault);
      }
    }

    @Override
    public Object decode(Object value) {
      Map<@Nullable Object, @Nullable Object> map = new LinkedHashMap<>();
      ((Map<?, ?>) value).forEach((k, v) -> map.put(keys.fromCel(k), values.fromCel(v)));
      return Collections.unmodifiableMap(map);
    }
  }
}
