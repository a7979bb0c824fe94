package dev.curryleaf.toolkit.control;

import static java.util.Objects.requireNonNull;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;

/**
 * Items under unique names, in the order they were registered. It is thread-safe.
 *
 * @param <T> the type of the items
 */
public final class Registry<T> {
  private final Map<String, T> items = Collections.synchronizedMap(new LinkedHashMap<>());

  /** Creates an empty registry. */
  public Registry() {}

  /**
   * Adds an item. Names are matched exactly.
   *
   * @throws IllegalArgumentException if the name is taken; the earlier item stays
   */
  public void register(String name, T item) {
    if (items.putIfAbsent(requireNonNull(name, "name"), requireNonNull(item, "item")) != null) {
      throw new IllegalArgumentException(
          "\"" + name + "\" is already registered; choose another name, or unregister it first");
    }
  }

  /** Removes the item with this name and returns it, if there is one. */
  public Optional<T> unregister(String name) {
    return Optional.ofNullable(items.remove(name));
  }

  /** Returns the item with this name, if there is one. */
  public Optional<T> find(String name) {
    return Optional.ofNullable(items.get(name));
  }

  /** Returns an unmodifiable copy of the names and items as they are now. */
  public Map<String, T> snapshot() {
    synchronized (items) {
      return Collections.unmodifiableMap(new LinkedHashMap<>(items));
    }
  }
}
