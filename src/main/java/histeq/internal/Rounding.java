package histeq.internal;

/** Rounding for values that had to pass through floating point. */
public final class Rounding {
  private Rounding() {}

  /** To nearest, with ties to even. A value that misses a tie only by float error counts as one. */
  public static int nearest(double level) {
    return (int) Math.rint(Math.rint(level * 1e8) / 1e8);
  }
}
