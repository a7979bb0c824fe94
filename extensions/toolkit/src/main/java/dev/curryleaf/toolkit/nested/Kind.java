package dev.curryleaf.toolkit.nested;

import java.lang.reflect.Array;
import java.util.ArrayList;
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

  /** Returns the parts of a value of this kind in a new, modifiable list. */
  public List<@Nullable Object> parts(Object value) {
    List<@Nullable Object> parts = new ArrayList<>();
    switch (this) {
      case LIST, SET -> parts.addAll((Collection<?>) value);
      case ARRAY -> {
        for (int index = 0; index < Array.getLength(value); index++) {
          parts.add(Array.get(value, index));
        }
      }
      case MAP -> ((Map<?, ?>) value).forEach((key, item) -> Collections.addAll(parts, key, item));
      case RECORD -> parts.addAll(Records.values(value));
      case OPTIONAL -> ((Optional<?>) value).ifPresent(parts::add);
      case LEAF -> {}
    }
    return parts;
  }
}
