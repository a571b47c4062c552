package histeq.internal.engine;

import histeq.steps.SlidingSteps;
import java.util.Arrays;

/**
 * The storage of an image: its levels in reading order, a byte each if they fit and a char
 * otherwise. Only the loops of this package see the arrays, and they write only to an image fresh
 * from {@link #blank}.
 *
 * @param <T> the image class
 */
public abstract class Plane<T extends Plane<T>> {
  final byte[] bytes;
  final char[] chars; // char is Java's unsigned 16-bit integer

  /** All black. One of the two arrays is empty. */
  protected Plane(int area, int levels) {
    bytes = new byte[levels <= 256 ? area : 0];
    chars = new char[levels <= 256 ? 0 : area];
  }

  public abstract int rows();

  public abstract int columns();

  public abstract int levels();

  /** A black image of this size, with this many levels. */
  protected final T blank(int levels) {
    return blank(rows(), levels);
  }

  /** The same with another height. */
  protected abstract T blank(int rows, int levels);

  protected final int at(int index) {
    return chars.length == 0 ? bytes[index] & 0xff : chars[index];
  }

  /** Fills an array with the levels from this index on. */
  protected final void copyLevels(int first, int[] levels) {
    if (chars.length == 0) {
      for (int i = 0; i < levels.length; i++) {
        levels[i] = bytes[first + i] & 0xff;
      }
    } else {
      for (int i = 0; i < levels.length; i++) {
        levels[i] = chars[first + i];
      }
    }
  }

  /** The level at a position that may lie past the bottom or the right. */
  final int reflected(int row, int column) {
    int y = row < rows() ? row : SlidingSteps.reflect(row, rows());
    int x = column < columns() ? column : SlidingSteps.reflect(column, columns());
    return at(y * columns() + x);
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
