package dev.curryleaf.support;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;

/** A memoized method of one argument, shaped like generated code, whose body a test supplies. */
final class Cached extends MemoHandle {
  interface Body {
    Object apply(Object key) throws Exception;
  }

  final AtomicInteger calls = new AtomicInteger();
  volatile Body body = key -> calls.get();
  boolean interruptible;
  Object monitor;
  Class<?> resultType = Object.class;
  private final Class<? extends MemoEntry> base;

  Cached() {
    this(spec());
  }

  Cached(Body body) {
    this();
    this.body = body;
  }

  Cached(MemoSpec spec) {
    super(spec.build());
    base = spec.newExpiry() != null
        ? ExpiringEntry.class
        : spec.newEviction() != null ? BoundedEntry.class : MemoEntry.class;
  }

  static MemoSpec spec() {
    return MemoSpec.of("app.Things", "load", "java.lang.Object");
  }

  MemoCache engine() {
    return cache(0);
  }

  Object get(Object key) throws Exception {
    return get(key, body);
  }

  /** The body is an argument that is not part of the key. */
  Object get(Object key, Body compute) throws Exception {
    return call(key, compute).result();
  }

  CompletableFuture<Object> future(Object key) throws Exception {
    return call(key, body).future();
  }

  void invalidate(Object key) {
    cache(0).invalidate(entry(key));
  }

  private MemoEntry call(Object key, Body compute) throws Exception {
    MemoCache cache = cache(0);
    int hash = MemoKeys.hash(key);
    if (cache.peek(hash) instanceof MemoEntry hit && isHit(hit, key)) {
      return hit;
    }
    if (cache.find(hash).narrow(key) instanceof MemoEntry hit && isHit(hit, key)) {
      return hit;
    }
    MemoEntry entry = entry(key);
    Object lock = monitor;
    if (lock == null) {
      return miss(entry, key, compute);
    }
    synchronized (lock) {
      return miss(entry, key, compute);
    }
  }

  private boolean isHit(MemoEntry entry, Object key) {
    return MemoKeys.same(key, ((Keyed) entry).key()) && cache(0).isCountedHit(entry);
  }

  private MemoEntry miss(MemoEntry entry, Object key, Body compute) throws Exception {
    MemoCache cache = cache(0);
    if (claim(cache, entry)) {
      try {
        calls.incrementAndGet();
        cache.complete(entry, compute.apply(key));
      } catch (Throwable failure) {
        entry.outcome = failure;
        cache.fail(entry);
        throw failure;
      }
    }
    return entry;
  }

  private boolean claim(MemoCache cache, MemoEntry entry) throws InterruptedException {
    if (monitor == null) {
      return interruptible ? cache.claimInterruptibly(entry) : cache.claim(entry);
    }
    return interruptible ? cache.claimInterruptibly(entry, monitor) : cache.claim(entry, monitor);
  }

  MemoEntry entry(Object key) {
    if (base == MemoEntry.class) {
      return new Plain(key, resultType);
    }
    return base == BoundedEntry.class ? new Bounded(key) : new Expiring(key);
  }

  private interface Keyed {
    Object key();
  }

  private static final class Plain extends MemoEntry implements Keyed {
    private final Object key;
    private final Class<?> resultType;

    Plain(Object key, Class<?> resultType) {
      super(MemoKeys.hash(key));
      this.key = MemoKeys.copy(key);
      this.resultType = resultType;
    }

    @Override
    public Object key() {
      return key;
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {key};
    }

    @Override
    protected Class<?> resultType() {
      return resultType;
    }
  }

  private static final class Bounded extends BoundedEntry implements Keyed {
    private final Object key;

    Bounded(Object key) {
      super(MemoKeys.hash(key));
      this.key = MemoKeys.copy(key);
    }

    @Override
    public Object key() {
      return key;
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {key};
    }
  }

  private static final class Expiring extends ExpiringEntry implements Keyed {
    private final Object key;

    Expiring(Object key) {
      super(MemoKeys.hash(key));
      this.key = MemoKeys.copy(key);
    }

    @Override
    public Object key() {
      return key;
    }

    @Override
    protected Object[] arguments() {
      return new Object[] {key};
    }
  }
}
