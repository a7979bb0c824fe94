package dev.curryleaf.support;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Writes the {@code toString} of generated predicates. Only generated code should call it. */
@SuppressWarnings("exports")
public final class Descriptions {
  private static final String ESCAPED = "\b\t\n\f\r\\";
  private static final String ESCAPES = "btnfr\\";

  /**
   * A varargs array. {@link #spread} returns it in an instance of this class to save the jar
   * another.
   */
  private final @Nullable Object spread;

  private Descriptions(@Nullable Object spread) {
    this.spread = spread;
  }

  /**
   * Returns a call as it would be written, such as {@code hasName("Bo")}, or just {@code name} when
   * nothing is bound.
   */
  public static String call(String name, @Nullable Object... bound) {
    StringJoiner arguments = new StringJoiner(", ", name.concat("("), ")").setEmptyValue(name);
    for (Object value : bound) {
      if (value instanceof Descriptions varargs) {
        addElements(varargs.spread, arguments, new ArrayList<>());
      } else {
        arguments.add(literal(value, new ArrayList<>()));
      }
    }
    return arguments.toString();
  }

  /** Marks a varargs array, so that {@link #call} prints its elements as separate arguments. */
  public static Object spread(@Nullable Object array) {
    return new Descriptions(array);
  }

  private static String literal(@Nullable Object value, List<Object> enclosing) {
    if (value == null) {
      return "null";
    }
    if (value instanceof String || value instanceof Character) {
      return quote(value.toString(), value instanceof String ? '"' : '\'');
    }
    if (value instanceof Class<?> type) {
      return type.getSimpleName().concat(".class");
    }
    if (!value.getClass().isArray()) {
      return value.getClass().isSynthetic() ? "<lambda>" : String.valueOf(value.toString());
    }
    if (enclosing.contains(value)) {
      return "[...]";
    }
    StringJoiner elements = new StringJoiner(", ", "[", "]");
    addElements(value, elements, enclosing);
    return elements.toString();
  }

  private static void addElements(
      @Nullable Object array, StringJoiner out, List<Object> enclosing) {
    if (array instanceof Object[] objects) {
      enclosing.add(array);
      for (Object element : objects) {
        out.add(literal(element, enclosing));
      }
      enclosing.remove(enclosing.size() - 1);
    } else if (array instanceof char[] chars) {
      for (char c : chars) {
        out.add(literal(c, enclosing));
      }
    } else if (array != null && array.getClass().isArray()) {
      // deepToString knows the other primitive types; it gives "[[1, 2]]".
      String nested = Arrays.deepToString(new Object[] {array});
      if (!nested.equals("[[]]")) {
        out.add(nested.substring(2, nested.length() - 2));
      }
    } else {
      out.add(literal(array, enclosing));
    }
  }

  private static String quote(String text, char quote) {
    StringBuilder out = new StringBuilder().append(quote);
    for (int c : text.codePoints().toArray()) {
      int escape = ESCAPED.indexOf(c);
      if (c == quote || escape >= 0) {
        out.append('\\').append(c == quote ? quote : ESCAPES.charAt(escape));
      } else if (isInvisible(c)) {
        for (char unit : Character.toChars(c)) {
          out.append("\\u").append(Integer.toHexString(0x10000 | unit), 1, 5);
        }
      } else {
        out.appendCodePoint(c);
      }
    }
    return out.append(quote).toString();
  }

  /** Whether a character would be lost in a log, or would break or reorder its line. */
  private static boolean isInvisible(int c) {
    int type = Character.getType(c);
    return type == Character.CONTROL
        || type == Character.FORMAT
        || type == Character.SURROGATE
        || type == Character.LINE_SEPARATOR
        || type == Character.PARAGRAPH_SEPARATOR;
  }
}
