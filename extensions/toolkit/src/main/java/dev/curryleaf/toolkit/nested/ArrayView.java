package dev.curryleaf.toolkit.nested;

import java.lang.reflect.Array;
import java.util.AbstractList;
import java.util.RandomAccess;
import org.jspecify.annotations.Nullable;

/** Shows any array as an unmodifiable list. A primitive is boxed only while it is being read. */
final class ArrayView extends AbstractList<@Nullable Object> implements RandomAccess {
  private final Object array;

  ArrayView(Object array) {
    this.array = array;
  }

  @Override
  public @Nullable Object get(int index) {
    // Array.get is slow and makes a new box each time, so the types of large arrays avoid it.
    if (array instanceof Object[] objects) {
      return objects[index];
    }
    if (array instanceof byte[] bytes) {
      return bytes[index];
    }
    if (array instanceof char[] characters) {
      return characters[index];
    }
    if (array instanceof boolean[] booleans) {
      return booleans[index];
    }
    return array instanceof int[] numbers ? (Object) numbers[index] : Array.get(array, index);
  }

  @Override
  public int size() {
    return Array.getLength(array);
  }
}
