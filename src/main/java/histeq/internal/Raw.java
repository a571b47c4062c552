package histeq.internal;

import java.lang.invoke.MethodHandles;
import java.lang.invoke.VarHandle;
import java.nio.ByteOrder;

/**
 * An image's own arrays, for tuned loops. They write only to an image fresh from {@link #blank}.
 */
public final class Raw {
  private static final VarHandle LONGS =
      MethodHandles.byteArrayViewVarHandle(long[].class, ByteOrder.LITTLE_ENDIAN);

  private Raw() {}

  public static <T> T blank(Plane<T> like, int levels) {
    return like.blank(levels);
  }

  /** Empty if the image has more than 256 levels. */
  public static byte[] bytes(Plane<?> image) {
    return image.bytes;
  }

  /** Empty if the image has 256 levels or fewer. */
  public static char[] chars(Plane<?> image) {
    return image.chars;
  }

  public static int get(Plane<?> image, int index) {
    return image.at(index);
  }

  public static void set(Plane<?> image, int index, int level) {
    image.set(index, level);
  }

  /** Eight pixels in one load, the first in the lowest byte. */
  public static long eight(byte[] pixels, int index) {
    return (long) LONGS.get(pixels, index);
  }

  public static void setEight(byte[] pixels, int index, long eight) {
    LONGS.set(pixels, index, eight);
  }
}
