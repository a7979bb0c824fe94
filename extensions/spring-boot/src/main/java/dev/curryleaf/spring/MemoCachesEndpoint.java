package dev.curryleaf.spring;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.springframework.boot.actuate.endpoint.annotation.DeleteOperation;
import org.springframework.boot.actuate.endpoint.annotation.ReadOperation;
import org.springframework.boot.actuate.endpoint.annotation.Selector;
import org.springframework.boot.actuate.endpoint.web.WebEndpointResponse;
import org.springframework.boot.actuate.endpoint.web.annotation.WebEndpoint;
import org.springframework.cache.Cache;

/**
 * The {@code caches} endpoint, in Boot's format, for an application that lacks Boot's own. From
 * Boot 4 that is in {@code spring-boot-cache}, which goes when {@code @Cacheable} does.
 */
@WebEndpoint(id = "caches")
final class MemoCachesEndpoint {
  private final MemoCacheManager manager;

  MemoCachesEndpoint(MemoCacheManager manager) {
    this.manager = manager;
  }

  @ReadOperation
  public Map<String, Object> caches() {
    Map<String, Object> caches = new LinkedHashMap<>();
    for (String name : manager.getCacheNames()) {
      find(name).ifPresent(cache -> caches.put(name, Map.of("target", targetOf(cache))));
    }
    return Map.of("cacheManagers", Map.of(MemoCacheManager.NAME, Map.of("caches", caches)));
  }

  @ReadOperation
  public @Nullable Map<String, String> cache(@Selector String cache) {
    return find(cache)
        .map(found ->
            Map.of("name", cache, "cacheManager", MemoCacheManager.NAME, "target", targetOf(found)))
        .orElse(null);
  }

  @DeleteOperation
  public void clearCaches() {
    manager.getCacheNames().forEach(name -> find(name).ifPresent(Cache::clear));
  }

  @DeleteOperation
  public WebEndpointResponse<Void> clearCache(@Selector String cache) {
    Optional<Cache> found = find(cache);
    found.ifPresent(Cache::clear);
    return new WebEndpointResponse<>(
        found.isPresent()
            ? WebEndpointResponse.STATUS_NO_CONTENT
            : WebEndpointResponse.STATUS_NOT_FOUND);
  }

  private Optional<Cache> find(String name) {
    return Optional.ofNullable(manager.getCache(name));
  }

  private static String targetOf(Cache cache) {
    return cache.getNativeCache().getClass().getName();
  }
}
