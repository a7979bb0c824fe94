package dev.curryleaf.toolkit.text;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import dev.curryleaf.toolkit.nested.Foreign;
import dev.curryleaf.toolkit.nested.Kind;
import dev.curryleaf.toolkit.nested.Scalars;
import java.util.Arrays;
import java.util.StringJoiner;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * Joins, searches and shortens text. A search goes from left to right without overlaps, and an
 * empty target occurs nowhere. It compares code points, so {@linkplain java.text.Normalizer
 * normalize} text whose accents may be encoded in two ways.
 */
public final class Texts {
  private Texts() {}

  /**
   * Puts the separator between the text forms of the items. An optional stands for its content, and
   * an empty one is left out. An array is written like a list, a {@code char[]} as text, and a
   * {@code BigDecimal} without an exponent.
   */
  @Curried
  public static String join(@Subject Iterable<?> items, String separator) {
    StringJoiner joined = new StringJoiner(separator);
    for (Object item : items) {
      Object content = Scalars.unwrap(item);
      if (content != null || item == null) {
        joined.add(Foreign.call(content, () -> textOf(content)));
      }
    }
    return joined.toString();
  }

  /** Adds the item after a comma and a space, or returns it alone if the base is null or empty. */
  public static String appendDelimited(@Nullable String base, String item) {
    return appendDelimited(base, item, ", ");
  }

  /** Adds the item after the delimiter, or returns it alone if the base is null or empty. */
  public static String appendDelimited(@Nullable String base, String item, String delimiter) {
    return base == null || base.isEmpty() ? item : base + delimiter + item;
  }

  /** Counts the occurrences of a literal: {@code aa} occurs twice in {@code aaaa}. */
  @Curried
  public static int countOccurrences(@Subject String text, String target) {
    return Occurrences.starts(text, target).length;
  }

  /** Counts the matches of a pattern that are not empty. */
  @Curried
  public static int countOccurrences(@Subject String text, Pattern target) {
    return (int) target
        .matcher(text)
        .results()
        .filter(match -> match.end() > match.start())
        .count();
  }

  /** Counts the runs of anything but {@linkplain Spaces#isSpace spaces}. */
  @Curried
  public static int countWords(@Subject String text) {
    WordCounter counter = new WordCounter();
    counter.feed(text);
    return (int) counter.count();
  }

  /** Deletes each occurrence of a literal, in one pass. */
  @Curried
  public static String removeOccurrences(@Subject String text, String target) {
    return replaceOccurrences(text, target, "");
  }

  /** Deletes each match of a pattern, in one pass. */
  @Curried
  public static String removeOccurrences(@Subject String text, Pattern target) {
    return target.matcher(text).replaceAll("");
  }

  /** Replaces each occurrence of one literal by another. */
  @Curried
  public static String replaceOccurrences(@Subject String text, String target, String replacement) {
    return Occurrences.replace(
        text, Occurrences.starts(text, target), target.length(), replacement);
  }

  /**
   * Replaces each occurrence of one literal by another, comparing as
   * {@link String#equalsIgnoreCase} does.
   */
  @Curried
  public static String replaceIgnoringCase(
      @Subject String text, String target, String replacement) {
    int[] starts = Occurrences.starts(Letters.fold(text), Letters.fold(target));
    return Occurrences.replace(text, starts, target.length(), replacement);
  }

  /**
   * Keeps the first {@code max} characters, counted as a reader sees them, so that no accent or
   * emoji is cut in two.
   *
   * @throws IllegalArgumentException if {@code max} is negative
   */
  @Curried
  public static String truncate(@Subject String text, int max) {
    return truncate(text, max, "");
  }

  /**
   * As {@link #truncate(String, int)}, adding the marker if anything was cut. The marker does not
   * count towards {@code max}.
   */
  @Curried
  public static String truncate(@Subject String text, int max, String marker) {
    if (max < 0) {
      throw new IllegalArgumentException("max is " + max + "; pass zero or more");
    }
    String kept = Graphemes.first(text, max);
    return kept.length() == text.length() ? text : kept + marker;
  }

  private static String textOf(@Nullable Object value) {
    if (value == null || !value.getClass().isArray()) {
      return Scalars.text(value);
    }
    return Arrays.deepToString(Kind.ARRAY.parts(value).toArray());
  }
}
