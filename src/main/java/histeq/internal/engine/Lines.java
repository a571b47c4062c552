package histeq.internal.engine;

/**
 * Paints an 8-bit patch, whose pixels were copied to the result. The trick: along a row, the blend
 * of a level is start + i · slope, counting i from the middle. Both share a long, in fixed point
 * with 24 binary places, so a pixel costs one look-up and one multiplication, and the next row one
 * addition for each level. The rare sum that comes too near a tie to trust is redone exactly.
 */
final class Lines {
  /** These two bound the error that the fixed-point sums can gather. */
  static final int MOST_ROWS = 96;

  static final int MOST_COLUMNS = 640;

  /**
   * Each rounding is off by half a unit at most. From a patch's middle that is ½ · 49 · 321, and
   * the product's lower half carries up to 320 more.
   */
  private static final int DOUBT = 1 << 13;

  /** The fraction's bits that are all zero when a sum, raised by ½ + DOUBT, lay that near a tie. */
  private static final int SURE = (1 << 24) - 2 * DOUBT;

  /** Two spare entries make an array a multiple of 32 bytes, so that the next is aligned alike. */
  private static final int LINES = 258;

  /**
   * In a small patch, whose area and common denominator are at most this, errors stay under 700.
   */
  private static final int SMALL = 4800;

  /** A small patch's sum is a tie, or 2²³/SMALL away from one. So only a tie comes this near. */
  private static final int TIE = 1 << 10;

  private Lines() {}

  static void paint(Patch patch) {
    if (patch.x().length() <= MOST_ROWS
        && patch.area() <= SMALL
        && patch.x().denominator() <= SMALL / patch.y().denominator()) {
      paintSmall(patch);
    } else {
      paintLarge(patch);
    }
  }

  /** Rows are short, so it steps each pixel's line, and not each level's. Nothing is redone. */
  private static void paintSmall(Patch patch) {
    long[] lines = new long[LINES]; // made here, so the JVM knows the length and checks no bounds
    long[] steps = new long[LINES];
    makeLines(patch, TIE, lines, steps);
    byte[] pixels = patch.result().bytes;
    int rows = patch.y().length();
    int columns = patch.x().length();
    int stride = patch.image().columns();
    for (int row = 0, first = patch.first(0); row < rows; row++, first += stride) {
      long place = (1L << 32) - columns / 2;
      for (int i = first; i < first + columns; i++, place++) {
        int v = pixels[i] & 0xff;
        long sum = sum(lines[v] + row * steps[v], place);
        if ((sum & ((1 << 24) - 2 * TIE)) == 0) {
          sum &= ~(1 << 24); // to even
        }
        pixels[i] = (byte) (sum >>> 24);
      }
    }
  }

  private static void paintLarge(Patch patch) {
    long[] lines = new long[LINES];
    long[] steps = new long[LINES];
    makeLines(patch, DOUBT, lines, steps);
    byte[] pixels = patch.result().bytes;
    for (int row = 0; row < patch.y().length(); row++) {
      int first = patch.first(row);
      int end = first + patch.x().length();
      long origin = (1L << 32) - first - patch.x().length() / 2;
      for (int i = first; (i = whileSure(lines, pixels, i, end, origin)) < end; i += 4) {
        patch.paint(row, i - first, Math.min(end, i + 4) - first);
      }
      if (!patch.y().outer()) {
        for (int v = 0; v < 256; v++) {
          lines[v] += steps[v];
        }
      }
    }
  }

  /** (slope·2³² + start) · (2³² + i) has start + i · slope in its upper half. */
  private static long sum(long line, long place) {
    return (line * place) >>> 32;
  }

  /** Paints four pixels at a time, up to the first four with a doubt. Returns where that is. */
  private static int whileSure(long[] lines, byte[] pixels, int from, int to, long origin) {
    int i = from;
    for (; i < to - 3; i += 4) {
      int a = (int) sum(lines[pixels[i] & 0xff], origin + i);
      int b = (int) sum(lines[pixels[i + 1] & 0xff], origin + i + 1);
      int c = (int) sum(lines[pixels[i + 2] & 0xff], origin + i + 2);
      int d = (int) sum(lines[pixels[i + 3] & 0xff], origin + i + 3);
      if ((a & SURE) == 0 || (b & SURE) == 0 || (c & SURE) == 0 || (d & SURE) == 0) {
        break;
      }
      pixels[i] = (byte) (a >>> 24);
      pixels[i + 1] = (byte) (b >>> 24);
      pixels[i + 2] = (byte) (c >>> 24);
      pixels[i + 3] = (byte) (d >>> 24);
    }
    return i;
  }

  private static void makeLines(Patch patch, int margin, long[] lines, long[] steps) {
    Run x = patch.x();
    Run y = patch.y();
    double alpha = (double) x.wayAt(x.length() / 2) / (double) x.whole();
    double beta = (double) y.wayAt(y.length() / 2) / (double) y.whole();
    double stepAlpha = (double) x.step() / (double) x.whole();
    double stepBeta = (double) y.step() / (double) y.whole();
    for (int v = 0; v < patch.a().length; v++) {
      int across = patch.b()[v] - patch.a()[v];
      int down = patch.c()[v] - patch.a()[v];
      double twist = patch.d()[v] - patch.c()[v] - across;
      double acrossHere = across + beta * twist;
      long start = fixed(patch.a()[v] + beta * down + alpha * acrossHere) + (1 << 23) + margin;
      long step =
          (fixed(stepAlpha * stepBeta * twist) << 32) + fixed(stepBeta * (down + alpha * twist));
      lines[v] = (fixed(stepAlpha * acrossHere) << 32) + start - y.length() / 2 * step;
      steps[v] = step;
    }
  }

  /** The sum's last bit is worth 2^−24, so its low bits are the value in fixed point. */
  private static long fixed(double value) {
    return Double.doubleToRawLongBits(value + 0x1.8p28) - Double.doubleToRawLongBits(0x1.8p28);
  }
}
