package dev.curryleaf.jcache;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.InvalidClassException;
import java.io.ObjectInputFilter;
import java.io.ObjectInputStream;
import java.io.ObjectStreamClass;
import java.lang.reflect.Proxy;
import java.util.HashSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads what {@link ResultOutput} wrote. A class that is gone, has changed shape or is rejected by
 * a filter gives an {@link InvalidClassException}, before any object of it is made.
 */
final class ResultInput extends ObjectInputStream {
  private static final Set<String> PRIMITIVES =
      Set.of("boolean", "byte", "char", "short", "int", "long", "float", "double", "void");

  /** The classes read so far. */
  final Set<Class<?>> classes = new HashSet<>();

  private final @Nullable ClassLoader loader;

  ResultInput(byte[] bytes, @Nullable ClassLoader loader, @Nullable ObjectInputFilter own)
      throws IOException {
    super(new ByteArrayInputStream(bytes));
    this.loader = loader;
    enableResolveObject(true);
    // A stream's filter takes the place of the JVM's, which must still apply.
    ObjectInputFilter jvm = getObjectInputFilter();
    ObjectInputFilter both =
        own == null ? jvm : jvm == null ? own : ObjectInputFilter.merge(own, jvm);
    if (both != null) {
      setObjectInputFilter(found -> found.serialClass() == StandIn.class
          ? ObjectInputFilter.Status.ALLOWED
          : both.checkInput(found));
    }
  }

  /** Looks where the method's own classes are, then where the calling thread's are. */
  static Class<?> find(String name, @Nullable ClassLoader loader) throws InvalidClassException {
    try {
      return Class.forName(name, false, loader);
    } catch (ClassNotFoundException notThere) {
      try {
        return Class.forName(name, false, Thread.currentThread().getContextClassLoader());
      } catch (ClassNotFoundException e) {
        throw new InvalidClassException(name, "the method's class loader does not have it");
      }
    }
  }

  @Override
  protected Class<?> resolveClass(ObjectStreamClass stored)
      throws IOException, ClassNotFoundException {
    String name = stored.getName();
    long shape = readLong();
    Class<?> type;
    if (name.equals(StandIn.class.getName())) {
      type = StandIn.class;
    } else {
      type = PRIMITIVES.contains(name) ? super.resolveClass(stored) : find(name, loader);
      if (shape != Shapes.of(type)) {
        throw new InvalidClassException(name, "its shape has changed");
      }
    }
    classes.add(type);
    return type;
  }

  @Override
  protected Class<?> resolveProxyClass(String[] names) throws IOException {
    Class<?>[] interfaces = new Class<?>[names.length];
    for (int i = 0; i < names.length; i++) {
      interfaces[i] = find(names[i], loader);
    }
    return Proxy.newProxyInstance(loader, interfaces, (proxy, method, arguments) -> proxy)
        .getClass();
  }

  @Override
  protected Object resolveObject(Object value) throws IOException {
    return value instanceof StandIn standIn ? standIn.restore() : value;
  }
}
