package dev.curryleaf.toolkit.color;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;
import dev.curryleaf.toolkit.convert.NumberFormats;
import java.util.Locale;
import java.util.Optional;

/** Reads, writes, unpacks and mixes colours. */
public final class Colors {
  private static final int ALPHA_DIGITS = 6;

  private Colors() {}

  /**
   * Reads a CSS colour, in either case and with any spaces around it: a name, {@code transparent},
   * {@code #} with 3, 4, 6 or 8 hex digits, or {@code rgb()} or {@code rgba()} with commas or with
   * spaces and a slash. As in CSS, a component may be a percentage and is brought into range.
   * Anything else gives nothing.
   */
  @Curried
  public static Optional<Rgba> parseColor(@Subject String text) {
    return CssColors.parse(text);
  }

  /**
   * Writes an opaque colour as {@code #FFA500} and any other as {@code rgba(255, 165, 0, 0.5)},
   * with alpha rounded to six places.
   */
  @Curried
  public static String toCss(@Subject Rgba color) {
    if (color.alpha() == 1) {
      return String.format(Locale.ROOT, "#%02X%02X%02X", color.red(), color.green(), color.blue());
    }
    String alpha = NumberFormats.formatMaxFraction(color.alpha(), ALPHA_DIGITS);
    return "rgba(" + color.red() + ", " + color.green() + ", " + color.blue() + ", " + alpha + ")";
  }

  /** Returns the opaque colour {@code 0xRRGGBB}. Higher bits are ignored. */
  @Curried
  public static Rgba colorFromInt(@Subject int rgb) {
    return new Rgba((rgb >> 16) & 0xFF, (rgb >> 8) & 0xFF, rgb & 0xFF);
  }

  /** As {@link #colorFromBytes(byte[], int)}, from the start. */
  @Curried
  public static Rgba colorFromBytes(@Subject byte[] bytes) {
    return colorFromBytes(bytes, 0);
  }

  /**
   * Reads red, green and blue as unsigned bytes from the offset on. If the array has another byte,
   * that is alpha, with 255 for opaque.
   *
   * @throws IllegalArgumentException unless there are three bytes at the offset
   */
  @Curried
  public static Rgba colorFromBytes(@Subject byte[] bytes, int offset) {
    if (offset < 0 || offset > bytes.length - 3) {
      throw new IllegalArgumentException("offset " + offset + " does not leave 3 of the "
          + bytes.length + " bytes; pass the index of a red byte that green and blue follow");
    }
    int alpha =
        offset < bytes.length - 3 ? Byte.toUnsignedInt(bytes[offset + 3]) : Rgba.MAX_CHANNEL;
    return new Rgba(
        Byte.toUnsignedInt(bytes[offset]),
        Byte.toUnsignedInt(bytes[offset + 1]),
        Byte.toUnsignedInt(bytes[offset + 2]),
        (double) alpha / Rgba.MAX_CHANNEL);
  }

  /**
   * Returns the colour with its alpha replaced, not multiplied.
   *
   * @throws IllegalArgumentException unless alpha is from 0 to 1
   */
  @Curried
  public static Rgba withAlpha(@Subject Rgba color, double alpha) {
    return new Rgba(color.red(), color.green(), color.blue(), alpha);
  }

  /** Mixes equal shares of the two. */
  @Curried
  public static Rgba blend(@Subject Rgba color, Rgba other) {
    return blend(color, other, 0.5);
  }

  /**
   * Mixes {@code share} of {@code color} with the rest of {@code other}, each component by itself,
   * alpha too. Channels are rounded half up.
   *
   * @throws IllegalArgumentException unless the share is from 0 to 1
   */
  @Curried
  public static Rgba blend(@Subject Rgba color, Rgba other, double share) {
    if (Double.isNaN(share) || share < 0 || share > 1) {
      throw new IllegalArgumentException(
          "share is " + share + "; pass 0 to 1, such as 0.25 for 25%");
    }
    return Rgba.clamped(
        mix(color.red(), other.red(), share),
        mix(color.green(), other.green(), share),
        mix(color.blue(), other.blue(), share),
        mix(color.alpha(), other.alpha(), share));
  }

  private static double mix(double first, double second, double share) {
    // Equal components stay exact, so that two opaque colours give an opaque one.
    return first == second ? first : first * share + second * (1 - share);
  }
}
