package dev.curryleaf.toolkit.copy;

import dev.curryleaf.toolkit.nested.Kind;
import java.lang.reflect.Constructor;
import java.lang.reflect.InvocationTargetException;
import java.lang.reflect.RecordComponent;
import java.util.Arrays;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** Rebuilds a record by its canonical constructor, unless it holds nothing that was copied. */
final class RecordDraft implements Draft {
  private static final ClassValue<Optional<Constructor<?>>> CONSTRUCTORS = new ClassValue<>() {
    @Override
    protected Optional<Constructor<?>> computeValue(Class<?> type) {
      List<Class<?>> components = componentTypes(type);
      return Arrays.stream(type.getDeclaredConstructors())
          .filter(constructor -> List.of(constructor.getParameterTypes()).equals(components))
          .filter(Constructor::trySetAccessible)
          .findFirst();
    }
  };

  private final Object original;
  private final List<@Nullable Object> originalParts;
  private Object copy;

  RecordDraft(Object original, List<@Nullable Object> originalParts) {
    this.original = original;
    this.originalParts = originalParts;
    this.copy = original;
  }

  @Override
  public Object finish(List<@Nullable Object> parts) {
    boolean hidesContainer = Kind.of(original) != Kind.RECORD
        && componentTypes(original.getClass()).stream().anyMatch(Drafts::isContainer);
    if (!hidesContainer
        && indexes().allMatch(index -> parts.get(index) == originalParts.get(index))) {
      return original;
    }
    Optional<Constructor<?>> constructor = CONSTRUCTORS.get(original.getClass());
    if (hidesContainer || constructor.isEmpty()) {
      throw Drafts.refusal(original, "its package is not open to dev.curryleaf.toolkit", null);
    }
    try {
      copy = constructor.get().newInstance(parts.toArray());
      return copy;
    } catch (ReflectiveOperationException | IllegalArgumentException e) {
      throw Drafts.refusal(
          original,
          "its constructor refused the copies of its components",
          e instanceof InvocationTargetException ? e.getCause() : e);
    }
  }

  /** A constructor that makes a defensive copy of a still empty list would leave it empty. */
  @Override
  public boolean isIntact() {
    List<@Nullable Object> held = Drafts.partsOf(copy);
    return indexes().allMatch(index -> sizeOf(held.get(index)) == sizeOf(originalParts.get(index)));
  }

  private IntStream indexes() {
    return IntStream.range(0, originalParts.size());
  }

  private static int sizeOf(@Nullable Object value) {
    if (value instanceof Map<?, ?> map) {
      return map.size();
    }
    return value instanceof Collection<?> collection ? collection.size() : 0;
  }

  private static List<Class<?>> componentTypes(Class<?> record) {
    return Arrays.stream(record.getRecordComponents())
        .<Class<?>>map(RecordComponent::getType)
        .toList();
  }
}
