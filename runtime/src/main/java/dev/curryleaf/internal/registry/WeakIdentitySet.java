package dev.curryleaf.internal.registry;

import java.lang.ref.Reference;
import java.lang.ref.ReferenceQueue;
import java.lang.ref.WeakReference;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;

/** A thread-safe set that neither keeps its members alive nor calls any of their methods. */
final class WeakIdentitySet {
  private static final class Key extends WeakReference<Object> {
    private final int hash;

    Key(Object member, @Nullable ReferenceQueue<Object> queue) {
      super(member, queue);
      hash = System.identityHashCode(member);
    }

    @Override
    public boolean equals(@Nullable Object other) {
      Object member = get();
      return other == this || (member != null && other instanceof Key key && key.refersTo(member));
    }

    @Override
    public int hashCode() {
      return hash;
    }
  }

  private final Set<Reference<?>> keys = ConcurrentHashMap.newKeySet();
  private final ReferenceQueue<Object> collected = new ReferenceQueue<>();

  void add(Object member) {
    for (Reference<?> gone; (gone = collected.poll()) != null; ) {
      keys.remove(gone);
    }
    keys.add(new Key(member, collected));
  }

  boolean contains(Object member) {
    return keys.contains(new Key(member, null));
  }
}
