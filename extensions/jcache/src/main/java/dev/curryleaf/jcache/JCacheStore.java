package dev.curryleaf.jcache;

import dev.curryleaf.memo.MemoKey;
import dev.curryleaf.memo.MemoMethod;
import dev.curryleaf.memo.MemoStore;
import java.util.Objects;
import java.util.UUID;
import java.util.concurrent.CompletionStage;
import java.util.function.LongSupplier;
import javax.cache.Cache;
import javax.cache.CacheException;
import org.jspecify.annotations.Nullable;

/**
 * Keeps a method's results in a JCache (JSR 107) cache, under keys that are the same in every JVM.
 * Extend it, and name the subclass in {@code @Memoized(store = ...)}:
 *
 * <pre>{@code
 * final class RateStore extends JCacheStore {
 *   protected Cache<String, Object> connect(MemoMethod method) {
 *     return Caching.getCache("rates", String.class, Object.class);
 *   }
 * }
 * }</pre>
 *
 * <p>The results of static, record and enum methods are shared by every JVM that uses the cache.
 * Those of other methods belong to one instance, unless you override {@link #scopeOf}.
 *
 * <p>If the cache is down, late or holds something unreadable, the method is called and the fault
 * is logged to the {@link System.Logger} named after this class. {@code invalidate}, {@code clear}
 * and {@code size} throw {@link CacheException} instead.
 *
 * <p>The store serializes results itself, whether or not they are {@code Serializable}, and uses
 * one only if the method's result type and the shape of its classes are what they were. Size and
 * expiry are the provider's. {@link #optionsFor} sets a version, time limits and a near cache.
 */
public abstract class JCacheStore implements MemoStore {
  private volatile @Nullable Opened opened;

  /** Made at the first read or write, since it is a key that knows the result's type. */
  private volatile @Nullable Results results;

  private record Opened(
      MemoMethod method,
      @Nullable String scope,
      String prefix,
      JCacheOptions options,
      Connector connector,
      FaultLog log) {
    Entries entries() {
      return new Entries(connector.insist(), prefix, options);
    }
  }

  /** Creates a store, which connects when it is first used. */
  protected JCacheStore() {}

  /**
   * Finds the cache. It is called on first use, and again whenever it failed or the cache has been
   * closed. Each method and instance has a store of its own that calls it, so look the cache up
   * before you create it. The store never closes it.
   *
   * <p>It runs on another thread, so that the caller can stop waiting. That thread has the caller's
   * context class loader, but not its thread-local values or locks.
   *
   * @param method the memoized method, in case each should have a cache of its own
   * @return a cache with no loader or writer, which other methods may share
   */
  protected abstract Cache<? super String, Object> connect(MemoMethod method);

  /**
   * Names the results that an instance shares. Instances with the same name, in any JVM, get each
   * other's results, so the name must cover all the state that those results depend on.
   *
   * @param instance the generated subclass instance or wrapper, at its first use of the method,
   *     which may be from its constructor
   * @return a name, or null, the default, to share with no other instance
   */
  protected @Nullable String scopeOf(Object instance) {
    return null;
  }

  /**
   * Says what identifies a value of your own type in a key. It is asked about every argument and
   * every part of one, apart from nulls, strings and primitives. The value's class goes into the
   * key too.
   *
   * <p>Strings, primitives, enums, arrays, records, lists, sets, maps and the JDK's common value
   * types need no help. For any other, the call throws {@link IllegalArgumentException}.
   *
   * @param value an argument, or a part of one
   * @return something that can be encoded and is equal exactly when the values are, such as an id
   *     or a list of fields; or the value itself, the default, to encode it as it is
   */
  protected Object keyOf(Object value) {
    return value;
  }

  /**
   * Gives the options for a method. It is asked once, before {@link #connect}.
   *
   * @param method the memoized method, in case each should have options of its own
   * @return {@link JCacheOptions#defaults()}, unless you override it
   */
  protected JCacheOptions optionsFor(MemoMethod method) {
    return JCacheOptions.defaults();
  }

