package dev.curryleaf.toolkit.convert;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import dev.curryleaf.toolkit.text.Spaces;
import java.util.Optional;
import java.util.OptionalLong;

/**
 * Writes and reads whole numbers in any radix from 2 to 36; another radix throws
 * {@link IllegalArgumentException}. A negative number has a minus sign, not a two's complement.
 */
public final class Radixes {
  private Radixes() {}

  /** Writes the number in lower case, with no prefix: -255 in radix 16 is {@code -ff}. */
  @Curried
  public static String toRadix(@Subject long value, int radix) {
    return Long.toString(value, checked(radix));
  }

  /**
   * Reads a text that is, apart from spaces around it, an optional sign and ASCII digits in either
   * case. Radixes 2, 8 and 16 allow their prefix: {@code 0b}, {@code 0o} and {@code 0x}. Anything
   * else, or a number beyond a {@code long}, gives nothing.
   */
  @Curried
  public static OptionalLong fromRadix(@Subject String text, int radix) {
    return toLong(WholeNumeral.scanAll(Spaces.trim(text), checked(radix)));
  }

  /** As {@link #fromRadix}, but stops at the first other character: {@code 102} in radix 2 is 2. */
  @Curried
  public static OptionalLong fromRadixLeniently(@Subject String text, int radix) {
    return toLong(WholeNumeral.scan(Spaces.trim(text), checked(radix)));
  }

  private static OptionalLong toLong(Optional<WholeNumeral> numeral) {
    return numeral.map(WholeNumeral::toLong).orElse(OptionalLong.empty());
  }

  private static int checked(int radix) {
    return Limits.check("radix", radix, Character.MIN_RADIX, Character.MAX_RADIX);
  }
}
