package dev.curryleaf.jcache;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Attaches a value to a provider's object, without keeping it alive or calling its methods. */
final class WeakIdentityMap<V> {
  private final Map<Key, V> values = new ConcurrentHashMap<>();
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object referent, ReferenceQueue<Object> queue) {
      super(referent, queue);
      hash = System.identityHashCode(referent);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Object referent = get();
      return other == this
          || (other instanceof Key key && referent != null && key.refersTo(referent));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  /** The value must not refer to the key. */
  V computeIfAbsent(Object key, Supplier<V> value) {
    for (Reference<?> gone = collected.poll(); gone != null; gone = collected.poll()) {
      values.remove(gone);
    }
    return values.computeIfAbsent(new Key(key, collected), absent -> value.get());
  }
}
