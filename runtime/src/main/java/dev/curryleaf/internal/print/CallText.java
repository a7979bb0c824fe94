package dev.curryleaf.internal.print;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Prints a call with its arguments, much as it would be written in Java. */
public final class CallText {
  /** Arrays nested deeper are cut short, so that printing cannot overflow the stack. */
  private static final int MAX_DEPTH = 100;

  private CallText() {}

  /** Returns {@code name(a, b)}, or just {@code name} when there are no arguments. */
  public static String of(String name, @Nullable Object[] arguments) {
    StringJoiner text = new StringJoiner(", ", name + "(", ")").setEmptyValue(name);
    for (Object argument : arguments) {
      if (argument instanceof Varargs varargs) {
        addElements(varargs.array(), text, new ArrayList<>());
      } else {
        text.add(literal(argument, new ArrayList<>()));
      }
    }
    return text.toString();
  }

  /**
   * {@code enclosing} has the arrays being printed, so that one that contains itself is cut short.
   */
  private static String literal(@Nullable Object value, List<Object> enclosing) {
    if (value == null) {
      return "null";
    }
    if (value instanceof String || value instanceof Character) {
      return QuotedText.of(value.toString(), value instanceof String ? '"' : '\'');
    }
    if (value instanceof Class<?> type) {
      return type.getSimpleName() + ".class";
    }
    if (!value.getClass().isArray()) {
      return value.getClass().isSynthetic() ? "<lambda>" : ownText(value);
    }
    if (enclosing.size() == MAX_DEPTH || enclosing.contains(value)) {
      return "[...]";
    }
    StringJoiner elements = new StringJoiner(", ", "[", "]");
    addElements(value, elements, enclosing);
    return elements.toString();
  }

  private static String ownText(Object value) {
    try {
      return String.valueOf(value.toString());
    } catch (StackOverflowError tooDeep) {
      // The JDK's collections, and records, recurse without a limit through deep or cyclic data.
      return value.getClass().getSimpleName() + "[...]";
    }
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
      // Any other primitive array: deepToString gives "[[1, 2]]", and the brackets are cut off.
      String nested = Arrays.deepToString(new Object[] {array});
      if (!nested.equals("[[]]")) {
        out.add(nested.substring(2, nested.length() - 2));
      }
    } else {
      out.add(literal(array, enclosing));
    }
  }
}
