package dev.curryleaf.memo;

import java.util.List;

/**
 * Names a memoized method: alike in every JVM and build, and differently for each overload.
 *
 * @param className the binary name of the type whose companion, subclass or wrapper holds the
 *     cache, such as {@code app.Outer$Prices}
 * @param name the method's name
 * @param keyTypes the erased types of the key's arguments, spelled as {@link Class#getTypeName}
 *     does; a record or enum receiver comes first
 */
public record MemoMethod(String className, String name, List<String> keyTypes) {
  /**
   * Copies the list.
   *
   * @param className the type's binary name
   * @param name the method's name
   * @param keyTypes the types of the key's arguments
   */
  public MemoMethod {
    keyTypes = List.copyOf(keyTypes);
  }

  /** Returns text such as {@code app.Prices.unit(java.lang.String,int)}, a form that is fixed. */
  @Override
  public String toString() {
    return className + "." + name + "(" + String.join(",", keyTypes) + ")";
  }
}
