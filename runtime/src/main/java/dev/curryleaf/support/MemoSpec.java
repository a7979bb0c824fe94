package dev.curryleaf.support;

import dev.curryleaf.memo.MemoMethod;
import dev.curryleaf.memo.MemoStore;
import java.lang.invoke.MethodHandles;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Describes a memoized method and builds its cache. Nothing here runs user code. */
@SuppressWarnings("exports")
public final class MemoSpec {
  private final MemoMethod method;
  private long maxSize = Long.MAX_VALUE;
  private long afterWrite = Expiry.UNSET;
  private long afterAccess = Expiry.UNSET;
  private @Nullable Supplier<? extends MemoStore> store;

  @Nullable
  HostClass host;

  boolean nulls = true;
  boolean stats;
  boolean future;

  private MemoSpec(MemoMethod method) {
    this.method = method;
  }

  /**
   * Starts from an unbounded cache. The arguments are those of {@link MemoMethod}.
   *
   * @param className the annotated type's binary name
   * @param name the method's name
   * @param keyTypes the erased types of the key arguments
   * @return a new description
   */
  public static MemoSpec of(String className, String name, String... keyTypes) {
    return new MemoSpec(new MemoMethod(className, name, List.of(keyTypes)));
  }

  /**
   * Bounds the cache, whose entries must then extend {@link BoundedEntry}.
   *
   * @param results at least 1
   * @return this
   */
  public MemoSpec maxSize(long results) {
    maxSize = atLeast(1, results, "maxSize");
    return this;
  }

  /**
   * Limits a result's age. Entries must then extend {@link ExpiringEntry}.
   *
   * @param nanos not negative
   * @return this
   */
  public MemoSpec expireAfterWrite(long nanos) {
    afterWrite = atLeast(0, nanos, "expireAfterWrite");
    return this;
  }

  /**
   * Limits how long a result may go unused. Entries must then extend {@link ExpiringEntry}.
   *
   * @param nanos not negative
   * @return this
   */
  public MemoSpec expireAfterAccess(long nanos) {
    afterAccess = atLeast(0, nanos, "expireAfterAccess");
    return this;
  }

  /**
   * Keeps no null results.
   *
   * @return this
   */
  public MemoSpec skipNulls() {
    nulls = false;
    return this;
  }

  /**
   * Counts hits, misses and evictions.
   *
   * @return this
   */
  public MemoSpec stats() {
    stats = true;
    return this;
  }

  /**
   * Says that the method returns a {@code CompletableFuture} or {@code CompletionStage}.
   *
   * @return this
   */
  public MemoSpec future() {
    future = true;
    return this;
  }

  /**
   * Keeps results in a store, which rules out a maximum size and expiry.
   *
   * @param factory called when the cache is first used
   * @return this
   */
  public MemoSpec store(Supplier<? extends MemoStore> factory) {
    store = factory;
    return this;
  }

  /**
   * Names a static method's class, for {@link MemoCache#initializeHost}.
   *
   * @param access the companion's own lookup
   * @param type the class that declares the method
   * @return this
   */
  public MemoSpec host(MethodHandles.Lookup access, Class<?> type) {
    host = new HostClass(access, type);
    return this;
  }

  /**
   * Builds a companion's cache.
   *
   * @return an empty cache
   */
  public MemoCache build() {
    return new MemoCache(method, this, null);
  }

  /**
   * Builds an instance's cache.
   *
   * @param owner the instance
   * @return an empty cache
   */
  public MemoCache buildFor(Object owner) {
    return new MemoCache(method, this, owner);
  }

  boolean isKeyless() {
    return method.keyTypes().isEmpty();
  }

  @Nullable
  Eviction newEviction() {
    return maxSize == Long.MAX_VALUE ? null : new Eviction(maxSize);
  }

  @Nullable
  Expiry newExpiry() {
    return afterWrite == Expiry.UNSET && afterAccess == Expiry.UNSET
        ? null
        : new Expiry(afterWrite, afterAccess);
  }

  /** Opening is itself memoized, so it happens once, under no lock, and again after a failure. */
  @Nullable
  Supplier<StoreLink> newStoreOpener(@Nullable Object owner) {
    Supplier<? extends MemoStore> factory = store;
    if (factory == null) {
      return null;
    }
    Function<String, StoreLink> once = Memoizers.memoize(
        "Opening the store of " + method, unused -> new StoreLink(factory.get(), method, owner));
    return () -> once.apply("");
  }

  private static long atLeast(long least, long value, String attribute) {
    if (value < least) {
      throw new IllegalArgumentException(attribute + " must be at least " + least + ": " + value);
    }
    return value;
  }
}
