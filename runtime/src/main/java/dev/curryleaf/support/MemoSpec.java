package dev.curryleaf.support;

import dev.curryleaf.internal.concurrent.ClassInitializer;
import dev.curryleaf.internal.concurrent.Counters;
import dev.curryleaf.internal.concurrent.RefreshThreads;
import dev.curryleaf.internal.registry.Limits;
import dev.curryleaf.internal.registry.ListedCache;
import dev.curryleaf.internal.registry.Scope;
import dev.curryleaf.internal.registry.Settings;
import dev.curryleaf.memo.MemoMethod;
import dev.curryleaf.memo.MemoStore;
import java.lang.invoke.MethodHandles;
import java.time.Duration;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Describes a memoized method and builds its cache. No public method here runs user code. */
@SuppressWarnings("exports")
public final class MemoSpec {
  /** How far {@code Memos} and the settings reach a cache. */
  private enum Reach {
    /** It is listed, and has settings of its own. */
    NAMED,
    /** Only what applies to all caches: {@code clearAll} and {@code curryleaf.enabled}. */
    UNNAMED,
    /** Not at all. */
    NONE
  }

  private final MemoMethod method;
  private @Nullable String name;
  private Reach reach = Reach.NAMED;
  private Limits limits = Limits.NONE;
  private @Nullable Predicate<Object> keepIf;
  private @Nullable Function<Object, @Nullable Duration> lifetime;
  private @Nullable Supplier<? extends MemoStore> store;
  private @Nullable ClassInitializer host;

