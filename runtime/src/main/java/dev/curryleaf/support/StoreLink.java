package dev.curryleaf.support;

import dev.curryleaf.memo.MemoKey;
import dev.curryleaf.memo.MemoMethod;
import dev.curryleaf.memo.MemoStore;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.WeakHashMap;
import java.util.concurrent.ConcurrentLinkedQueue;
import org.jspecify.annotations.Nullable;

/**
 * Connects a cache to its store, which it calls with no lock held. The cache's own table then holds
 * only the calls under way.
 *
 * <p>A put can land after the invalidation that should have removed it. So while a put of an
 * invalidated entry is under way the store is not read for that key, and afterwards it is undone.
 */
final class StoreLink {
  private static final Map<Scope, WeakReference<Scope>> SHARED = new WeakHashMap<>();

  /** What caches have in common when their stores share results. */
  private static final class Scope {
    final Object name;
    final Entries calls;
    final Queue<Put> puts = new ConcurrentLinkedQueue<>();

    Scope(Object name, MemoMethod method) {
      this.name = name;
      this.calls = new Entries(new Table(method.keyTypes().isEmpty()));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Scope scope && name.equals(scope.name);
    }

    @Override
    public int hashCode() {
      return name.hashCode();
    }
  }

  private static final class Put {
    final MemoEntry entry;

    /** Set when the store call is over. A put still listed then has yet to be undone. */
    volatile boolean over;

    Put(MemoEntry entry) {
      this.entry = entry;
    }
  }

  private static final class Key implements MemoKey {
    private final MemoMethod method;
    private final Object scope;
    private final int hash;
    private final @Nullable Object[] arguments;

    Key(MemoMethod method, Object scope, MemoEntry entry) {
      this.method = method;
      this.scope = scope;
      this.hash = MemoKeys.combine(scope.hashCode(), entry.hash);
      this.arguments = entry.arguments();
    }

    @Override
    public MemoMethod method() {
      return method;
    }

    @Override
    public List<@Nullable Object> arguments() {
      return Collections.unmodifiableList(Arrays.asList((Object[]) MemoKeys.copy(arguments)));
    }

    @Override
    public boolean equals(@Nullable Object other) {
      return other instanceof Key key
          && scope.equals(key.scope)
          && Arrays.deepEquals(arguments, key.arguments);
    }

    @Override
    public int hashCode() {
      return hash;
    }

    @Override
    public String toString() {
      return method + Arrays.deepToString(arguments);
    }
  }

  private final MemoStore store;
  private final MemoMethod method;
  private final Scope scope;

  StoreLink(MemoStore store, MemoMethod method, @Nullable Object owner) {
    this.store = store;
    this.method = method;
    store.open(method, owner);
    String name = store.scope();
    scope = name == null
        ? new Scope(new Object(), method)
        : intern(new Scope(List.of(store.getClass(), method, name), method));
  }

  private static Scope intern(Scope fresh) {
    synchronized (SHARED) {
      WeakReference<Scope> known = SHARED.get(fresh);
      Scope scope = known == null ? null : known.get();
      if (scope == null) {
        SHARED.put(fresh, new WeakReference<>(fresh));
      }
      return scope == null ? fresh : scope;
    }
  }

  Entries calls() {
    return scope.calls;
  }

  /** Sets a claimed entry's result from the store, and returns whether there was one. */
  boolean read(MemoEntry entry, boolean future, boolean nulls) {
    for (Put put : scope.puts) {
      if (put.entry.hash == entry.hash && !Outcomes.isLive(put.entry) && !(put.over && undo(put))) {
        return false;
      }
    }
    Object stored = store.get(key(entry));
    boolean isNull = stored == MemoStore.NullResult.INSTANCE;
    if (stored == null || (isNull && !nulls)) {
      return false;
    }
    Class<?> type = entry.resultType();
    if (isNull ? type.isPrimitive() : !boxed(type).isInstance(stored)) {
      warn("its store holds a " + stored.getClass().getName() + ", so it is called again", null);
      return false;
    }
    Object result = isNull ? null : stored;
    entry.setResult(future ? SharedFuture.of(result) : result);
    return true;
  }

  /** Stores the result of an entry that is still claimed, unless it has been invalidated. */
  void write(MemoEntry entry, @Nullable Object result) {
    Put put = new Put(entry);
    scope.puts.add(put);
    boolean sent = false;
    try {
      if (Outcomes.isLive(entry)) {
        sent = true;
        store.put(key(entry), result == null ? MemoStore.NullResult.INSTANCE : result);
      }
    } finally {
      put.over = true;
      if (!sent || Outcomes.isLive(entry)) {
        scope.puts.remove(put);
      } else {
        undo(put);
      }
    }
  }

  /**
   * Kills the key's call under way twice: before the store is told, so that it writes nothing; and
   * afterwards, so that one which read the old result in between hands it to no later caller.
   */
  void invalidate(MemoEntry probe) {
    scope.calls.invalidateKey(probe);
    store.invalidate(key(probe));
    scope.calls.invalidateKey(probe);
  }

  void clear() {
    scope.calls.clear();
    store.clear();
    scope.calls.clear();
  }

  long size() {
    return store.size();
  }

  private boolean undo(Put put) {
    try {
      store.invalidate(key(put.entry));
    } catch (RuntimeException e) {
      warn("an invalidated result could not be taken back from its store", e);
      return false;
    }
    scope.puts.remove(put);
    return true;
  }

  private Key key(MemoEntry entry) {
    return new Key(method, scope.name, entry);
  }

  private static Class<?> boxed(Class<?> type) {
    return type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
  }

  private void warn(String problem, @Nullable Throwable cause) {
    System.getLogger(MemoStore.class.getName())
        .log(System.Logger.Level.WARNING, method + ": " + problem, cause);
  }
}
