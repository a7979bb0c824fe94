package dev.curryleaf.jcache;

import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.Serializable;
import java.nio.charset.Charset;
import java.util.AbstractMap;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.OptionalLong;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * Takes the place, in a serialized result, of an object that Java serialization cannot keep. This
 * class's name and fields are part of format 2; see docs/stored-formats.md.
 */
final class StandIn implements Serializable {
  private static final long serialVersionUID = 2;

  private final Class<?> type;

  @SuppressWarnings("serial") // Those that are not Serializable get stand-ins in their turn.
  private final @Nullable Object[] parts;

  private StandIn(Class<?> type, @Nullable Object[] parts) {
    this.type = type;
    this.parts = parts;
  }

  /** Returns what to serialize for a value, which for most is the value itself. */
  static Object replace(Object value) throws IOException {
    Class<?> type = value.getClass();
    Layout layout = Layout.of(type);
    if (!layout.isNeeded()) {
      return value;
    }
    if (value instanceof Optional<?> optional) {
      return new StandIn(type, optional.stream().toArray());
    }
    if (value instanceof OptionalInt optional) {
      return new StandIn(type, optional.stream().boxed().toArray());
    }
    if (value instanceof OptionalLong optional) {
      return new StandIn(type, optional.stream().boxed().toArray());
    }
    if (value instanceof OptionalDouble optional) {
      return new StandIn(type, optional.stream().boxed().toArray());
    }
    if (value instanceof Charset charset) {
      return new StandIn(Charset.class, new Object[] {charset.name()});
    }
    Object copy = type.isAnonymousClass() || !layout.isReadable() ? copyOfView(value) : null;
    return copy != null ? copy : new StandIn(type, layout.split(value));
  }

  /** Copies a view such as {@code keySet()} or {@code subList}, and keeps its order. */
  private static @Nullable Object copyOfView(Object view) {
    if (view instanceof SortedSet<?> set) {
      return new TreeSet<>(set);
    }
    if (view instanceof Set<?> set) {
      return new LinkedHashSet<>(set);
    }
    if (view instanceof Collection<?> collection) {
      return new ArrayList<>(collection);
    }
    if (view instanceof SortedMap<?, ?> map) {
      return new TreeMap<>(map);
    }
    if (view instanceof Map<?, ?> map) {
      return new LinkedHashMap<>(map);
    }
    return view instanceof Map.Entry<?, ?> entry
        ? new AbstractMap.SimpleImmutableEntry<>(entry)
        : null;
  }

  /** Makes the object that this stands for. */
  Object restore() throws IOException {
    List<@Nullable Object> values = Arrays.asList(parts);
    if (type == Optional.class) {
      return only(Object.class).findAny();
    }
    if (type == OptionalInt.class) {
      return only(Integer.class).mapToInt(Integer::intValue).findAny();
    }
    if (type == OptionalLong.class) {
      return only(Long.class).mapToLong(Long::longValue).findAny();
    }
    if (type == OptionalDouble.class) {
      return only(Double.class).mapToDouble(Double::doubleValue).findAny();
    }
    if (type == Charset.class) {
      return Charset.forName(only(String.class).findAny().orElseThrow());
    }
    Layout layout = Layout.of(type);
    if (!layout.isNeeded()) {
      throw new InvalidObjectException(type.getName() + " is never stored field by field");
    }
    return layout.assemble(values);
  }

  private <T> Stream<T> only(Class<T> partType) {
    return Arrays.stream(parts).map(partType::cast);
  }
}
