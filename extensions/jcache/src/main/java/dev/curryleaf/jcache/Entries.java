package dev.curryleaf.jcache;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.LongSupplier;
import javax.cache.Cache;

/** Removes and counts the entries of one method and scope, whose keys have one prefix. */
record Entries(Connection connection, String prefix, JCacheOptions options) {
  private static final int REMOVALS_PER_REQUEST = 500;

  void remove(String key) {
    try {
      // Removing nothing sends no event, yet a near cache can outlast the entry that it copied.
      if (!connection.call(() -> connection.cache.remove(key)) && options.near != null) {
        signal(NearCaches.KEY_SIGNAL + key);
      }
    } finally {
      connection.state.nearCaches.drop(key);
    }
  }

  void clear() {
    String cleared = options.dedicated != null ? "" : prefix;
    try {
      if (options.dedicated != null) {
        connection.call(() -> {
          connection.cache.clear();
          return true;
        });
      } else {
        removeOneByOne();
      }
      // A provider's clear sends no events.
      if (options.dedicated != null || options.near != null) {
        signal(NearCaches.PREFIX_SIGNAL + cleared);
      }
    } finally {
      connection.state.nearCaches.dropStartingWith(cleared);
    }
  }

  long size() {
    LongSupplier counter = options.dedicated == null ? null : options.dedicated.counter();
    return counter == null ? keys().size() : connection.call(counter::getAsLong);
  }

  private void removeOneByOne() {
    List<String> keys = List.copyOf(keys());
    for (int from = 0; from < keys.size(); from += REMOVALS_PER_REQUEST) {
      Set<String> batch =
          new HashSet<>(keys.subList(from, Math.min(from + REMOVALS_PER_REQUEST, keys.size())));
      connection.call(() -> {
        connection.cache.removeAll(batch);
        return true;
      });
    }
  }

  private Set<String> keys() {
    AtomicLong seen = new AtomicLong();
    return connection.call(
        () -> {
          Set<String> keys = new HashSet<>();
          for (Cache.Entry<?, ?> entry : connection.cache) {
            seen.incrementAndGet();
            // JCache lets an iterator give null for an entry that has just gone.
            if (entry != null && entry.getKey() instanceof String key && key.startsWith(prefix)) {
              keys.add(key);
            }
          }
          return keys;
        },
        seen::get);
  }

  /** JCache has no messages, so an entry is made and removed for the sake of its events. */
  private void signal(String key) {
    connection.call(() -> {
      connection.cache.put(key, ValueFormat.FORMAT_2);
      return connection.cache.remove(key);
    });
  }
}
