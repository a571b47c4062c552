package histeq.internal;

import java.util.Arrays;

/**
 * The counting loops. In a smooth photograph neighbours share a level, and each increment would
 * wait for the one before. So bytes are loaded eight at a time, and counted in separate tables.
 */
public final class Counter {
  /** Below this many pixels, adding up the separate tables costs more than they save. */
  private static final int WORTH_TABLES = 2048;

  private static final int WORTH_PAIRS = 1 << 20;

  private Counter() {}

  /** The counts of a whole image, on all cores. */
  public static long[] all(Plane<?> image, int area, int levels) {
    long[] sums = new long[levels];
    Cores.inShares(
        area,
        1 << 16,
        (from, to) -> {
          int[] counts =
              levels <= 256 && to - from >= WORTH_PAIRS
                  ? inPairs(image.bytes, from, to)
                  : rectangle(image, from, 1, to - from, 0, levels);
          synchronized (sums) {
            for (int k = 0; k < levels; k++) {
              sums[k] += counts[k];
            }
          }
        });
    return sums;
  }

  /** The counts of some rows that begin at {@code first}, and lie {@code stride} apart. */
  public static int[] rectangle(
      Plane<?> image, int first, int rows, int columns, int stride, int levels) {
    int[] counts = new int[levels];
    if (levels > 256) {
      for (int row = 0; row < rows; row++) {
        countChars(image.chars, first + row * stride, columns, counts);
      }
    } else if (rows * columns < WORTH_TABLES) {
      for (int row = 0; row < rows; row++) {
        for (int i = first + row * stride, end = i + columns; i < end; i++) {
          counts[image.bytes[i] & 0xff]++;
        }
      }
    } else {
      int[] tables = new int[1024];
      for (int row = 0; row < rows; row++) {
        countBytes(image.bytes, first + row * stride, columns, tables);
      }
      Arrays.setAll(counts, k -> tables[k] + tables[256 + k] + tables[512 + k] + tables[768 + k]);
    }
    return counts;
  }

  private static void countChars(char[] pixels, int from, int length, int[] counts) {
    for (int i = from; i < from + length; i++) {
      counts[pixels[i]]++;
    }
  }

  private static void countBytes(byte[] pixels, int from, int length, int[] tables) {
    int i = from;
    for (; i < from + length - 3; i += 4) {
      tables[pixels[i] & 0xff]++;
      tables[256 + (pixels[i + 1] & 0xff)]++;
      tables[512 + (pixels[i + 2] & 0xff)]++;
      tables[768 + (pixels[i + 3] & 0xff)]++;
    }
    for (; i < from + length; i++) {
      tables[pixels[i] & 0xff]++;
    }
  }

  /**
   * Counts pairs of neighbours, which halves the increments. Few pairs occur, so they stay cached.
   */
  private static int[] inPairs(byte[] pixels, int from, int to) {
    int[] pairs = new int[1 << 16];
    int i = from;
    for (; i < to - 7; i += 8) {
      long eight = Raw.eight(pixels, i);
      pairs[(int) eight & 0xffff]++;
      pairs[(int) eight >>> 16]++;
      pairs[(int) (eight >>> 32) & 0xffff]++;
      pairs[(int) (eight >>> 48)]++;
    }
    int[] counts = new int[256];
    for (; i < to; i++) {
      counts[pixels[i] & 0xff]++;
    }
    for (int second = 0; second < 256; second++) {
      int sum = 0;
      for (int first = 0; first < 256; first++) {
        counts[first] += pairs[256 * second + first];
        sum += pairs[256 * second + first];
      }
      counts[second] += sum;
    }
    return counts;
  }
}
