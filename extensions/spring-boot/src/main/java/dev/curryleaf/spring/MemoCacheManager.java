package dev.curryleaf.spring;

import dev.curryleaf.memo.Memo;
import java.util.Collection;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.springframework.cache.Cache;
import org.springframework.cache.CacheManager;

/**
 * Shows the caches to the actuator, which lists and clears them. It serves no {@code @Cacheable}.
 */
final class MemoCacheManager implements CacheManager {
  /** Its bean's name without the usual suffix, which is how Boot tags a manager's meters. */
  static final String TAG = "curryleaf";

  static final String NAME = TAG + "CacheManager";

  private final VisibleCaches caches;

  MemoCacheManager(VisibleCaches caches) {
    this.caches = caches;
  }

  @Override
  public @Nullable Cache getCache(String name) {
    return caches.all().stream()
        .filter(memo -> memo.name().equals(name))
        .findFirst()
        .map(MemoView::new)
        .orElse(null);
  }

  @Override
  public Collection<String> getCacheNames() {
    return caches.all().stream().map(Memo::name).sorted().toList();
  }

  private record MemoView(Memo memo) implements Cache {
    @Override
    public String getName() {
      return memo.name();
    }

    @Override
    public Object getNativeCache() {
      return memo;
    }

    @Override
    public void clear() {
      memo.clear();
    }

    @Override
    public ValueWrapper get(Object key) {
      throw hasTypedKeys();
    }

    @Override
    public <T> T get(Object key, @Nullable Class<T> type) {
      throw hasTypedKeys();
    }

    @Override
    public <T> T get(Object key, Callable<T> loader) {
      throw hasTypedKeys();
    }

    @Override
    public void put(Object key, @Nullable Object value) {
      throw hasTypedKeys();
    }

    @Override
    public void evict(Object key) {
      throw hasTypedKeys();
    }

    private UnsupportedOperationException hasTypedKeys() {
      return new UnsupportedOperationException(
          memo.name() + " is the cache of a @Memoized method,"
              + " which a CacheManager can only clear; for single keys use its handle, from BeanCaches");
    }
  }
}
