package dev.curryleaf.support;

import dev.curryleaf.memo.MemoMethod;
import dev.curryleaf.memo.MemoStore;
import java.lang.invoke.MethodType;
import java.lang.ref.WeakReference;
import java.util.List;
import java.util.Map;
import java.util.Queue;
import java.util.WeakHashMap;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionStage;
import java.util.concurrent.ConcurrentLinkedQueue;
import java.util.concurrent.atomic.AtomicIntegerArray;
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
  private static final int STRIPES = 16;

  /** What caches have in common when their stores share results. */
  private static final class Scope {
    final Object name;
    final Entries calls;
    final Queue<Put> puts = new ConcurrentLinkedQueue<>();

    /** Counted by the low bits of the hash, so that other keys' puts seldom cause a second read. */
    final AtomicIntegerArray finishedPuts = new AtomicIntegerArray(STRIPES);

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

  private final MemoStore store;
  private final StoreKey.Origin origin;
  private final Scope scope;
  private final int scopeHash;

  /** Null unless the store is read before a key is claimed. */
  private final @Nullable AtomicIntegerArray finishedPuts;

  /** The boxed class of the results, once one has been read. Threads may each work it out. */
  private @Nullable Class<?> resultClass;

  StoreLink(MemoStore store, StoreKey.Origin origin, @Nullable Object owner) {
    this.store = store;
    this.origin = origin;
    MemoMethod method = origin.method();
    store.open(method, owner);
    String name = store.scope();
    scope = name == null
        ? new Scope(new Object(), method)
        : intern(new Scope(List.of(store.getClass(), method, name), method));
    scopeHash = scope.name.hashCode();
    finishedPuts = store.hasCheapHits() ? scope.finishedPuts : null;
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

  /** See {@link Storage#earlyReadStamp}. */
  int earlyReadStamp(MemoEntry entry) {
    return finishedPuts == null
        ? Storage.NO_EARLY_READ
        : finishedPuts.get(stripe(entry)) & Integer.MAX_VALUE;
  }

  /** Sets an entry's result from the store, and returns whether there was one. */
  boolean read(MemoEntry entry, boolean future, boolean nulls) {
    if (!scope.puts.isEmpty() && mayHoldInvalidatedPut(entry)) {
      return false;
    }
    Object stored = store.get(key(entry));
    boolean isNull = stored == MemoStore.NullResult.INSTANCE;
    if (stored == null || (isNull && !nulls)) {
      return false;
    }
    if (isNull ? entry.resultType().isPrimitive() : !resultClass(entry).isInstance(stored)) {
      warn("its store holds a " + stored.getClass().getName() + ", so it is called again", null);
      return false;
    }
    Object result = isNull ? null : stored;
    entry.setResult(future ? SharedFuture.of(result) : result);
    return true;
  }

  private boolean mayHoldInvalidatedPut(MemoEntry entry) {
    for (Put put : scope.puts) {
      if (put.entry.hash == entry.hash && !Outcomes.isLive(put.entry) && !(put.over && undo(put))) {
        return true;
      }
    }
    return false;
  }

  /** Stores the result of an entry that is still claimed, unless it has been invalidated. */
  void write(MemoEntry entry, @Nullable Object result) {
    Put put = begin(entry);
    if (put != null) {
      try {
        store.put(key(entry), orNullResult(result));
      } finally {
        end(put);
      }
    }
  }

  /** Does as {@link #write} without waiting, if the store can. */
  CompletionStage<?> writeAsync(MemoEntry entry, @Nullable Object result) {
    Put put = begin(entry);
    if (put == null) {
      return CompletableFuture.completedFuture(false);
    }
    try {
      return store.putAsync(key(entry), orNullResult(result)).whenComplete((done, e) -> end(put));
    } catch (Throwable failure) {
      end(put);
      throw failure;
    }
  }

  /** Lists a put, and then checks that it is still wanted. Returns null if it is not. */
  private @Nullable Put begin(MemoEntry entry) {
    Put put = new Put(entry);
    scope.puts.add(put);
    if (Outcomes.isLive(entry)) {
      return put;
    }
    scope.puts.remove(put);
    return null;
  }

  private void end(Put put) {
    put.over = true;
    scope.finishedPuts.incrementAndGet(stripe(put.entry));
    if (Outcomes.isLive(put.entry)) {
      scope.puts.remove(put);
    } else {
      undo(put);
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

  private StoreKey key(MemoEntry entry) {
    return new StoreKey(
        origin, scope.name, MemoKeys.combine(scopeHash, entry.hash), entry.arguments());
  }

  private static int stripe(MemoEntry entry) {
    return entry.hash & (STRIPES - 1);
  }

  private static Object orNullResult(@Nullable Object result) {
    return result == null ? MemoStore.NullResult.INSTANCE : result;
  }

  private Class<?> resultClass(MemoEntry entry) {
    Class<?> type = resultClass;
    if (type == null) {
      type = entry.resultType();
      type = type.isPrimitive() ? MethodType.methodType(type).wrap().returnType() : type;
      resultClass = type;
    }
    return type;
  }

  private void warn(String problem, @Nullable Throwable cause) {
    System.getLogger(MemoStore.class.getName())
        .log(System.Logger.Level.WARNING, origin.method() + ": " + problem, cause);
  }
}
