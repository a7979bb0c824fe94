package dev.curryleaf.spring;

import java.util.Objects;
import org.springframework.aop.TargetSource;
import org.springframework.aop.framework.Advised;

/**
 * Reaches the typed handles of a bean that cannot be injected as its {@code MemoizedFoo}, such as a
 * repository.
 *
 * <pre>{@code
 * BeanCaches.of(vets, MemoizedVetRepository.class).findByIdCache().invalidate(7);
 * }</pre>
 */
public final class BeanCaches {
  private BeanCaches() {}

  /**
   * Finds the object that holds a bean's caches. Use it for its handles only: calls on it skip the
   * bean's advice, security checks included.
   *
   * @param <T> the generated class
   * @param bean the bean as it was injected; for a scoped proxy, the current scope's bean is used
   * @param generated the caching subclass or wrapper
   * @return the instance of that class behind the bean
   * @throws IllegalArgumentException if no instance of that class caches the bean
   */
  public static <T> T of(Object bean, Class<T> generated) {
    Object layer = Objects.requireNonNull(bean, "bean");
    for (; layer instanceof Advised proxy; layer = targetOf(proxy.getTargetSource())) {
      if (proxy.getTargetSource() instanceof CachedBean cached) {
        for (CacheOwner owner : cached.owners()) {
          if (generated.isInstance(owner.instance())) {
            return generated.cast(owner.instance());
          }
        }
      }
    }
    if (generated.isInstance(layer)) {
      return generated.cast(layer);
    }
    throw new IllegalArgumentException("No " + generated.getName() + " caches this "
        + bean.getClass().getName() + "; pass the bean as Spring injected it, and look in the"
        + " start-up log for a warning that it is not cached");
  }

  private static Object targetOf(TargetSource source) {
    try {
      return Objects.requireNonNullElse(source.getTarget(), source);
    } catch (RuntimeException e) {
      throw e;
    } catch (Exception e) {
      throw new IllegalStateException("Cannot get the target of " + source, e);
    }
  }
}
