package dev.curryleaf.toolkit.convert;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * The decimal number at the start of a text, taken apart but not yet evaluated, so that a huge
 * exponent or a million digits cost one pass.
 *
 * @param digits every digit before the exponent, without the point and leading zeros
 * @param point how many of the digits come before the point once the exponent is applied
 * @param end the index after the number
 */
record Numeral(boolean negative, String digits, long point, int end) {
  private static final int LONG_DIGITS = 19;
  // Exponents are capped at this. It exceeds any string's length, so however many zeros the digits
  // have, a number with a capped exponent is still out of range.
  private static final long HUGE_EXPONENT = 1L << 40;
  // Beyond the range of a double in either direction.
  private static final int DOUBLE_EXPONENT_LIMIT = 400;

  /**
   * Reads an optional sign, ASCII digits with an optional point, and an optional whole exponent.
   */
  static Optional<Numeral> scan(String text) {
    int start = afterSign(text, 0);
    int end = afterDigits(text, start);
    String digits = text.substring(start, end);
    long point = digits.length();
    if (text.startsWith(".", end)) {
      int fractionEnd = afterDigits(text, end + 1);
      digits += text.substring(end + 1, fractionEnd);
      end = fractionEnd;
    }
    if (digits.isEmpty()) {
      return Optional.empty();
    }
    if (text.startsWith("e", end) || text.startsWith("E", end)) {
      int exponentStart = afterSign(text, end + 1);
      int exponentEnd = afterDigits(text, exponentStart);
      long exponent = 0;
      for (int i = exponentStart; i < exponentEnd; i++) {
        exponent = Math.min(HUGE_EXPONENT, exponent * 10 + (text.charAt(i) - '0'));
      }
      point += isMinusAt(text, end + 1) ? -exponent : exponent;
      end = exponentEnd > exponentStart ? exponentEnd : end;
    }
    int zeros = afterZeros(digits, 0);
    return Optional.of(
        new Numeral(isMinusAt(text, 0), digits.substring(zeros), point - zeros, end));
  }

  double toDouble() {
    long exponent = Math.max(-DOUBLE_EXPONENT_LIMIT, Math.min(DOUBLE_EXPONENT_LIMIT, point));
    return Double.parseDouble((negative ? "-0." : "0.") + digits + "e" + exponent);
  }

  /** Rounds down exactly, which going through a double would not. */
  OptionalLong floor() {
    if (digits.isEmpty()) {
      return OptionalLong.of(0);
    }
    if (point > LONG_DIGITS) {
      return OptionalLong.empty();
    }
    int wholeLength = (int) Math.max(0, point);
    int written = Math.min(wholeLength, digits.length());
    BigInteger whole =
        new BigInteger("0" + digits.substring(0, written) + "0".repeat(wholeLength - written));
    if (negative) {
      boolean hasFraction = afterZeros(digits, written) < digits.length();
      whole = (hasFraction ? whole.add(BigInteger.ONE) : whole).negate();
    }
    return whole.bitLength() < Long.SIZE
        ? OptionalLong.of(whole.longValue())
        : OptionalLong.empty();
  }

  /** Whether a hyphen or the minus sign of typeset text stands at the index. */
  static boolean isMinusAt(String text, int at) {
    return text.startsWith("-", at) || text.startsWith("−", at);
  }

  static int afterSign(String text, int at) {
    return isMinusAt(text, at) || text.startsWith("+", at) ? at + 1 : at;
  }

  static int afterZeros(String text, int from) {
    int at = from;
    while (at < text.length() && text.charAt(at) == '0') {
      at++;
    }
    return at;
  }

  private static int afterDigits(String text, int from) {
    return afterDigits(text, from, 10);
  }

  static int afterDigits(String text, int from, int radix) {
    int at = from;
    while (at < text.length()
        && text.charAt(at) < 0x80
        && Character.digit(text.charAt(at), radix) >= 0) {
      at++;
    }
    return at;
  }
}
