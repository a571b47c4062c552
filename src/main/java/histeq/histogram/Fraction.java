package histeq.histogram;

import histeq.internal.Require;
import java.math.BigInteger;

/** A ratio of whole numbers, kept exact so that rounding never depends on floating point. */
public record Fraction(long numerator, long denominator) {

  /** Refuses a denominator below 1. */
  public Fraction {
    if (denominator < 1) {
      throw Require.refusal("a denominator", "at least 1", denominator);
    }
  }

  /** The nearest whole number; a tie goes to the even one. */
  public int round() {
    int below = floor();
    long twiceTheRest = 2 * (numerator - below * denominator);
    boolean up = twiceTheRest > denominator || (twiceTheRest == denominator && below % 2 != 0);
    return up ? below + 1 : below;
  }

  public int floor() {
    return Math.toIntExact(Math.floorDiv(numerator, denominator));
  }

  public double toDouble() {
    return (double) numerator / denominator;
  }

  /** The same value in lowest terms. */
  public Fraction reduced() {
    long divisor = BigInteger.valueOf(numerator).gcd(BigInteger.valueOf(denominator)).longValue();
    return new Fraction(numerator / divisor, denominator / divisor);
  }

  @Override
  public String toString() {
    return denominator == 1 ? Long.toString(numerator) : numerator + "/" + denominator;
  }
}
