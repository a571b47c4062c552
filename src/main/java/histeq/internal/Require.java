package histeq.internal;

/** Argument checks whose messages give the bad value and the legal range. */
public final class Require {
  private Require() {}

  /** Returns {@code value} if it lies from {@code min} to {@code max}, both included. */
  public static int between(String name, int value, int min, int max) {
    if (value < min || value > max) {
      throw refusal(name, "from " + min + " to " + max, value);
    }
    return value;
  }

  /** Returns {@code value} if it is {@code min} or more. */
  public static int atLeast(String name, int value, int min) {
    if (value < min) {
      throw refusal(name, "at least " + min, value);
    }
    return value;
  }

  /** Returns {@code value} if it lies in [0, 1]. */
  public static double fraction(String name, double value) {
    if (!(value >= 0 && value <= 1)) {
      throw refusal(name, "from 0 to 1", value);
    }
    return value;
  }

  /** Returns {@code value} if it is finite and above 0. */
  public static double positive(String name, double value) {
    if (!Double.isFinite(value) || value <= 0) {
      throw refusal(name, "a number above 0", value);
    }
    return value;
  }

  /** Returns {@code value} if it is finite and 0 or more. */
  public static double notNegative(String name, double value) {
    if (!Double.isFinite(value) || value < 0) {
      throw refusal(name, "a number that is 0 or more", value);
    }
    return value;
  }

  /** Refuses two things that had to be equal, such as the sizes of an image and its mask. */
  public static void same(String name, Object value, Object expected) {
    if (!value.equals(expected)) {
      throw refusal(name, expected.toString(), value);
    }
  }

  /** The exception for a value that is not what it must be. */
  public static IllegalArgumentException refusal(String name, String legal, Object value) {
    return new IllegalArgumentException(name + " must be " + legal + ", but is " + value);
  }
}
