package dev.curryleaf.cel;

import dev.cel.common.types.CelType;
import dev.cel.common.types.NullableType;
import dev.cel.common.types.StructTypeReference;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.ParameterizedType;
import java.lang.reflect.RecordComponent;
import java.lang.reflect.Type;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** A record, whose components are the fields of a CEL struct. */
final class RecordCodec implements Codec {
  private final Class<?> type;
  private final Codecs codecs;

  /** Read on first use, so that a record can contain itself. */
  private volatile @Nullable Map<String, Component> components;

  RecordCodec(Class<?> type, Codecs codecs) {
    this.type = type;
    this.codecs = codecs;
  }

  /** One component that rules can read. An empty {@code Optional} is read as null. */
  record Component(Method accessor, Codec codec) {
    CelType celType() {
      // CEL lets a number, bool or string be compared with null only if it is declared nullable.
      boolean nullable =
          !accessor.getReturnType().isPrimitive() && codec.celType().kind().isPrimitive();
      return nullable ? NullableType.create(codec.celType()) : codec.celType();
    }

    Object read(Object record) {
      try {
        Object value = accessor.invoke(record);
        return codec.toCel(
            value instanceof Optional<?> optional ? optional.orElse(null) : value, 0);
      } catch (InvocationTargetException e) {
        if (e.getCause() instanceof Error error) {
          throw error;
        }
        throw new Fault(accessor.getName() + "() threw " + e.getCause(), e.getCause());
      } catch (IllegalAccessException e) {
        throw new IllegalStateException("The accessor was made accessible", e);
      }
    }
  }

  /** Returns the components by name, leaving out those of a type that rules cannot use. */
  Map<String, Component> components() {
    Map<String, Component> known = components;
    if (known == null) {
      known = readComponents();
      components = known;
    }
    return known;
  }

  private Map<String, Component> readComponents() {
    Map<String, Component> found = new LinkedHashMap<>();
    for (RecordComponent component : type.getRecordComponents()) {
      Type declared = component.getGenericType();
      Codec codec = codecs.of(
          component.getType() == Optional.class && declared instanceof ParameterizedType optional
              ? optional.getActualTypeArguments()[0]
              : declared);
      if (codec == null) {
        continue;
      }
      Method accessor = component.getAccessor();
      if (!accessor.trySetAccessible()) {
        throw new IllegalArgumentException("Rules cannot read " + type.getName() + "; add `opens "
            + type.getPackageName() + ";` to module " + type.getModule().getName());
      }
      found.put(component.getName(), new Component(accessor, codec));
    }
    return found;
  }

  /** Says why rules cannot see the component {@code name}, if there is one that they cannot. */
  Optional<String> whyHidden(String name) {
    return Arrays.stream(type.getRecordComponents())
        .filter(component -> component.getName().equals(name) && !components().containsKey(name))
        .findFirst()
        .map(component ->
            "rules cannot read " + type.getSimpleName() + "." + name + ", whose type is "
                + component.getGenericType().getTypeName() + "; " + remedy(component));
  }

  private static String remedy(RecordComponent component) {
    if (Map.class.isAssignableFrom(component.getType())) {
      return "a map must be the JDK's, with keys that are int, bool or string in CEL, and values of a type that rules know or that addType converts";
    }
    return "convert that type, or the one it holds, with CelRulesBuilder.addType";
  }

  String name() {
    return type.getName();
  }

  @Override
  public CelType celType() {
    return StructTypeReference.create(name());
  }

  @Override
  public Class<?> celClass() {
    return RecordValue.class;
  }

  @Override
  public Object encode(Object value, int depth) {
    return new RecordValue(this, cast(type, value));
  }

  @Override
  public Object decode(Object value) {
    return cast(type, ((RecordValue) value).instance());
  }
}
