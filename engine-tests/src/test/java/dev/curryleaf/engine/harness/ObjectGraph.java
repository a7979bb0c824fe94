package dev.curryleaf.engine.harness;

import dev.curryleaf.memo.Memo;
import java.lang.reflect.Array;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.stream.Stream;

/** Finds the objects that make up a cache, whatever their classes and fields are called. */
public final class ObjectGraph {
  private static final ClassValue<List<Field>> FIELDS = new ClassValue<>() {
    @Override
    protected List<Field> computeValue(Class<?> concrete) {
      return Stream.<Class<?>>iterate(concrete, ObjectGraph::isPartOfACache, Class::getSuperclass)
          .flatMap(type -> Stream.of(type.getDeclaredFields()))
          .filter(field -> !Modifier.isStatic(field.getModifiers()))
          .toList();
    }
  };

  private ObjectGraph() {}

  /** Counts the objects and array slots that a cache holds. */
  public static long weight(Memo cache) {
    return of(cache).stream()
        .mapToLong(each -> each.getClass().isArray() ? Array.getLength(each) : 1)
        .sum();
  }

  /** Lists the objects of a cache that it could lock, which leaves out keys and results. */
  public static List<Object> possibleLocks(Memo cache) {
    return of(cache).stream()
        .filter(each -> each.getClass() == Object.class || isPartOfACache(each.getClass()))
        .toList();
  }

  /** Takes or frees an object that is a spin lock, which is known by its flag {@code held}. */
  public static void setHeld(Object lock, boolean held) throws IllegalAccessException {
    for (Field field : FIELDS.get(lock.getClass())) {
      if (field.getType() == boolean.class && field.getName().equals("held")) {
        field.setAccessible(true);
        field.setBoolean(lock, held);
      }
    }
  }

  /** Counts the objects of a cache in which an action changes a field: a measure of its work. */
  public static long changedBy(Memo cache, Callable<?> action) throws Exception {
    var before = new IdentityHashMap<Object, List<Object>>();
    of(cache).forEach(part -> before.put(part, state(part)));
    action.call();
    return before.entrySet().stream()
        .filter(part -> !state(part.getKey()).equals(part.getValue()))
        .count();
  }

  /** Lists all that a cache holds. */
  public static Set<Object> of(Memo cache) {
    Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    List<Object> pending = new ArrayList<>(List.of(cache));
    while (!pending.isEmpty()) {
      Object next = pending.remove(pending.size() - 1);
      if (next != null && seen.add(next)) {
        pending.addAll(referents(next));
      }
    }
    return seen;
  }

  private static Collection<?> referents(Object object) {
    if (object instanceof Object[] array) {
      return Arrays.asList(array);
    }
    if (object instanceof Collection<?> collection) {
      return collection;
    }
    List<Object> referents = new ArrayList<>();
    if (object instanceof Map<?, ?> map) {
      referents.addAll(map.keySet());
      referents.addAll(map.values());
    }
    for (Field field : FIELDS.get(object.getClass())) {
      if (!field.getType().isPrimitive()) {
        referents.add(read(field, object));
      }
    }
    return referents;
  }

  private static List<Object> state(Object object) {
    return FIELDS.get(object.getClass()).stream()
        .map(field -> field.getType().isPrimitive()
            ? read(field, object)
            : (Object) System.identityHashCode(read(field, object)))
        .toList();
  }

  private static boolean isPartOfACache(Class<?> type) {
    return Threads.isEngineClass(type.getName())
        || type.getName().startsWith("app.")
        || (type.getSuperclass() != null && isPartOfACache(type.getSuperclass()));
  }

  private static Object read(Field field, Object object) {
    try {
      field.setAccessible(true);
      return field.get(object);
    } catch (IllegalAccessException e) {
      throw new LinkageError(field.toString(), e);
    }
  }
}
