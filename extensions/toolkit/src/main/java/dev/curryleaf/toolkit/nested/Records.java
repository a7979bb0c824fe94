package dev.curryleaf.toolkit.nested;

import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.Method;
import java.lang.reflect.RecordComponent;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Reads the components of records. */
public final class Records {
  private static final ClassValue<Optional<List<Method>>> ACCESSORS = new ClassValue<>() {
    @Override
    protected Optional<List<Method>> computeValue(Class<?> type) {
      if (!type.isRecord()) {
        return Optional.empty();
      }
      List<Method> accessors = Arrays.stream(type.getRecordComponents())
          .map(RecordComponent::getAccessor)
          .toList();
      // This fails for a record that its module keeps to itself.
      return accessors.stream().allMatch(Method::trySetAccessible)
          ? Optional.of(accessors)
          : Optional.empty();
    }
  };

  private Records() {}

  static boolean isReadable(Object value) {
    return ACCESSORS.get(value.getClass()).isPresent();
  }

  /** Returns the component names of a value of kind {@link Kind#RECORD}. */
  public static List<String> names(Object record) {
    return accessors(record).stream().map(Method::getName).toList();
  }

  static List<@Nullable Object> values(Object record) {
    List<@Nullable Object> values = new ArrayList<>();
    for (Method accessor : accessors(record)) {
      try {
        values.add(accessor.invoke(record));
      } catch (ReflectiveOperationException e) {
        throw new IllegalArgumentException(
            "cannot read " + record.getClass().getName() + "." + accessor.getName()
                + "(); see the cause",
            e instanceof InvocationTargetException ? e.getCause() : e);
      }
    }
    return values;
  }

  private static List<Method> accessors(Object record) {
    return ACCESSORS.get(record.getClass()).orElseThrow();
  }
}
