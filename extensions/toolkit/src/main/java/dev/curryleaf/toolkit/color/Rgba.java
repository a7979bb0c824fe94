package dev.curryleaf.toolkit.color;

import dev.curryleaf.toolkit.convert.NumberFormats;

/**
 * A colour in sRGB. Its text form is CSS; see {@link Colors#toCss}.
 *
 * @param red from 0 to 255
 * @param green from 0 to 255
 * @param blue from 0 to 255
 * @param alpha from 0, transparent, to 1, opaque
 */
public record Rgba(int red, int green, int blue, double alpha) {
  static final int MAX_CHANNEL = 255;

  /**
   * Creates a colour.
   *
   * @throws IllegalArgumentException if a component is out of its range
   */
  public Rgba {
    check("red", red, MAX_CHANNEL);
    check("green", green, MAX_CHANNEL);
    check("blue", blue, MAX_CHANNEL);
    check("alpha", alpha, 1);
    // Turns -0.0 into 0.0, so that equal colours are equal.
    alpha += 0.0;
  }

  /** Creates an opaque colour. */
  public Rgba(int red, int green, int blue) {
    this(red, green, blue, 1);
  }

  /**
   * Returns the nearest colour: channels are rounded half up, and everything is brought into range.
   *
   * @throws IllegalArgumentException if a component is NaN
   */
  public static Rgba clamped(double red, double green, double blue, double alpha) {
    return new Rgba(
        channel("red", red),
        channel("green", green),
        channel("blue", blue),
        clamp("alpha", alpha, 1));
  }

  @Override
  public String toString() {
    return Colors.toCss(this);
  }

  private static int channel(String name, double value) {
    return (int) Math.round(clamp(name, value, MAX_CHANNEL));
  }

  private static double clamp(String name, double value, int max) {
    if (Double.isNaN(value)) {
      throw new IllegalArgumentException(name + " is NaN; pass 0 to " + max);
    }
    return Math.max(0, Math.min(max, value));
  }

  private static void check(String name, double value, int max) {
    if (clamp(name, value, max) != value) {
      throw new IllegalArgumentException(name + " is " + NumberFormats.formatShortest(value)
          + "; pass 0 to " + max + ", or use Rgba.clamped");
    }
  }
}
