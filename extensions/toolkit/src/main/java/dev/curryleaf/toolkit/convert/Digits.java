package dev.curryleaf.toolkit.convert;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import dev.curryleaf.toolkit.text.Spaces;
import java.util.Optional;
import java.util.stream.IntStream;

/** Moves decimal digits between scripts. Every script that the running JDK knows is supported. */
public final class Digits {
  private Digits() {}

  /** Replaces each decimal digit by its ASCII digit, and keeps everything else. */
  @Curried
  public static String toAsciiDigits(@Subject String text) {
    return convertDigits(text, DigitScript.ASCII);
  }

  /**
   * Replaces each decimal digit, of whatever script, by that of this one, and keeps everything
   * else.
   */
  @Curried
  public static String convertDigits(@Subject String text, DigitScript script) {
    StringBuilder out = new StringBuilder(text.length());
    text.codePoints()
        .forEach(c ->
            out.appendCodePoint(Character.isDigit(c) ? script.zero() + Character.digit(c, 10) : c));
    return out.toString();
  }

  /** Returns the script of the first character after any spaces, if that is a digit. */
  @Curried
  public static Optional<DigitScript> digitScript(@Subject String text) {
    return lastScript(Spaces.trim(text).codePoints().limit(1));
  }

  /** Returns the script of the last digit anywhere in the text, if there is one. */
  @Curried
  public static Optional<DigitScript> lastDigitScript(@Subject String text) {
    return lastScript(text.codePoints());
  }

  private static Optional<DigitScript> lastScript(IntStream codePoints) {
    return codePoints.filter(Character::isDigit).reduce((earlier, later) -> later).stream()
        .mapToObj(digit -> new DigitScript(digit - Character.digit(digit, 10)))
        .findFirst();
  }
}
