package dev.curryleaf.toolkit.convert;

import dev.curryleaf.toolkit.text.Cases;
import java.util.Locale;

/**
 * One of Unicode's sets of ten decimal digits, named by its zero: {@code new DigitScript('०')} is
 * Devanagari.
 *
 * @param zero the code point of the digit zero, which the other nine follow
 */
public record DigitScript(int zero) {
  /** The digits 0 to 9. */
  public static final DigitScript ASCII = new DigitScript('0');

  /**
   * Creates a script.
   *
   * @throws IllegalArgumentException if the code point is not a digit zero
   */
  public DigitScript {
    if (!Character.isDigit(zero) || Character.digit(zero, 10) != 0) {
      throw new IllegalArgumentException(String.format(
          Locale.ROOT, "U+%04X is not a digit zero; pass one such as '0' or 0x0660", zero));
    }
  }

  /** Returns the English name, such as {@code ASCII}, {@code Arabic} or {@code Tai Tham Hora}. */
  public String name() {
    return switch (zero) {
      case '0' -> "ASCII";
      case 0x660 -> "Arabic";
      case 0x6F0 -> "Extended Arabic";
      case 0x7C0 -> "N’Ko";
      default -> Cases.capitalizeWords(Character.getName(zero).replace(" DIGIT ZERO", ""));
    };
  }

  @Override
  public String toString() {
    return name();
  }
}
