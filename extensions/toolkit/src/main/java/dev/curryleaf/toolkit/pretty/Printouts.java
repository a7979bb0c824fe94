package dev.curryleaf.toolkit.pretty;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import org.jspecify.annotations.Nullable;

/**
 * Prints nested collections, maps, arrays, records and optionals for people to read.
 *
 * <p>A container stays on one line if it fits, and otherwise has one entry a line, indented by two
 * spaces. Text is quoted and escaped. The reference that closes a cycle prints as {@code <cycle>}.
 * A record shows all its components, whatever its {@code toString} hides, unless its module keeps
 * it from being read. Other values print by their {@code toString}, but a {@code BigDecimal}
 * without an exponent.
 */
public final class Printouts {
  private static final int DEFAULT_WIDTH = 80;

  private Printouts() {}

  /**
   * Lays a value out for 80 columns.
   *
   * @throws IllegalArgumentException if the text would be longer than {@link Doc#MAX_LENGTH}
   */
  @Curried
  public static String pretty(@Subject @Nullable Object value) {
    return prettyWithin(value, DEFAULT_WIDTH);
  }

  /**
   * Lays a value out for a width.
   *
   * @throws IllegalArgumentException if the width is below 1, or the text would be longer than
   *     {@link Doc#MAX_LENGTH}
   */
  @Curried
  public static String prettyWithin(@Subject @Nullable Object value, int width) {
    return new ValueDocs(Doc.MAX_LENGTH).fold(value).render(width);
  }

  /**
   * Prints a value of any size without breaking lines, ending in {@code ...} if it had to be cut.
   * What lies beyond the cut is not read.
   *
   * @throws IllegalArgumentException unless {@code maxLength} is from 3 to {@link Doc#MAX_LENGTH}
   */
  @Curried
  public static String preview(@Subject @Nullable Object value, int maxLength) {
    if (maxLength < 3 || maxLength > Doc.MAX_LENGTH) {
      throw new IllegalArgumentException(
          "maxLength is " + maxLength + "; pass 3 to " + Doc.MAX_LENGTH);
    }
    return new Layout(new ValueDocs(maxLength).fold(value), Long.MAX_VALUE, maxLength).output();
  }

  /** Returns a value's document, to be placed within a larger one. */
  public static Doc toDoc(@Nullable Object value) {
    return new ValueDocs(Doc.ENDLESS).fold(value);
  }
}
