package histeq.internal;

import java.util.Arrays;

/**
 * The storage of an image: its levels in reading order, a byte each if they fit and a char
 * otherwise. It lives here so that {@link Raw} can hand the arrays to tuned loops, while the
 * image's own methods never do.
 *
 * @param <T> the image class
 */
public abstract class Plane<T> {
  final byte[] bytes;
  final char[] chars; // char is Java's unsigned 16-bit integer

  /** All black. One of the two arrays is empty. */
  protected Plane(int area, int levels) {
    bytes = new byte[levels <= 256 ? area : 0];
    chars = new char[levels <= 256 ? 0 : area];
  }

  /** A black image of this size, with this many levels. */
  protected abstract T blank(int levels);

  protected final int at(int index) {
    return chars.length == 0 ? bytes[index] & 0xff : chars[index];
  }

  /** Only for an image that nobody else has seen yet. */
  protected final void set(int index, int level) {
    if (chars.length == 0) {
      bytes[index] = (byte) level;
    } else {
      chars[index] = (char) level;
    }
  }

  protected final boolean sameLevels(Plane<T> other) {
    return Arrays.equals(bytes, other.bytes) && Arrays.equals(chars, other.chars);
  }

  protected final int hashOfLevels() {
    return Arrays.hashCode(bytes) ^ Arrays.hashCode(chars);
  }
}
