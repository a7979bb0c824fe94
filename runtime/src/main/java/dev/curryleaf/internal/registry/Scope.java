package dev.curryleaf.internal.registry;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.Registration;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * A source of settings and a catalog of caches. There is one for the JVM, and one for each
 * container, which has the caches of the instances that it adopted.
 */
public final class Scope {
  /** Has the caches that no container adopted, and lists those of containers too. */
  public static final Scope GLOBAL = new Scope();

  private static final List<Scope> CONTAINERS = new CopyOnWriteArrayList<>();

  /** Says that the thread is about to create an instance of the class. */
  private static final class Expected {
    final Thread thread = Thread.currentThread();
  }

  private final Catalog catalog = new Catalog();
  private final WeakIdentitySet adopted = new WeakIdentitySet();
  private final Map<Expected, Class<?>> expected = new ConcurrentHashMap<>();
  private final AtomicReference<@Nullable Function<String, @Nullable String>> settings =
      new AtomicReference<>();

  private Scope() {}

  /** Starts a container's scope. */
  public static Scope open(Function<String, @Nullable String> settings) {
    Scope scope = new Scope();
    scope.settings.set(Objects.requireNonNull(settings, "settings"));
    CONTAINERS.add(scope);
    return scope;
  }

  /** Finds the scope of an instance's caches, or of a companion's if given null. */
  public static Scope of(@Nullable Object owner) {
    if (owner != null && !CONTAINERS.isEmpty()) {
      for (Scope scope : CONTAINERS) {
        if (scope.adopted.contains(owner) || scope.expects(owner)) {
          return scope;
        }
      }
    }
    return GLOBAL;
  }

  private boolean expects(Object owner) {
    for (Map.Entry<Expected, Class<?>> one : expected.entrySet()) {
      if (one.getKey().thread == Thread.currentThread() && one.getValue().isInstance(owner)) {
        return true;
      }
    }
    return false;
  }

  /** Returns the caches listed here. */
  public Catalog catalog() {
    return catalog;
  }

  /** Takes the caches that the instance starts from now on. */
  public void adopt(Object instance) {
    adopted.add(Objects.requireNonNull(instance, "instance"));
  }

  /** Takes the caches that instances of the class start in this thread, until it is closed. */
  public Registration expect(Class<?> type) {
    Expected key = new Expected();
    expected.put(key, Objects.requireNonNull(type, "type"));
    return () -> expected.remove(key);
  }

  /** Replaces the source of settings, until it is closed or replaced in turn. */
  public Registration configure(Function<String, @Nullable String> source) {
    settings.set(Objects.requireNonNull(source, "source"));
    Settings.forgetWarnings();
    return () -> settings.compareAndSet(source, null);
  }

  /** Lists a cache that is starting, and returns what tells the watchers. */
  public Runnable list(ListedCache cache) {
    Memo newToJvm = GLOBAL.catalog.add(cache);
    Memo newToScope = this == GLOBAL ? null : catalog.add(cache);
    return () -> {
      if (newToScope != null) {
        catalog.announce(newToScope);
      }
      if (newToJvm != null) {
        Settings.warnOfMisspeltProperties(newToJvm.name());
        GLOBAL.catalog.announce(newToJvm);
      }
    };
  }

  /** Lets go of a container's settings, watchers and instances. */
  public void close() {
    CONTAINERS.remove(this);
    settings.set(null);
    catalog.forgetAll();
  }

  /** Runs user code. A container's source stands alone; the JVM's falls back on its properties. */
  @Nullable
  String setting(String key) {
    Function<String, @Nullable String> source = settings.get();
    String value = source == null ? null : source.apply(key);
    return value == null && this == GLOBAL ? System.getProperty(key) : value;
  }
}
