package histeq.internal.engine;

import java.util.Arrays;

/**
 * Paints a band's deep patches, whose levels are too many for {@link Lines}. The tricks: a level's
 * four entries share a long, so a pixel costs one look-up; and a row is blended in short loops over
 * ints, which the JVM runs many lanes at a time. Sums have 15 binary places and weights have 30.
 * The rare sum that comes too near a tie to trust is redone exactly.
 */
final class Lanes {
  private static final int PLACES = 15;
  private static final int FRACTION = (1 << PLACES) - 1;

  /** Cutting the weights and the products leaves a sum under 8 units too low, or 4 too high. */
  private static final int DOUBT = 8;

  /** The fraction's bits that are all zero when a sum, raised by ½ + DOUBT, lay that near a tie. */
  private static final int SURE = (1 << PLACES) - 2 * DOUBT;

  /** For each level, from the low bits up: the entries of a, c, b and d. */
  private long[] entries = {};

  /** The column of regions that b and d belong to, if any yet. */
  private int after = -1;

  void paint(Patch patch) {
    pack(patch);
    int columns = patch.x().length();
    int[] left = new int[columns];
    int[] right = new int[columns];
    int[] weights = new int[columns];
    Arrays.setAll(weights, i -> weight(patch.x(), i));
    for (int row = 0; row < patch.y().length(); row++) {
      int first = patch.first(row);
      int down = weight(patch.y(), row);
      lookUp(patch.image().chars, first, entries, left, right);
      blendDown(left, down >> PLACES, down & FRACTION);
      blendDown(right, down >> PLACES, down & FRACTION);
      blendAcross(left, right, weights);
      for (int i = 0; (i = whileSure(left, i, patch.result().chars, first)) < columns; i++) {
        patch.paint(row, i, i + 1);
      }
    }
  }

  /** A patch's left tables are often the right ones of the patch before. */
  private void pack(Patch patch) {
    if (after < 0) {
      entries = new long[Integer.highestOneBit(2 * patch.a().length - 1)];
    }
    if (after != patch.x().after()) {
      if (after != patch.x().before()) {
        shiftIn(patch.a(), patch.c(), entries);
      }
      shiftIn(patch.b(), patch.d(), entries);
      after = patch.x().after();
    }
  }

  private static void shiftIn(char[] top, char[] bottom, long[] entries) {
    for (int v = 0; v < top.length; v++) {
      entries[v] = (entries[v] >>> 32) | ((long) (top[v] | (bottom[v] << 16)) << 32);
    }
  }

  private static int weight(Run run, int i) {
    return (int) ((run.wayAt(i) << (2 * PLACES)) / run.whole());
  }

  private static void lookUp(char[] pixels, int first, long[] entries, int[] left, int[] right) {
    int mask = entries.length - 1; // it changes no level, but spares the JVM its bounds check
    for (int i = 0; i < left.length; i++) {
      long four = entries[pixels[first + i] & mask];
      left[i] = (int) four;
      right[i] = (int) (four >>> 32);
    }
  }

  /** Turns each pair of entries into their blend. The weight comes in halves, to fit an int. */
  private static void blendDown(int[] pairs, int high, int low) {
    for (int i = 0; i < pairs.length; i++) {
      int top = pairs[i] & 0xffff;
      int rise = (pairs[i] >>> 16) - top;
      pairs[i] = (top << PLACES) + rise * high + ((rise * low) >> PLACES);
    }
  }

  /** Leaves the blend on the left, raised by ½ + DOUBT. Both factors are split in halves. */
  private static void blendAcross(int[] left, int[] right, int[] weights) {
    for (int i = 0; i < left.length; i++) {
      int rise = right[i] - left[i];
      int high = weights[i] >> PLACES;
      left[i] +=
          (rise >> PLACES) * high
              + (((rise >> PLACES) * (weights[i] & FRACTION)) >> PLACES)
              + (((rise & FRACTION) * high) >> PLACES)
              + ((1 << (PLACES - 1)) + DOUBT);
    }
  }

  /** Paints up to the first sum that is in doubt, and returns where that is. */
  private static int whileSure(int[] sums, int from, char[] pixels, int first) {
    int i = from;
    for (; i < sums.length; i++) {
      int sum = sums[i];
      if ((sum & SURE) == 0) {
        break;
      }
      pixels[first + i] = (char) (sum >> PLACES);
    }
    return i;
  }
}
