package dev.curryleaf.jcache;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Proxy;
import java.util.Collections;
import java.util.List;
import java.util.Set;
import java.util.concurrent.CopyOnWriteArrayList;
import javax.cache.Cache;

/** Stands before a real cache, and lets a test count, delay, drop or fail its requests. */
final class Gate {
  private static final Set<String> LOCAL =
      Set.of("isClosed", "getCacheManager", "getConfiguration");

  interface Hook {
    /** Returns whether the request, named as its method is, goes on to the cache. */
    boolean passes(String request) throws Exception;
  }

  final List<String> requests = new CopyOnWriteArrayList<>();
  final Cache<String, Object> cache;
  volatile Hook hook = request -> true;

  @SuppressWarnings("unchecked") // It forwards to a cache of these types.
  Gate(Cache<String, Object> real) {
    cache = (Cache<String, Object>) Proxy.newProxyInstance(
        getClass().getClassLoader(), new Class<?>[] {Cache.class}, (proxy, method, arguments) -> {
          if (!LOCAL.contains(method.getName())) {
            requests.add(method.getName());
            if (!hook.passes(method.getName())) {
              return null;
            }
          }
          try {
            return method.invoke(real, arguments);
          } catch (InvocationTargetException e) {
            throw e.getCause();
          }
        });
  }

  int count(String request) {
    return Collections.frequency(requests, request);
  }

  int reads() {
    return count("getAll");
  }
}
