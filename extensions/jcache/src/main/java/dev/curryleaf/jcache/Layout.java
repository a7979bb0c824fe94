package dev.curryleaf.jcache;

import java.io.Externalizable;
import java.io.IOException;
import java.io.InvalidObjectException;
import java.io.NotSerializableException;
import java.io.Serializable;
import java.lang.reflect.Constructor;
import java.lang.reflect.Field;
import java.lang.reflect.Modifier;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Takes apart, and puts together, the objects of a class that Java serialization cannot keep. */
final class Layout {
  private static final Set<String> SERIALIZATION_HOOKS =
      Set.of("writeObject", "readObject", "readResolve");

  private static final ClassValue<Layout> LAYOUTS = new ClassValue<>() {
    @Override
    protected Layout computeValue(Class<?> type) {
      return new Layout(type);
    }
  };

  private final Class<?> type;
  private final boolean needed;

  /** A superclass's come first. */
  private final List<Field> fields = new ArrayList<>();

  private volatile @Nullable Constructor<?> constructor;

  private Layout(Class<?> type) {
    this.type = type;
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      fields.addAll(0, Shapes.storedFields(level));
    }
    needed = !Serializable.class.isAssignableFrom(type) || wouldLoseInheritedFields();
  }

  static Layout of(Class<?> type) {
    return LAYOUTS.get(type);
  }

  /** Whether Java serialization would refuse these objects, or leave part of them out. */
  boolean isNeeded() {
    return needed;
  }

  /** It silently skips the fields of a superclass that is not itself {@code Serializable}. */
  private boolean wouldLoseInheritedFields() {
    if (Shapes.isJdk(type)
        || Externalizable.class.isAssignableFrom(type)
        || fields.stream()
            .map(Field::getDeclaringClass)
            .allMatch(owner -> Serializable.class.isAssignableFrom(owner) || Shapes.isJdk(owner))) {
      return false;
    }
    for (Class<?> level = type; level != null; level = level.getSuperclass()) {
      if (Arrays.stream(level.getDeclaredMethods())
          .anyMatch(method -> SERIALIZATION_HOOKS.contains(method.getName()))) {
        return false;
      }
    }
    return true;
  }

  boolean isReadable() {
    return !Shapes.isJdk(type)
        && !type.isHidden()
        && fields.stream().allMatch(Field::trySetAccessible);
  }

  @Nullable
  Object[] split(Object value) throws IOException {
    requireReadable();
    @Nullable Object[] values = new Object[fields.size()];
    try {
      for (int i = 0; i < values.length; i++) {
        values[i] = fields.get(i).get(value);
      }
    } catch (IllegalAccessException e) {
      throw new IOException(e);
    }
    return values;
  }

  Object assemble(List<? extends @Nullable Object> values) throws IOException {
    requireReadable();
    try {
      if (type.isRecord()) {
        List<String> names = fields.stream().map(Field::getName).toList();
        Object[] arguments = Arrays.stream(type.getRecordComponents())
            .map(component -> values.get(names.indexOf(component.getName())))
            .toArray();
        return constructor().newInstance(arguments);
      }
      Object value = constructor().newInstance();
      for (int i = 0; i < fields.size(); i++) {
        fields.get(i).set(value, values.get(i));
      }
      return value;
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw new InvalidObjectException(type.getName() + " cannot be put together again; if it"
          + " holds itself, directly or not, make it Serializable: " + e);
    }
  }

  private void requireReadable() throws NotSerializableException {
    if (isReadable()) {
      return;
    }
    Class<?> closed = fields.stream()
        .filter(field -> !field.trySetAccessible())
        .<Class<?>>map(Field::getDeclaringClass)
        .findFirst()
        .orElse(type);
    String fix = type.isHidden() || Shapes.isJdk(closed)
        ? "leave it out of the result, or hold it in a transient field"
        : "make it Serializable, or add \"opens " + closed.getPackageName()
            + " to dev.curryleaf.jcache\" to its module";
    throw new NotSerializableException(type.getName() + " cannot be stored; " + fix);
  }

  private Constructor<?> constructor() throws ReflectiveOperationException {
    Constructor<?> known = constructor;
    if (known == null) {
      known = findConstructor();
      constructor = known;
    }
    return known;
  }

  private Constructor<?> findConstructor() throws ReflectiveOperationException {
    if (type.isRecord()) {
      Constructor<?> canonical =
          type.getDeclaredConstructor(Arrays.stream(type.getRecordComponents())
              .map(RecordComponent::getType)
              .toArray(Class<?>[]::new));
      canonical.trySetAccessible();
      return canonical;
    }
    // Only a constructor can give transient fields their first values.
    if (hasTransientFields()) {
      for (Constructor<?> declared : type.getDeclaredConstructors()) {
        if (declared.getParameterCount() == 0 && declared.trySetAccessible()) {
          return declared;
        }
      }
    }
    // The JDK exports this class for serializers, but javac warns of any direct use of it.
    Class<?> factory = Class.forName("sun.reflect.ReflectionFactory");
    return (Constructor<?>) factory
        .getMethod("newConstructorForSerialization", Class.class, Constructor.class)
        .invoke(
            factory.getMethod("getReflectionFactory").invoke(null),
            type,
            Object.class.getConstructor());
  }

  private boolean hasTransientFields() {
    for (Class<?> level = type; !Shapes.isJdk(level); level = level.getSuperclass()) {
      if (Arrays.stream(level.getDeclaredFields())
          .anyMatch(field -> Modifier.isTransient(field.getModifiers()))) {
        return true;
      }
    }
    return false;
  }
}
