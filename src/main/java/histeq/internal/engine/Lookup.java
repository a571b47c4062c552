package histeq.internal.engine;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;
import java.util.concurrent.CompletableFuture;

/**
 * The loop that sends every pixel through a table. The trick, for a large 8-bit image: a table of
 * all pairs of levels does two pixels a look-up, and four are loaded and stored at a time.
 */
public final class Lookup {
  private static final VarHandle FOUR =
      MethodHandles.byteArrayViewVarHandle(int[].class, ByteOrder.LITTLE_ENDIAN);

  private static final int PART = 1 << 17;
  private static final int WORTH_PAIRS = 1 << 20;

  private Lookup() {}

  /** An image whose table will be made from its counts, with room for one result. */
  public record Counted<T extends Plane<T>>(T image, long[] counts, T blank) {
    /** As {@link Lookup#apply}. */
    public T apply(int[] table, int outputLevels) {
      return fill(table, image, outputLevels == blank.levels() ? blank : image.blank(outputLevels));
    }
  }

  /** Java clears a new array on one core, so the others count the image meanwhile. */
  public static <T extends Plane<T>> Counted<T> count(T image, int likelyOutputLevels) {
    CompletableFuture<T> blank = new CompletableFuture<>();
    long[] counts = new long[image.levels()];
    Counter.add(image, counts, () -> blank.complete(image.blank(likelyOutputLevels)));
    return new Counted<>(image, counts, blank.join());
  }

  /** A new image in which every level k has become {@code table[k]}. */
  public static <T extends Plane<T>> T apply(int[] table, T image, int outputLevels) {
    return fill(table, image, image.blank(outputLevels));
  }

  private static <T extends Plane<T>> T fill(int[] table, T image, T result) {
    int area = image.rows() * image.columns();
    if (table.length <= 256 && result.levels() <= 256 && area >= WORTH_PAIRS) {
      char[] pairs = new char[1 << 16];
      for (int second = 0; second < table.length; second++) {
        for (int first = 0; first < table.length; first++) {
          pairs[256 * second + first] = (char) ((table[second] << 8) | table[first]);
        }
      }
      Cores.inParts(area, PART, (from, to) -> inPairs(pairs, image.bytes, result.bytes, from, to));
    } else {
      Cores.inParts(
          area,
          PART,
          (from, to) -> {
            for (int i = from; i < to; i++) {
              result.set(i, table[image.at(i)]);
            }
          });
    }
    return result;
  }

  private static void inPairs(char[] pairs, byte[] in, byte[] out, int from, int to) {
    int mask = pairs.length - 1; // 0xffff, in a form that spares the JVM its bounds check
    int i = from;
    for (; i < to - 3; i += 4) {
      int four = (int) FOUR.get(in, i);
      FOUR.set(out, i, pairs[four & mask] | (pairs[(four >>> 16) & mask] << 16));
    }
    for (; i < to; i++) {
      out[i] = (byte) pairs[in[i] & 0xff];
    }
  }
}
