package histeq.histogram;

import histeq.image.GrayImage;
import histeq.internal.Cores;
import histeq.internal.Raw;

/**
 * The loop that sends every pixel through a table. The trick, for a large 8-bit image: a table of
 * all pairs of levels does two pixels a look-up, and eight are loaded and stored at a time.
 */
final class Lookup {
  private static final int PART = 1 << 17;
  private static final int WORTH_PAIRS = 1 << 20;

  private Lookup() {}

  static GrayImage apply(int[] table, GrayImage image, int outputLevels) {
    GrayImage result = Raw.blank(image, outputLevels);
    int area = image.size().area();
    if (table.length <= 256 && outputLevels <= 256 && area >= WORTH_PAIRS) {
      char[] pairs = new char[1 << 16];
      for (int second = 0; second < table.length; second++) {
        for (int first = 0; first < table.length; first++) {
          pairs[256 * second + first] = (char) ((table[second] << 8) | table[first]);
        }
      }
      Cores.inParts(
          area, PART, (from, to) -> inPairs(pairs, Raw.bytes(image), Raw.bytes(result), from, to));
    } else {
      Cores.inParts(
          area,
          PART,
          (from, to) -> {
            for (int i = from; i < to; i++) {
              Raw.set(result, i, table[Raw.get(image, i)]);
            }
          });
    }
    return result;
  }

  private static void inPairs(char[] pairs, byte[] in, byte[] out, int from, int to) {
    int mask = pairs.length - 1; // 0xffff, in a form that spares the JVM its bounds check
    int i = from;
    for (; i < to - 7; i += 8) {
      long eight = Raw.eight(in, i);
      Raw.setEight(
          out,
          i,
          pairs[(int) eight & mask]
              | ((long) pairs[(int) (eight >>> 16) & mask] << 16)
              | ((long) pairs[(int) (eight >>> 32) & mask] << 32)
              | ((long) pairs[(int) (eight >>> 48) & mask] << 48));
    }
    for (; i < to; i++) {
      out[i] = (byte) pairs[in[i] & 0xff];
    }
  }
}
