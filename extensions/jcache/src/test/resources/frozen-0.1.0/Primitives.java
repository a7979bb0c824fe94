package dev.curryleaf.jcache;

import java.util.Map;
import org.jspecify.annotations.Nullable;

/** How primitives are written in keys. */
final class Primitives {
  private static final Map<Class<?>, String> TAGS = Map.of(
      Boolean.class, "boolean",
      Byte.class, "byte",
      Short.class, "short",
      Character.class, "char",
      Integer.class, "int",
      Long.class, "long",
      Float.class, "float",
      Double.class, "double");

  private Primitives() {}

  /** Returns null if the value is not a box. */
  static @Nullable String tag(Object value) {
    return TAGS.get(value.getClass());
  }

  /** Floating point is hexadecimal, since its decimal form differs between JDKs. */
  static String literal(Object box) {
    if (box instanceof Double number) {
      return Double.toHexString(number);
    }
    if (box instanceof Float number) {
      return Float.toHexString(number);
    }
    return box instanceof Character c ? Integer.toString(c) : box.toString();
  }
}
