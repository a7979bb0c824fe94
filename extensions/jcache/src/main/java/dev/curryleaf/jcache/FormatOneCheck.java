package dev.curryleaf.jcache;

import java.io.InvalidClassException;
import org.jspecify.annotations.Nullable;

/**
 * Decides whether to use a result that 0.1.0 stored and the provider has deserialized. Format 1
 * records no shapes, so this refuses what can be told to be outdated by other means.
 */
record FormatOneCheck(DeclaredType declared, @Nullable ClassLoader loader) {
  boolean accepts(Object result, ShapeRecords shapes) {
    return declared.admitsElementsOf(result)
        && Serializer.classesIn(result).stream()
            .allMatch(type -> isCurrent(type) && shapes.isUnchanged(type));
  }

  /** After a reload, a provider may still make objects of the old loader's classes. */
  private boolean isCurrent(Class<?> type) {
    try {
      return ResultInput.find(type.getName(), loader) == type;
    } catch (InvalidClassException unknownToTheMethod) {
      return true;
    }
  }
}
