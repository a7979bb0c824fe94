package dev.curryleaf.toolkit.text;

import dev.curryleaf.toolkit.collection.Pair;
import dev.curryleaf.toolkit.control.Result;
import dev.curryleaf.toolkit.nested.Kind;
import dev.curryleaf.toolkit.nested.Scalars;
import java.math.BigDecimal;
import java.nio.Buffer;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Calendar;
import java.util.Collection;
import java.util.Collections;
import java.util.Date;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Turns the value of a query parameter into text, by the rules that {@link Escapes} documents. */
final class QueryValues {
  private QueryValues() {}

  /** Returns one text for each time that the name is to appear in the query. */
  static List<String> of(String name, @Nullable Object value) {
    List<String> texts = new ArrayList<>();
    for (Object element : elements(Scalars.unwrap(value))) {
      Object single = Scalars.unwrap(element);
      if (single != null) {
        texts.add(text(name, single));
      }
    }
    return texts;
  }

  private static Iterable<?> elements(@Nullable Object value) {
    if (value instanceof Collection<?> collection) {
      return collection;
    }
    // Bytes are more often one binary value than many numbers, so they are left to be refused.
    return value != null && value.getClass().isArray() && !(value instanceof byte[])
        ? Kind.ARRAY.parts(value)
        : Collections.singleton(value);
  }

  @SuppressWarnings("JavaUtilDate") // Callers may still have one.
  private static String text(String name, Object value) {
    if (value instanceof CharSequence || value instanceof Path) {
      return value.toString();
    }
    if ((value instanceof Double || value instanceof Float)
        && Double.isFinite(((Number) value).doubleValue())) {
      return new BigDecimal(value.toString()).stripTrailingZeros().toPlainString();
    }
    // Its own text is in the machine's time zone. The subclasses in java.sql print well.
    if (value instanceof Date date && date.getClass() == Date.class) {
      return date.toInstant().toString();
    }
    if (!hasSeveralParts(value)) {
      String text = Scalars.text(value);
      if (!isDefaultText(value, text)) {
        return text;
      }
    }
    throw new IllegalArgumentException("the parameter \"" + name + "\" holds a "
        + value.getClass().getTypeName() + ", which has no agreed form in a query; convert it to"
        + " text first");
  }

  private static boolean hasSeveralParts(Object value) {
    return value.getClass().isArray()
        || value instanceof Iterable
        || value instanceof Map
        || value instanceof Map.Entry
        || value instanceof Pair
        || value instanceof Result
        || value instanceof Buffer
        || value instanceof Calendar;
  }

  /** Whether the text is what Java writes for a class or record with no {@code toString}. */
  private static boolean isDefaultText(Object value, String text) {
    return value instanceof Record
        ? text.startsWith(value.getClass().getSimpleName() + "[")
        : text.startsWith(value.getClass().getName() + "@");
  }
}
