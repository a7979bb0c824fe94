package dev.curryleaf.jcache;

import dev.curryleaf.memo.MemoKey;
import dev.curryleaf.memo.MemoMethod;
import dev.curryleaf.memo.MemoStore;
import java.util.UUID;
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
 * <p>If the cache is down or holds something unreadable, the method is called and the fault is
 * logged to the {@link System.Logger} named after this class. {@code invalidate}, {@code clear} and
 * {@code size} throw {@link CacheException} instead.
 *
 * <p>Results are handed to the provider as they are, and it alone serializes and deserializes them.
 * Size and expiry are the provider's too.
 */
public abstract class JCacheStore implements MemoStore {
  private volatile @Nullable Opened opened;

  private record Opened(
      MemoMethod method, @Nullable String scope, String prefix, Entries entries, Health health) {}

  /** Creates a store, which connects when it is first used. */
  protected JCacheStore() {}

  /**
   * Finds the cache. It is called on first use, and again whenever it failed or the cache has been
   * closed. Each method and instance has a store of its own that calls it, so look the cache up
   * before you create it. The store never closes it.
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

  /** Tests put one with a fake clock in its place. */
  Health healthOf(MemoMethod method) {
    return Health.of(getClass(), method);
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
    Entries entries = new Entries(() -> connect(method));
    opened = new Opened(method, scope, prefix, entries, healthOf(method));
  }

  @Override
  public final @Nullable String scope() {
    return opened().scope();
  }

  @Override
  public final @Nullable Object get(MemoKey key) {
    Opened store = opened();
    String text = encode(key);
    return store
        .health()
        .attempt(Health.Action.READ, () -> ValueFormat.decode(store.entries().get(text)));
  }

  @Override
  public final void put(MemoKey key, Object result) {
    Opened store = opened();
    String text = encode(key);
    store.health().attempt(Health.Action.WRITE, () -> {
      store.entries().put(text, ValueFormat.encode(result));
      return null;
    });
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

  /** Goes through the whole cache, and removes the entries of this method and scope alone. */
  @Override
  public final void clear() {
    Opened store = opened();
    try {
      store.entries().removeStartingWith(store.prefix());
    } catch (RuntimeException e) {
      throw failure("could not clear its results, so some may still be served", e);
    }
  }

  /** Goes through the whole cache, and counts the entries of this method and scope. */
  @Override
  public final long size() {
    Opened store = opened();
    try {
      return store.entries().keysStartingWith(store.prefix()).size();
    } catch (RuntimeException e) {
      throw failure("could not count its results", e);
    }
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
