package dev.curryleaf.internal.registry;

import dev.curryleaf.memo.Memo;
import dev.curryleaf.memo.Registration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.CopyOnWriteArrayList;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Caches by name, and those who watch for new names. Watchers are called under no lock. */
public final class Catalog {
  private static final class Watcher {
    private final Consumer<? super Memo> listener;

    /** A name that appears just as watching begins is offered twice. */
    private final Set<Memo> told = ConcurrentHashMap.newKeySet();

    Watcher(Consumer<? super Memo> listener) {
      this.listener = listener;
    }

    void tell(Memo memo) {
      try {
        if (told.add(memo)) {
          listener.accept(memo);
        }
      } catch (RuntimeException e) {
        Log.warn("A watcher of caches failed on " + memo.name(), e);
      }
    }
  }

  private final Map<String, NamedCaches> byName = new ConcurrentHashMap<>();
  private final NamedCaches unnamed = new NamedCaches("");
  private final List<Watcher> watchers = new CopyOnWriteArrayList<>();

  Catalog() {}

  /** Lists a cache. If it is the first of its name, returns the handle to {@link #announce}. */
  @Nullable
  Memo add(ListedCache cache) {
    NamedCaches known = byName.get(cache.name());
    if (known == null) {
      // Filled before it is published, so that nobody sees it without its first cache.
      NamedCaches first = new NamedCaches(cache.name());
      first.add(cache);
      known = byName.putIfAbsent(cache.name(), first);
      if (known == null) {
        return first;
      }
    }
    known.add(cache);
    return null;
  }

  void announce(Memo memo) {
    for (Watcher watcher : watchers) {
      watcher.tell(memo);
    }
  }

  /** Lets {@link #clearAll} reach a cache that is not listed. */
  public void addUnnamed(ListedCache cache) {
    unnamed.add(cache);
  }

  /** Returns a handle for each name, in the order of the names. */
  public List<Memo> all() {
    return List.copyOf(new TreeMap<>(byName).values());
  }

  /** Returns the handle for a name, if a cache with that name has been used. */
  public Optional<Memo> named(String name) {
    return Optional.ofNullable(byName.get(Objects.requireNonNull(name, "name")));
  }

  /** Clears every cache, named or not. */
  public void clearAll() {
    List<ListedCache> live = new ArrayList<>();
    unnamed.addLiveTo(live);
    for (NamedCaches caches : byName.values()) {
      caches.addLiveTo(live);
    }
    new CacheGroup(live).clear();
  }

  /** Tells the listener of each name, present or later, once. */
  public Registration watch(Consumer<? super Memo> listener) {
    Watcher watcher = new Watcher(Objects.requireNonNull(listener, "listener"));
    watchers.add(watcher);
    all().forEach(watcher::tell);
    return () -> watchers.remove(watcher);
  }

  void forgetAll() {
    watchers.clear();
    byName.clear();
  }
}
