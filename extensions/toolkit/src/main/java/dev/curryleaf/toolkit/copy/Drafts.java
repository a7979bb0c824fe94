package dev.curryleaf.toolkit.copy;

import dev.curryleaf.toolkit.collection.NonEmptyList;
import dev.curryleaf.toolkit.collection.Zipper;
import dev.curryleaf.toolkit.nested.Kind;
import java.lang.reflect.Array;
import java.util.AbstractMap;
import java.util.Arrays;
import java.util.Collection;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Knows which values are copied, what their parts are, and how each is put together again. */
final class Drafts {
  private Drafts() {}

  static boolean isCopied(Object value) {
    return isContainer(value.getClass())
        || value instanceof Record
        || value instanceof Optional
        || value instanceof Zipper
        || isJdkEntry(value)
        || value.getClass() == AtomicReference.class
        || MutableValues.isMutable(value);
  }

  static boolean isContainer(Class<?> type) {
    return type.isArray()
        || Collection.class.isAssignableFrom(type)
        || Map.class.isAssignableFrom(type);
  }

  static List<@Nullable Object> partsOf(Object value) {
    if (value instanceof Zipper<?> zipper) {
      return Arrays.asList(zipper.toList().toArray());
    }
    if (isJdkEntry(value) && value instanceof Map.Entry<?, ?> entry) {
      return Arrays.asList(entry.getKey(), entry.getValue());
    }
    if (value instanceof AtomicReference<?> holder) {
      return Collections.singletonList(holder.get());
    }
    return isPrimitiveArray(value) ? List.of() : Kind.of(value).parts(value);
  }

  static Draft of(Object value, List<@Nullable Object> originalParts, boolean modifiable) {
    if (value instanceof NonEmptyList) {
      return Drafts::nonEmptyList;
    }
    if (value instanceof Collection || value instanceof Map) {
      return ContainerDraft.keepingClass(value, originalParts, modifiable);
    }
    if (value instanceof Object[] array) {
      return array(array);
    }
    if (value instanceof Record) {
      return new RecordDraft(value, originalParts);
    }
    if (value instanceof Optional) {
      return parts -> parts.isEmpty() ? value : Optional.ofNullable(parts.get(0));
    }
    if (value instanceof Zipper<?> zipper) {
      return parts -> zipper(parts, zipper.index());
    }
    if (value instanceof AbstractMap.SimpleEntry) {
      return parts -> new AbstractMap.SimpleEntry<>(parts.get(0), parts.get(1));
    }
    if (isJdkEntry(value)) {
      return parts -> new AbstractMap.SimpleImmutableEntry<>(parts.get(0), parts.get(1));
    }
    if (value.getClass() == AtomicReference.class) {
      AtomicReference<@Nullable Object> copy = new AtomicReference<>();
      return filling(copy, parts -> copy.set(parts.get(0)));
    }
    return parts -> isPrimitiveArray(value) ? copyOfArray(value) : MutableValues.copy(value);
  }

  static IllegalArgumentException refusal(Object value, String reason, @Nullable Throwable cause) {
    return new IllegalArgumentException(
        "cannot copy a " + value.getClass().getTypeName() + ", as " + reason
            + "; share it with Copier.sharingInstancesOf",
        cause);
  }

  static boolean isJdkClass(Class<?> type) {
    return type.getName().startsWith("java.");
  }

  private static boolean isJdkEntry(Object value) {
    return value instanceof Map.Entry && isJdkClass(value.getClass());
  }

  private static boolean isPrimitiveArray(Object value) {
    return value.getClass().isArray() && !(value instanceof Object[]);
  }

  private static Object copyOfArray(Object array) {
    int length = Array.getLength(array);
    Object copy = Array.newInstance(array.getClass().getComponentType(), length);
    System.arraycopy(array, 0, copy, 0, length);
    return copy;
  }

  private static Draft array(Object[] original) {
    Object[] copy = original.clone();
    return filling(copy, parts -> {
      try {
        parts.toArray(copy);
      } catch (ArrayStoreException e) {
        throw refusal(original, "it cannot hold the copies of its elements", e);
      }
    });
  }

  private static NonEmptyList<Object> nonEmptyList(List<@Nullable Object> parts) {
    return NonEmptyList.<Object>from(parts).orElseThrow();
  }

  private static Object zipper(List<@Nullable Object> parts, int focus) {
    Zipper<Object> zipper = Zipper.<Object>from(parts).orElseThrow();
    while (zipper.index() < focus) {
      zipper = zipper.right().orElseThrow();
    }
    return zipper;
  }

  private static Draft filling(Object copy, Consumer<List<@Nullable Object>> fill) {
    return new Draft() {
      @Override
      public Object unfilled() {
        return copy;
      }

      @Override
      public Object finish(List<@Nullable Object> parts) {
        fill.accept(parts);
        return copy;
      }
    };
  }
}
