package dev.curryleaf.support;

import static com.google.common.truth.Truth.assertThat;

import java.lang.reflect.Field;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Reads the engine's private state, for promises about what it does not hold or do. */
final class Innards {
  private Innards() {}

  static Map<?, ?> awaitedEntries() {
    return (Map<?, ?>) read(Waits.class, null, "SLEEPERS");
  }

  static Map<?, ?> waitingThreads() {
    return (Map<?, ?>) read(Waits.class, null, "BY_THREAD");
  }

  static void assertNoWaits() {
    assertThat(awaitedEntries()).isEmpty();
    assertThat(waitingThreads()).isEmpty();
  }

  /** Returns the one lock that a cache has. */
  static Object lock(Cached cached) {
    return read(MemoCache.class, cached.engine(), "contents");
  }

  /** Counts the engine's objects and the array slots that can be reached from a cache. */
  static long weight(Cached cached) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Object> pending = new ArrayList<>(List.of(cached.engine()));
    long weight = 0;
    while (!pending.isEmpty()) {
      Object next = pending.remove(pending.size() - 1);
      if (next == null || !seen.add(next)) {
        continue;
      }
      weight += next.getClass().isArray() ? java.lang.reflect.Array.getLength(next) : 1;
      if (next instanceof Object[] array) {
        pending.addAll(Arrays.asList(array));
      }
      for (Class<?> type = next.getClass();
          type.getPackage() == MemoCache.class.getPackage();
          type = type.getSuperclass()) {
        for (Field field : type.getDeclaredFields()) {
          if (!field.getType().isPrimitive()
              && !java.lang.reflect.Modifier.isStatic(field.getModifiers())) {
            pending.add(read(type, next, field.getName()));
          }
        }
      }
    }
    return weight;
  }

  private static Object read(Class<?> type, Object instance, String name) {
    try {
      Field field = type.getDeclaredField(name);
      field.setAccessible(true);
      return field.get(instance);
    } catch (ReflectiveOperationException e) {
      throw new LinkageError(name, e);
    }
  }
}
