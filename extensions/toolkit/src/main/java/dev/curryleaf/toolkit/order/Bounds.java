package dev.curryleaf.toolkit.order;

/** Words the error that all the interval types give for reversed or NaN bounds. */
final class Bounds {
  private Bounds() {}

  static IllegalArgumentException outOfOrder(Object min, Object max) {
    String fix = Boxes.isNaN(min) || Boxes.isNaN(max)
        ? "use an infinity, not NaN, for an end without a bound"
        : "pass the smaller bound first";
    return new IllegalArgumentException("no interval runs from " + min + " to " + max + "; " + fix);
  }
}
