package dev.curryleaf.toolkit.number;

import dev.curryleaf.Curried;
import dev.curryleaf.Flipped;
import dev.curryleaf.Subject;
import java.math.BigDecimal;

/**
 * Arithmetic as named functions. In {@code ArithmeticFn} the bound operand chooses the type:
 * {@code times(2)} maps ints, {@code times(2L)} longs and {@code times(2.0)} doubles.
 *
 * <p>On {@code int} and {@code long}, an overflow or a zero divisor throws
 * {@link ArithmeticException}. On {@code double} they give an infinity or NaN, as the operators do.
 */
public final class Arithmetic {
  private Arithmetic() {}

  /** Returns the sum. */
  @Curried
  public static int plus(@Subject int value, int amount) {
    return Math.addExact(value, amount);
  }

  /** Returns the sum. */
  @Curried
  public static long plus(@Subject long value, long amount) {
    return Math.addExact(value, amount);
  }

  /** Returns the sum. */
  @Curried
  public static double plus(@Subject double value, double amount) {
    return value + amount;
  }

  /** Returns {@code value} less {@code amount}. */
  @Curried
  @Flipped(name = "subtractedFrom")
  public static int minus(@Subject int value, int amount) {
    return Math.subtractExact(value, amount);
  }

  /** Returns {@code value} less {@code amount}. */
  @Curried
  @Flipped(name = "subtractedFrom")
  public static long minus(@Subject long value, long amount) {
    return Math.subtractExact(value, amount);
  }

  /** Returns {@code value} less {@code amount}. */
  @Curried
  @Flipped(name = "subtractedFrom")
  public static double minus(@Subject double value, double amount) {
    return value - amount;
  }

  /** Returns the product. */
  @Curried
  public static int times(@Subject int value, int factor) {
    return Math.multiplyExact(value, factor);
  }

  /** Returns the product. */
  @Curried
  public static long times(@Subject long value, long factor) {
    return Math.multiplyExact(value, factor);
  }

  /** Returns the product. */
  @Curried
  public static double times(@Subject double value, double factor) {
    return value * factor;
  }

  /** Returns the quotient, with its fraction. */
  @Curried
  @Flipped(name = "dividedInto")
  public static double dividedBy(@Subject double value, double divisor) {
    return value / divisor;
  }

  /** Returns what dividing leaves over, with the sign of the value: -7 by 3 leaves -1. */
  @Curried
  public static int remainder(@Subject int value, int divisor) {
    return value % divisor;
  }

  /** Returns what dividing leaves over, with the sign of the value: -7 by 3 leaves -1. */
  @Curried
  public static long remainder(@Subject long value, long divisor) {
    return value % divisor;
  }

  /** Returns what dividing leaves over, with the sign of the value: -7 by 3 leaves -1. */
  @Curried
  public static double remainder(@Subject double value, double divisor) {
    return value % divisor;
  }

  /** Returns the floored modulus, which has the sign of the modulus: -7 mod 3 is 2. */
  @Curried
  public static int mod(@Subject int value, int modulus) {
    return Math.floorMod(value, modulus);
  }

  /** Returns the floored modulus, which has the sign of the modulus: -7 mod 3 is 2. */
  @Curried
  public static long mod(@Subject long value, long modulus) {
    return Math.floorMod(value, modulus);
  }

  /**
   * Returns the floored modulus, which has the sign of the modulus and is smaller than it: -7 mod 3
   * is 2.
   */
  @Curried
  public static double mod(@Subject double value, double modulus) {
    double rest = value % modulus;
    if (Double.isNaN(rest) || (rest != 0 && (rest < 0) == (modulus < 0))) {
      return rest;
    }
    // Adding a tiny remainder can round to the modulus itself, which is out of range; that is 0.
    double wrapped = rest + modulus;
    return wrapped == modulus ? Math.copySign(0.0, modulus) : wrapped;
  }

  /** Returns the greatest common divisor, which is never negative, and 0 for two zeros. */
  @Curried
  public static int gcd(@Subject int value, int other) {
    return Math.toIntExact(gcd((long) value, (long) other));
  }

  /** Returns the greatest common divisor, which is never negative, and 0 for two zeros. */
  @Curried
  public static long gcd(@Subject long value, long other) {
    long a = value;
    long b = other;
    while (b != 0) {
      long rest = a % b;
      a = b;
      b = rest;
    }
    return Math.absExact(a);
  }

  /** Returns the greatest common divisor of the whole parts, or 0 if either is NaN or infinite. */
  @Curried
  public static double gcd(@Subject double value, double other) {
    if (!Double.isFinite(value) || !Double.isFinite(other)) {
      return 0;
    }
    return new BigDecimal(value)
        .toBigInteger()
        .gcd(new BigDecimal(other).toBigInteger())
        .doubleValue();
  }

  /** Returns the value with its sign reversed. Either zero gives 0.0, never -0.0. */
  @Curried
  public static double opposite(@Subject double value) {
    return 0.0 - value;
  }

  /** Returns one divided by the value. A zero gives the infinity of its sign. */
  @Curried
  public static double reciprocal(@Subject double value) {
    return 1 / value;
  }
}
