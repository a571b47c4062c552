package histeq.internal.engine;

import histeq.internal.Stop;
import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;

/**
 * The counting loops. In a smooth photograph neighbours share a level, and each increment would
 * wait for the one before. So neighbours are counted in separate tables, or two at a time as a
 * pair. An 8-bit rectangle's rows are first copied end to end, to make one long loop of them.
 */
public final class Counter {
  private static final VarHandle EIGHT =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  /** Below this many pixels, making the separate tables costs more than they save. */
  private static final int WORTH_TABLES = 1 << 13;

  private static final int WORTH_PAIRS = 1 << 20;
  private static final int PART = 1 << 16;

  /** A little over 256, since counts that lie a multiple of 4 KB apart get in each other's way. */
  private static final int TABLE = 264;

  private static final int BATCH = 1 << 13;

  private Counter() {}

  /** The counts of whole images of one depth together, on all cores. */
  public static long[] all(List<? extends Plane<?>> images) {
    long[] sums = new long[images.get(0).levels()];
    images.forEach(image -> add(image, sums, () -> {}));
    return sums;
  }

  /** Adds an image's counts to the sums. One thread first does the other job. */
  static void add(Plane<?> image, long[] sums, Runnable otherJob) {
    int area = image.rows() * image.columns();
    int levels = image.levels();
    boolean inPairs = levels <= 256 && area >= WORTH_PAIRS;
    AtomicLong next = new AtomicLong();
    Cores.each(
        Math.min(Cores.count(), area / PART + 1),
        thread -> {
          if (thread == 0) {
            otherJob.run();
          }
          // Each thread takes parts as it gets to them, so a slow core holds nobody up.
          int[] pairs = new int[inPairs ? 1 << 16 : 0];
          int[] counts = new int[Math.max(256, levels)];
          for (long from = next.getAndAdd(PART); from < area; from = next.getAndAdd(PART)) {
            Stop.ifAsked();
            int length = (int) Math.min(PART, area - from);
            if (levels > 256) {
              countChars(image.chars, (int) from, length, counts);
            } else if (inPairs && length == PART) {
              countPairs(image.bytes, (int) from, pairs);
            } else {
              addBytes(image.bytes, (int) from, 1, length, 0, counts);
            }
          }
          if (inPairs) {
            addPairs(pairs, counts);
          }
          synchronized (sums) {
            for (int k = 0; k < levels; k++) {
              sums[k] += counts[k];
            }
          }
        });
  }

  /** The counts of a rectangle. Past the image's bottom and right, the image is reflected. */
  public static int[] rectangle(Plane<?> image, int top, int left, int rows, int columns) {
    int rowsInside = Math.max(0, Math.min(rows, image.rows() - top));
    int columnsInside = Math.max(0, Math.min(columns, image.columns() - left));
    int first = top * image.columns() + left;
    int[] counts = new int[image.levels()];
    if (image.levels() > 256) {
      for (int row = 0; row < rowsInside; row++) {
        countChars(image.chars, first + row * image.columns(), columnsInside, counts);
      }
    } else {
      addBytes(image.bytes, first, rowsInside, columnsInside, image.columns(), counts);
    }
    for (int r = 0; r < rows; r++) {
      for (int c = r < rowsInside ? columnsInside : 0; c < columns; c++) {
        counts[image.reflected(top + r, left + c)]++;
      }
    }
    return counts;
  }

  private static void addBytes(
      byte[] pixels, int first, int rows, int columns, int stride, int[] counts) {
    if (rows * columns < WORTH_TABLES) {
      for (int row = 0; row < rows; row++) {
        for (int i = first + row * stride, end = i + columns; i < end; i++) {
          counts[pixels[i] & 0xff]++;
        }
      }
      return;
    }
    int[] tables =
        new int[8 * TABLE]; // made here, so the JVM knows its length and checks no bounds
    int batch = Math.min(rows, Math.max(1, BATCH / columns));
    byte[] run = new byte[batch * columns];
    for (int top = 0; top < rows; top += batch) {
      int end = 0;
      for (int row = top; row < Math.min(rows, top + batch); row++, end += columns) {
        System.arraycopy(pixels, first + row * stride, run, end, columns);
      }
      int i = 0;
      for (; i < end - 7; i += 8) {
        tables[run[i] & 0xff]++;
        tables[TABLE + (run[i + 1] & 0xff)]++;
        tables[2 * TABLE + (run[i + 2] & 0xff)]++;
        tables[3 * TABLE + (run[i + 3] & 0xff)]++;
        tables[4 * TABLE + (run[i + 4] & 0xff)]++;
        tables[5 * TABLE + (run[i + 5] & 0xff)]++;
        tables[6 * TABLE + (run[i + 6] & 0xff)]++;
        tables[7 * TABLE + (run[i + 7] & 0xff)]++;
      }
      for (; i < end; i++) {
        tables[run[i] & 0xff]++;
      }
    }
    for (int k = 0; k < counts.length; k++) {
      counts[k] +=
          tables[k]
              + tables[TABLE + k]
              + tables[2 * TABLE + k]
              + tables[3 * TABLE + k]
              + tables[4 * TABLE + k]
              + tables[5 * TABLE + k]
              + tables[6 * TABLE + k]
              + tables[7 * TABLE + k];
    }
  }

  private static void countChars(char[] pixels, int from, int length, int[] counts) {
    for (int i = from; i < from + length; i++) {
      counts[pixels[i]]++;
    }
  }

  private static void addPairs(int[] pairs, int[] counts) {
    for (int second = 0; second < 256; second++) {
      int sum = 0;
      for (int first = 0; first < 256; first++) {
        counts[first] += pairs[256 * second + first];
        sum += pairs[256 * second + first];
      }
      counts[second] += sum;
    }
  }

  /**
   * Counting pairs halves the increments. Few pairs occur, so they stay in the cache. The part's
   * two halves take turns, since pixels so far apart are seldom alike.
   */
  private static void countPairs(byte[] pixels, int from, int[] pairs) {
    int mask = pairs.length - 1; // 0xffff, in a form that spares the JVM its bounds check
    for (int i = from; i < from + PART / 2; i += 8) {
      long near = (long) EIGHT.get(pixels, i);
      long far = (long) EIGHT.get(pixels, i + PART / 2);
      pairs[(int) near & mask]++;
      pairs[(int) far & mask]++;
      pairs[(int) (near >>> 16) & mask]++;
      pairs[(int) (far >>> 16) & mask]++;
      pairs[(int) (near >>> 32) & mask]++;
      pairs[(int) (far >>> 32) & mask]++;
      pairs[(int) (near >>> 48) & mask]++;
      pairs[(int) (far >>> 48) & mask]++;
    }
  }
}
