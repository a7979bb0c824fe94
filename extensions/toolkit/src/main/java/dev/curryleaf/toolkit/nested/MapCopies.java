package dev.curryleaf.toolkit.nested;

import java.util.AbstractMap;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;

/** Copies maps so that the copy orders and matches keys as the original does. */
public final class MapCopies {
  private MapCopies() {}

  /** Returns a modifiable shallow copy. */
  @SuppressWarnings("IdentityHashMapUsage") // The original compares by identity too.
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> of(
      Map<K, ? extends V> map) {
    if (map instanceof SortedMap<K, ? extends V> sorted) {
      return new TreeMap<>(sorted);
    }
    if (map instanceof IdentityHashMap || map instanceof IdentityView) {
      return new IdentityHashMap<>(map);
    }
    Map<K, V> copy = new LinkedHashMap<>(map);
    // Only a wrapper around an identity map can hold keys that equal each other.
    return copy.size() == map.size() ? copy : new IdentityHashMap<>(map);
  }

  /** Returns an unmodifiable view of a copy, which can in turn be copied faithfully. */
  public static <K extends @Nullable Object, V extends @Nullable Object> Map<K, V> unmodifiable(
      Map<K, V> copy) {
    if (copy instanceof NavigableMap<K, V> sorted) {
      return Collections.unmodifiableNavigableMap(sorted);
    }
    Map<K, V> view = Collections.unmodifiableMap(copy);
    return copy instanceof IdentityHashMap ? new IdentityView<>(view) : view;
  }

  /** Marks an unmodifiable map as one that compares keys by identity. */
  private static final class IdentityView<K extends @Nullable Object, V extends @Nullable Object>
      extends AbstractMap<K, V> {
    private final Map<K, V> view;

    IdentityView(Map<K, V> view) {
      this.view = view;
    }

    @Override
    public Set<Entry<K, V>> entrySet() {
      return view.entrySet();
    }

    @Override
    public Set<K> keySet() {
      return view.keySet();
    }

    @Override
    public boolean containsKey(@Nullable Object key) {
      return view.containsKey(key);
    }

    @Override
    public @Nullable V get(@Nullable Object key) {
      return view.get(key);
    }
  }
}
