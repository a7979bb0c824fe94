package dev.curryleaf.toolkit.nested;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** The sorts of value that deep operations tell apart, and how each is taken apart. */
public enum Kind {
  /** Any collection but a set; its parts come in iteration order. */
  LIST,
  /** An array of objects or primitives. */
  ARRAY,
  /** A set. */
  SET,
  /** A map; its parts are its keys and values in turn. */
  MAP,
  /** A record whose accessors can be called; its parts are its components. */
  RECORD,
  /** An {@code Optional}, with one part or none. */
  OPTIONAL,
  /** Anything else, which has no parts. */
  LEAF;

  /** Returns the kind of a value. */
  public static Kind of(@Nullable Object value) {
    if (value == null || value instanceof String || value instanceof Number) {
      return LEAF;
    }
    if (value instanceof Collection) {
      return value instanceof Set ? SET : LIST;
    }
    if (value instanceof Map) {
      return MAP;
    }
    if (value instanceof Optional) {
      return OPTIONAL;
    }
    if (value instanceof Record) {
      return Records.isReadable(value) ? RECORD : LEAF;
    }
    return value.getClass().isArray() ? ARRAY : LEAF;
  }

  /** Returns the parts of a value of this kind. For an array, the list is a view. */
  public List<@Nullable Object> parts(Object value) {
    return switch (this) {
      case LIST, SET -> Arrays.asList(((Collection<?>) value).toArray());
      case ARRAY -> new ArrayView(value);
      case MAP -> {
        List<@Nullable Object> parts = new ArrayList<>();
        ((Map<?, ?>) value).forEach((key, item) -> Collections.addAll(parts, key, item));
        yield parts;
      }
      case RECORD -> Records.values(value);
      case OPTIONAL -> new ArrayList<>(((Optional<?>) value).stream().toList());
      case LEAF -> List.of();
    };
  }

  /** As {@link #parts}, but reads no more than the first so many elements, members or entries. */
  public List<@Nullable Object> firstParts(Object value, int count) {
    List<@Nullable Object> parts = new ArrayList<>();
    if (value instanceof Collection<?> collection && collection.size() > count) {
      collection.stream().limit(count).forEachOrdered(parts::add);
    } else if (this == MAP && value instanceof Map<?, ?> map && map.size() > count) {
      map.entrySet().stream()
          .limit(count)
          .forEachOrdered(entry -> Collections.addAll(parts, entry.getKey(), entry.getValue()));
    } else {
      List<@Nullable Object> all = parts(value);
      return this == ARRAY && all.size() > count ? all.subList(0, count) : all;
    }
    return parts;
  }
}
