package dev.curryleaf.spring;

import java.lang.reflect.Method;
import java.lang.reflect.Proxy;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CopyOnWriteArrayList;
import org.jspecify.annotations.Nullable;
import org.springframework.aop.support.AopUtils;
import org.springframework.aop.target.SingletonTargetSource;
import org.springframework.core.BridgeMethodResolver;
import org.springframework.util.ClassUtils;

/**
 * The object behind a bean's proxy, with what caches it: the object itself if it is of a caching
 * subclass, or else a wrapper for each cached interface.
 */
@SuppressWarnings("serial") // Neither caches nor wrappers are serialized.
final class CachedBean extends SingletonTargetSource {
  /** Where a call goes once its advice has run. */
  record Route(Object receiver, Method method) {
    /** Not {@code equals}, which would call the user's. */
    @SuppressWarnings("ReferenceEquality")
    boolean isSameAs(Route other) {
      return receiver == other.receiver && method.equals(other.method);
    }

    @Nullable
    Object call(Object[] arguments) throws Throwable {
      return AopUtils.invokeJoinpointUsingReflection(receiver, method, arguments);
    }
  }

  private final Object target;
  private final List<CacheOwner> owners;
  private final List<Route> cachedRoutes = new CopyOnWriteArrayList<>();

  CachedBean(Object target, List<CacheOwner> owners) {
    super(target);
    this.target = target;
    this.owners = owners;
  }

  List<CacheOwner> owners() {
    return owners;
  }

  /** Notes a method that a cache has been found for. */
  void addCachedRoute(Route route) {
    cachedRoutes.add(route);
  }

  boolean isCached(Route route) {
    return cachedRoutes.stream().anyMatch(route::isSameAs);
  }

  /** The class that the bean would have had without its caches, which pointcuts are shown. */
  Class<?> declaredClass() {
    Class<?> actual = ClassUtils.getUserClass(target);
    CachedType type = owners.get(0).type();
    return isSubclass() && actual.equals(type.generated()) ? type.host() : actual;
  }

  boolean isSubclass() {
    return ownsItsCaches() && !owners.get(0).type().host().isInterface();
  }

  /** False if calls must be sent to a wrapper. */
  @SuppressWarnings("ReferenceEquality")
  boolean ownsItsCaches() {
    return owners.get(0).instance() == target;
  }

  /** The method that a call would have reached without the caches; none for a handle's accessor. */
  Optional<Method> declaredMethod(Method called) {
    Method method = BridgeMethodResolver.findBridgedMethod(called);
    CachedType type = owners.get(0).type();
    if (type.isHandleAccessor(method)) {
      return Optional.empty();
    }
    return Optional.of(
        method.getDeclaringClass().equals(type.generated()) ? type.originalOf(method) : method);
  }

  Route routeOf(Method method) {
    if (ownsItsCaches()) {
      return new Route(target, owners.get(0).type().overrideOf(method));
    }
    if (!method.getDeclaringClass().equals(Object.class)) {
      for (CacheOwner wrapper : owners) {
        Optional<Method> forwarded = methodOf(wrapper.type(), method);
        if (forwarded.isPresent()) {
          return new Route(wrapper.instance(), wrapper.type().overrideOf(forwarded.get()));
        }
      }
    }
    return new Route(target, method);
  }

  /** The interface's method that the target implements with the same code as the given one. */
  private Optional<Method> methodOf(CachedType type, Method method) {
    if (method.getDeclaringClass().isAssignableFrom(type.host())) {
      return Optional.of(method);
    }
    Method implementation = implementationOf(method);
    return type.hostMethods().stream()
        .filter(candidate -> candidate.getName().equals(method.getName()))
        .filter(candidate -> implementationOf(candidate).equals(implementation))
        .findFirst();
  }

  private Method implementationOf(Method method) {
    Class<?> type = target.getClass();
    // A JDK proxy has no bridge methods to resolve.
    return Proxy.isProxyClass(type)
        ? ClassUtils.getMostSpecificMethod(method, type)
        : AopUtils.getMostSpecificMethod(method, type);
  }
}