  /** Tests put one of their own in its place, to see each test's first warning. */
  FaultLog faultLogOf(MemoMethod method) {
    return FaultLog.of(getClass(), method);
  }

  /** Tests put a fake one in its place. */
  LongSupplier nearClock() {
    return System::nanoTime;
  }

  @Override
  public final void open(MemoMethod method, @Nullable Object owner) {
    String scope = owner == null ? null : scopeOf(owner);
    String prefix;
    if (owner == null) {
      prefix = KeyFormat.staticPrefix(method);
    } else if (scope == null) {
      prefix = KeyFormat.instancePrefix(method, UUID.randomUUID());
    } else {
      prefix = KeyFormat.scopePrefix(method, scope);
    }
    JCacheOptions options = Objects.requireNonNull(
        optionsFor(method), "optionsFor returned null; start from JCacheOptions.defaults()");
    FaultLog log = faultLogOf(method);
    Connector connector =
        new Connector(getClass(), method, options, () -> newConnection(method, options, log));
    results = null;
    opened = new Opened(method, scope, prefix, options, connector, log);
  }

  private Connection newConnection(MemoMethod method, JCacheOptions options, FaultLog log) {
    long began = System.nanoTime();
    Cache<? super String, Object> cache = connect(method);
    if (cache == null) {
      throw new CacheException(
          "connect returned null; create the cache, or declare it in the provider's configuration");
    }
    return new Connection(cache, options, log, began);
  }

  @Override
  public final @Nullable String scope() {
    return opened().scope();
  }

  /** Returns whether there is a near cache. */
  @Override
  public final boolean hasCheapHits() {
    return opened().options().near != null;
  }

  @Override
  public final @Nullable Object get(MemoKey key) {
    return results(key).get(encode(key));
  }

  @Override
  public final void put(MemoKey key, Object result) {
    results(key).put(encode(key), result);
  }

  @Override
  public final CompletionStage<?> putAsync(MemoKey key, Object result) {
    return results(key).putAsync(encode(key), result);
  }

  @Override
  public final void invalidate(MemoKey key) {
    Opened store = opened();
    String text = encode(key);
    try {
      store.entries().remove(text);
    } catch (RuntimeException e) {
      throw failure("could not invalidate a result, so it may still be served", e);
    }
  }

  /**
   * Goes through the whole cache and removes the entries of this method and scope alone, unless the
   * cache is {@linkplain JCacheOptions#dedicatedCache() dedicated}.
   */
  @Override
  public final void clear() {
    Opened store = opened();
    try {
      store.entries().clear();
    } catch (RuntimeException e) {
      throw failure("could not clear its results, so some may still be served", e);
    }
  }

  /**
   * Goes through the whole cache and counts the entries of this method and scope, unless the
   * options have a {@linkplain JCacheOptions#dedicatedCache(LongSupplier) counter}.
   */
  @Override
  public final long size() {
    Opened store = opened();
    try {
      return store.entries().size();
    } catch (RuntimeException e) {
      throw failure("could not count its results", e);
    }
  }

  private Results results(MemoKey key) {
    Results known = results;
    if (known == null) {
      Opened store = opened();
      known = new Results(key, store.connector(), store.options(), store.log(), nearClock());
      results = known;
    }
    return known;
  }

  private String encode(MemoKey key) {
    return opened().prefix() + new KeyFormat(key.method(), this::keyOf).arguments(key.arguments());
  }

  private CacheException failure(String problem, RuntimeException cause) {
    return new CacheException(opened().method() + ": " + problem + ": " + cause, cause);
  }

  private Opened opened() {
    Opened store = opened;
    if (store == null) {
      throw new IllegalStateException(
          getClass().getName() + " is not open; name it in @Memoized(store = ...), or call open");
    }
    return store;
  }
}
