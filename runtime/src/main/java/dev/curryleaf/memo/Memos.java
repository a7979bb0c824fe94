package dev.curryleaf.memo;

import dev.curryleaf.internal.registry.Scope;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * All caches in the JVM, and their settings.
 *
 * <p>A cache is listed from its first use, under its {@linkplain Memo#name name}. Each {@link Memo}
 * here covers all overloads in all live instances, and keeps none of them alive. A lazy property
 * and a {@code Memoizer} without a name are not listed.
 *
 * <p>Settings override what a cache declares, and are read at its first use:
 *
 * <pre>
 * curryleaf.enabled=false
 * curryleaf.caches.app.Rates.rate.max-size=5000
 * </pre>
 *
 * <p>The keys for one cache end in {@code enabled}, {@code max-size}, {@code expire-after-write},
 * {@code expire-after-access} or {@code refresh-after-write}. A value that does not parse, or a
 * limit that the cache does not declare, is logged and ignored.
 */
@SuppressWarnings("exports")
public final class Memos {
  private Memos() {}

  /**
   * Lists the caches.
   *
   * @return one handle for each name whose cache has been used so far, in the order of the names
   */
  public static List<Memo> all() {
    return Scope.GLOBAL.catalog().all();
  }

  /**
   * Finds a cache.
   *
   * @param name such as {@code app.Rates.rate}
   * @return its handle, or nothing if no cache of that name has been used
   */
  public static Optional<Memo> named(String name) {
    return Scope.GLOBAL.catalog().named(name);
  }

  /** Clears every listed cache, with its store, and every {@code Memoizer}'s. It is for tests. */
  public static void clearAll() {
    Scope.GLOBAL.catalog().clearAll();
  }

  /**
   * Reports each listed cache: those there are now, and each later one at its first use.
   *
   * @param listener is called once for each name, under no lock; what it throws is logged
   * @return what to close to stop it
   */
  public static Registration watch(Consumer<? super Memo> listener) {
    return Scope.GLOBAL.catalog().watch(listener);
  }

  /**
   * Gives the settings for caches that have not been used yet, in place of any earlier source.
   *
   * @param source returns a key's value, or null to leave it to the system property. It is called
   *     under no lock. If it uses a cache for the first time, that call runs uncached.
   * @return what to close to go back to system properties alone
   */
  public static Registration configure(Function<String, @Nullable String> source) {
    return Scope.GLOBAL.configure(source);
  }
}
