package dev.curryleaf.toolkit.collection;

import static java.util.Collections.unmodifiableMap;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Predicates;
import dev.curryleaf.Subject;
import dev.curryleaf.toolkit.nested.MapCopies;
import dev.curryleaf.toolkit.nested.Membership;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * Reads maps and makes edited copies of them.
 *
 * <p>Results are unmodifiable and keep the order of their entries. A copy also matches keys as its
 * original does, when that is a {@link SortedMap} or an {@link IdentityHashMap}. Asking for a key
 * that a map could never hold, such as null in {@code Map.of()}, finds nothing.
 */
public final class Dictionaries {
  private Dictionaries() {}

  /** Returns the value under a key; absent if the key is missing or its value is null. */
  @Curried
  public static <V> Optional<V> valueFor(
      @Subject Map<?, ? extends @Nullable V> map, @Nullable Object key) {
    return hasKey(map, key) ? Optional.ofNullable(map.get(key)) : Optional.empty();
  }

  /** Tells whether the map has the key, even with a null value. */
  @Predicates
  public static boolean hasKey(@Subject Map<?, ?> map, @Nullable Object key) {
    return Membership.containsKey(map, key);
  }

  /** Tells whether the map has the key and its value equals the expected one. */
  @Curried
  @Predicates
  public static boolean hasEntry(
      @Subject Map<?, ?> map, @Nullable Object key, @Nullable Object expected) {
    return hasKey(map, key) && Objects.equals(map.get(key), expected);
  }

  /** Returns a copy that holds the value under the key. A new key goes last in an unsorted map. */
  @Curried
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> withEntry(
      @Subject Map<K, ? extends V> map, K key, V value) {
    Map<K, V> copy = MapCopies.of(map);
    copy.put(key, value);
    return MapCopies.unmodifiable(copy);
  }

  /** Returns a copy with the function applied under the key; unchanged if the key is missing. */
  @Curried
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> updateValue(
      @Subject Map<K, ? extends V> map, K key, Function<? super V, ? extends V> function) {
    Map<K, V> copy = MapCopies.of(map);
    if (hasKey(copy, key)) {
      copy.put(key, function.apply(copy.get(key)));
    }
    return MapCopies.unmodifiable(copy);
  }

  /** Returns the keys and their values as two lists of the same size. */
  @Curried
  public static <K extends @Nullable Object, V extends @Nullable Object>
      Pair<List<K>, List<V>> keysAndValues(@Subject Map<? extends K, ? extends V> map) {
    List<K> keys = new ArrayList<>();
    List<V> values = new ArrayList<>();
    map.forEach((key, value) -> {
      keys.add(key);
      values.add(value);
    });
    return new Pair<>(Collections.unmodifiableList(keys), Collections.unmodifiableList(values));
  }

  /**
   * Matches keys with values by position. For a repeated key the last value wins.
   *
   * @throws IllegalArgumentException if the sizes differ
   */
  @Curried
  @Flipped
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> zipToMap(
      @Subject List<? extends K> keys, List<? extends V> values) {
    if (keys.size() != values.size()) {
      throw new IllegalArgumentException("there are " + keys.size() + " keys but " + values.size()
          + " values; pass one value for each key");
    }
    Map<K, V> map = new LinkedHashMap<>();
    Iterator<? extends V> value = values.iterator();
    keys.forEach(key -> map.put(key, value.next()));
    return unmodifiableMap(map);
  }

  /** Computes the function's result now, once for each distinct key. */
  @Curried
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> tabulate(
      @Subject Iterable<? extends K> keys, Function<? super K, ? extends V> function) {
    Map<K, V> table = new LinkedHashMap<>();
    for (K key : keys) {
      if (!table.containsKey(key)) {
        table.put(key, function.apply(key));
      }
    }
    return unmodifiableMap(table);
  }

  /** Returns the entries by ascending key. */
  @Curried
  public static <K extends Comparable<? super K>, V extends @Nullable Object> Map<K, V> sortByKey(
      @Subject Map<? extends K, ? extends V> map) {
    return Dictionaries.<K, V>sortEntries(map, Map.Entry.comparingByKey());
  }

  /** Returns the entries in the comparator's order, with keys matched by equals. It is stable. */
  @Curried
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> sortEntries(
      @Subject Map<? extends K, ? extends V> map, Comparator<? super Map.Entry<K, V>> order) {
    LinkedHashMap<K, V> sorted = new LinkedHashMap<>(map);
    if (sorted.size() != map.size()) {
      throw new IllegalArgumentException(
          "the map has keys that equal each other, so sorting would lose entries; sort a list of"
              + " its entries instead");
    }
    return unmodifiableMap(sortEntriesInPlace(sorted, order));
  }

  /** Reorders the map itself, stably, and returns it. If the comparator throws, nothing changes. */
  @Curried
  @SuppressWarnings("NonApiType") // Other maps do not keep the order that entries are put in.
  public static <K extends @Nullable Object, V extends @Nullable Object>
      LinkedHashMap<K, V> sortEntriesInPlace(
          @Subject LinkedHashMap<K, V> map, Comparator<? super Map.Entry<K, V>> order) {
    List<Map.Entry<K, V>> entries = new ArrayList<>(new LinkedHashMap<>(map).entrySet());
    entries.sort(order);
    map.clear();
    entries.forEach(entry -> map.put(entry.getKey(), entry.getValue()));
    return map;
  }
}