  private @Nullable String resultType;
  private boolean nulls = true;
  private boolean stats;
  private boolean future;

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
   * Starts from an unbounded cache for a function value. It is not listed unless it is
   * {@linkplain #named named}.
   *
   * @param description what messages call the function
   * @return a new description
   */
  public static MemoSpec ofFunction(String description) {
    MemoSpec spec = of("", description, "java.lang.Object").named(description);
    spec.reach = Reach.UNNAMED;
    return spec;
  }

  /**
   * Names the cache, where that is not the binary class name with dots for its dollar signs and the
   * method's name.
   *
   * @param name the name in {@code Memos} and in settings
   * @return this
   */
  public MemoSpec named(String name) {
    this.name = name;
    reach = Reach.NAMED;
    return this;
  }

  /**
   * Says that the cache is no more than a field: it is not listed, and has no settings.
   *
   * @return this
   */
  public MemoSpec lazyProperty() {
    reach = Reach.NONE;
    return this;
  }

  /**
   * Bounds the cache, whose entries must then extend {@link BoundedEntry}.
   *
   * @param results at least 1
   * @return this
   */
  public MemoSpec maxSize(long results) {
    atLeast(1, results, "maxSize");
    limits = limits.withMaxSize(results == Long.MAX_VALUE ? Limits.UNSET : results);
    return this;
  }

  /**
   * Limits a result's age. Entries must then extend {@link ExpiringEntry}.
   *
   * @param nanos not negative
   * @return this
   */
  public MemoSpec expireAfterWrite(long nanos) {
    limits = limits.withExpireAfterWrite(atLeast(0, nanos, "expireAfterWrite"));
    return this;
  }

  /**
   * Limits how long a result may go unused. Entries must then extend {@link ExpiringEntry}.
   *
   * @param nanos not negative
   * @return this
   */
  public MemoSpec expireAfterAccess(long nanos) {
    limits = limits.withExpireAfterAccess(atLeast(0, nanos, "expireAfterAccess"));
    return this;
  }

  /**
   * Refreshes results of an age. Entries must then extend {@link RefreshingEntry}.
   *
   * @param nanos at least 1
   * @return this
   */
  public MemoSpec refreshAfterWrite(long nanos) {
    RefreshThreads.prepare();
    limits = limits.withRefreshAfterWrite(atLeast(1, nanos, "refreshAfterWrite"));
    return this;
  }

  /**
   * Keeps only the results that pass a test.
   *
   * @param test is given each result, or each future's value, but never null
   * @param <V> the type of those, boxed
   * @return this
   */
  @SuppressWarnings("unchecked") // It is given the method's own results.
  public <V> MemoSpec keepIf(Predicate<V> test) {
    keepIf = (Predicate<Object>) test;
    return this;
  }

  /**
   * Gives each result its own lifetime. Entries must then extend {@link ExpiringEntry}.
   *
   * @param rule is given each result, or each future's value, but never null
   * @param <V> the type of those, boxed
   * @return this
   */
  @SuppressWarnings("unchecked") // It is given the method's own results.
  public <V> MemoSpec lifetime(Function<V, Duration> rule) {
    lifetime = (Function<Object, @Nullable Duration>) rule;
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
   * Tells a store what the results are declared to be.
   *
   * @param typeName the generic type of the result, or of its future's value
   * @return this
   */
  public MemoSpec resultType(String typeName) {
    resultType = typeName;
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
    host = new ClassInitializer(access, type);
    return this;
  }

  /**
   * Builds a companion's cache.
   *
   * @return an empty cache
   */
  public MemoCache build() {
    return new MemoCache(this, null);
  }

  /**
   * Builds an instance's cache.
   *
   * @param owner the instance
   * @return an empty cache
   */
  public MemoCache buildFor(Object owner) {
    return new MemoCache(this, owner);
  }

  MemoMethod method() {
    return method;
  }

  boolean isKeyless() {
    return method.keyTypes().isEmpty();
  }

  @Nullable
  ClassInitializer host() {
    return host;
  }

  String name() {
    return name != null ? name : method.className().replace('$', '.') + "." + method.name();
  }

  /** What messages call the method. Unlike the name, it tells overloads apart. */
  Object label() {
    return isFunction() ? name() : method;
  }

  String whyNoStats() {
    return label() + " keeps no statistics; "
        + (isFunction() ? "call stats() on its Memoizer" : "mark it @Memoized(stats = true)");
  }

  private boolean isFunction() {
    return method.className().isEmpty();
  }

  boolean isConfigurable() {
    return reach != Reach.NONE;
  }

  /** Applies the settings, which runs user code. */
  Limits limitsIn(Scope scope) {
    if (reach == Reach.NONE) {
      return limits;
    }
    return Settings.apply(reach == Reach.NAMED ? name() : null, limits, scope);
  }

  /**
   * Makes a cache known to {@code Memos}, and returns what tells its watchers, who are user code.
   */
  Runnable list(ListedCache cache, Scope scope) {
    if (reach == Reach.NAMED) {
      return scope.list(cache);
    }
    if (reach == Reach.UNNAMED) {
      Scope.GLOBAL.catalog().addUnnamed(cache);
    }
    return () -> {};
  }

  @Nullable
  Counters newCounters() {
    return stats ? new Counters() : null;
  }

  @Nullable
  Expiry newExpiry(Limits set) {
    return expires(set) || set.refreshAfterWrite() != Limits.UNSET ? new Expiry(set) : null;
  }

  HeapStorage newHeapStorage(
      Limits set, Table table, @Nullable Expiry expiry, @Nullable Counters counters) {
    Entries entries = new Entries(table);
    RecursionWatch recursion = set.maxSize() == Limits.UNSET ? null : new RecursionWatch();
    Eviction eviction = recursion == null ? null : new Eviction(set.maxSize(), recursion);
    ExpiryQueue deadlines = expires(set) ? new ExpiryQueue() : null;
    Housekeeping housekeeping = eviction == null && deadlines == null
        ? null
        : new Housekeeping(new Bounds(entries, eviction, deadlines, counters));
    return new HeapStorage(entries, expiry, housekeeping, recursion, counters);
  }

  Results newResults(boolean enabled) {
    return new Results(label(), nulls, future, enabled ? keepIf : null, enabled ? lifetime : null);
  }

  @Nullable
  Storage newExternalStorage(@Nullable Object owner) {
    Supplier<? extends MemoStore> factory = store;
    if (factory == null) {
      return null;
    }
    // The factory is a lambda of the generated class, and so has that class's loader.
    var origin = new StoreKey.Origin(method, resultType, factory.getClass().getClassLoader());
    return new ExternalStorage(
        method, () -> new StoreLink(factory.get(), origin, owner), future, nulls);
  }

  private boolean expires(Limits set) {
    return lifetime != null
        || set.expireAfterWrite() != Limits.UNSET
        || set.expireAfterAccess() != Limits.UNSET;
  }

  private static long atLeast(long least, long value, String attribute) {
    if (value < least) {
      throw new IllegalArgumentException(attribute + " must be at least " + least + ": " + value);
    }
    return value;
  }
}
