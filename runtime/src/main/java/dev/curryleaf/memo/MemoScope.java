package dev.curryleaf.memo;

import dev.curryleaf.internal.registry.Scope;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;

/**
 * The caches of one container's instances, with settings of their own, so that two containers in a
 * JVM do not see each other's. It is to those what {@link Memos} is to the JVM, which lists them
 * too.
 */
@SuppressWarnings("exports")
public final class MemoScope implements AutoCloseable {
  private final Scope scope;

  private MemoScope(Scope scope) {
    this.scope = scope;
  }

  /**
   * Opens a scope, which the JVM holds until it is closed.
   *
   * @param settings returns the value of a key that {@link Memos} describes, or null. Neither
   *     {@link Memos#configure} nor system properties apply in the scope.
   * @return a scope with no instances
   */
  public static MemoScope open(Function<String, @Nullable String> settings) {
    return new MemoScope(Scope.open(settings));
  }

  /**
   * Takes in an instance's caches, except any that it has used already.
   *
   * @param instance a generated subclass's or wrapper's, which the scope does not keep alive
   */
  public void adopt(Object instance) {
    scope.adopt(instance);
  }

  /**
   * Takes in the caches that a constructor uses, before there is an instance to {@link #adopt}.
   *
   * @param type the class that this thread is about to instantiate
   * @return what to close once the constructor has returned
   */
  public Registration adoptWhileConstructing(Class<?> type) {
    return scope.expect(type);
  }

  /**
   * Lists the scope's caches.
   *
   * @return as for {@link Memos#all}
   */
  public List<Memo> all() {
    return scope.catalog().all();
  }

  /**
   * Finds one of the scope's caches.
   *
   * @param name such as {@code app.Rates.rate}
   * @return as for {@link Memos#named}
   */
  public Optional<Memo> named(String name) {
    return scope.catalog().named(name);
  }

  /**
   * Reports each of the scope's caches, present or later.
   *
   * @param listener as for {@link Memos#watch}
   * @return what to close to stop it
   */
  public Registration watch(Consumer<? super Memo> listener) {
    return scope.catalog().watch(listener);
  }

  /** Lets go of the settings, the watchers and the list. Caches still in use go on working. */
  @Override
  public void close() {
    scope.close();
  }
}
