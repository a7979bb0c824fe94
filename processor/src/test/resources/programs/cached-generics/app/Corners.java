package app;

import dev.curryleaf.*;
import java.time.Duration;
import java.util.*;
import java.util.concurrent.*;

/** Types that are hard to write again in a handle, a refresh, a rule or an invalidation. */
public class Corners<K extends Comparable<K>, V extends List<K>> {
  public Corners() {}

  public class Inner<U> {
    public Inner() {}

    public boolean isFine() { return true; }

    @Memoized(keepIf = "isFine", refreshAfterWrite = "1m") public Inner<U> next(Inner<U> from, K key, U[] more) { return from; }
    @Invalidates("next") public void drop(Inner<U> from) {}
  }

  @Memoized(keepIf = "isEmpty") public V values(K key) { return null; }
  @Memoized(keepIf = "hasAny") public <T extends K> Map<T, ? super V>[] maps(T key, List<? extends T>[] lists) { return null; }
  @Memoized(lifetime = "timeOf") public <E extends Enum<E>> CompletableFuture<? super E> constant(Class<E> type, E fallback) { return null; }
  @Memoized(keepIf = "isOrdered") public <T extends Comparable<T>> T least(T one) { return one; }
  @Memoized(keepIf = "isEmpty", refreshAfterWrite = "1m") public Optional<Map.Entry<K, V>> entry(Optional<K> key, byte b, float f, boolean z) { return Optional.empty(); }
  @SuppressWarnings("rawtypes") @Memoized(keepIf = "isEmpty", refreshAfterWrite = "1m") public List raw(Map key) { return null; }

  @Invalidates("constant") public <E extends Enum<E>, X extends Exception> E forget(Class<E> type) throws X { return null; }
  @Invalidates("values") @Invalidates("entry") public CompletionStage<? extends V> both(K key, float f, boolean z) { return null; }
  @SuppressWarnings("rawtypes") @Invalidates("raw") public CompletableFuture rawLater(Map<String, String> key) { return null; }
  @Deprecated @Invalidates(value = "maps", all = true) public int[] old(String... names) { return null; }

  static <A, B> boolean hasAny(Map<A, B>[] maps) { return maps.length > 0; }
  static <T> Duration timeOf(T value) { return Duration.ofDays(1); }
  static <T extends Comparable<T>> boolean isOrdered(T value) { return true; }

  public interface Table<R> extends Map<String, R> {
    @Memoized @Override R get(Object key);
    @Invalidates("get") @Override R remove(Object key);
    @Invalidates(value = "get", all = true) @Override R put(String key, R value);
  }
}
