package dev.curryleaf.toolkit.text;

import dev.curryleaf.Curried;
import dev.curryleaf.Subject;

/**
 * Fills text out to a width, and never shortens it. Width is counted in characters as a reader sees
 * them: an accented letter or an emoji is one. A longer fill is repeated and cut to fit, and an
 * empty one changes nothing. A width above 1,000,000 throws {@link IllegalArgumentException}.
 */
public final class Paddings {
  static final int MAX_WIDTH = 1_000_000;

  private Paddings() {}

  /** Puts spaces before the text. */
  @Curried
  public static String padLeft(@Subject String text, int width) {
    return padLeft(text, width, " ");
  }

  /** Puts the fill before the text. */
  @Curried
  public static String padLeft(@Subject String text, int width, String fill) {
    return filler(fill, missing(text, width)) + text;
  }

  /** Puts spaces after the text. */
  @Curried
  public static String padRight(@Subject String text, int width) {
    return padRight(text, width, " ");
  }

  /** Puts the fill after the text. */
  @Curried
  public static String padRight(@Subject String text, int width, String fill) {
    return text + filler(fill, missing(text, width));
  }

  /** Puts spaces on both sides, an odd one going to the right. */
  @Curried
  public static String center(@Subject String text, int width) {
    return center(text, width, " ");
  }

  /** Puts the fill on both sides, an odd character going to the right. */
  @Curried
  public static String center(@Subject String text, int width, String fill) {
    int missing = missing(text, width);
    return filler(fill, missing / 2) + text + filler(fill, missing - missing / 2);
  }

  private static int missing(String text, int width) {
    if (width > MAX_WIDTH) {
      throw new IllegalArgumentException("width is " + width + "; pass at most " + MAX_WIDTH);
    }
    return width <= 0 ? 0 : Math.max(0, width - Graphemes.count(text));
  }

  private static String filler(String fill, int width) {
    int each = Graphemes.count(fill);
    return each == 0 ? "" : fill.repeat(width / each) + Graphemes.first(fill, width % each);
  }
}
