package histeq.figure.draw;

import histeq.image.ColorImage;
import histeq.image.GrayImage;
import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.IdentityHashMap;
import java.util.function.Function;
import javax.imageio.ImageIO;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** Images as screen pixels. Black to white is always level 0 to L−1, whatever levels are in use. */
public final class Bitmaps {
  private Bitmaps() {}

  /** Each screen pixel is the average of the part of the image that it covers. */
  public static BufferedImage resample(ColorImage image, int rows, int columns) {
    IdentityHashMap<GrayImage, float[]> done = new IdentityHashMap<>();
    Function<GrayImage, float[]> channel =
        gray -> done.computeIfAbsent(gray, g -> resample(g, rows, columns));
    float[] red = channel.apply(image.red());
    float[] green = channel.apply(image.green());
    float[] blue = channel.apply(image.blue());
    float[] alpha = image.alpha().map(channel).orElse(null);
    BufferedImage screen = new BufferedImage(columns, rows, BufferedImage.TYPE_3BYTE_BGR);
    byte[] bgr = ((DataBufferByte) screen.getRaster().getDataBuffer()).getData();
    boolean gray = image.isGray();
    for (int i = 0; i < red.length; i++) {
      float opacity = alpha == null ? 1 : alpha[i];
      float behind = alpha == null ? 0 : (1 - opacity) * checkerboard(i / columns, i % columns);
      byte first = toByte(opacity * blue[i] + behind);
      bgr[3 * i] = first;
      bgr[3 * i + 1] = gray ? first : toByte(opacity * green[i] + behind);
      bgr[3 * i + 2] = gray ? first : toByte(opacity * red[i] + behind);
    }
    return screen;
  }

  private static byte toByte(float brightness) {
    return (byte) (int) (255 * brightness + 0.5);
  }

  private static float checkerboard(int row, int column) {
    return (row / 16 + column / 16) % 2 == 0 ? 1 : 0.8f;
  }

  private static float[] resample(GrayImage image, int rows, int columns) {
    float[] out = new float[rows * columns];
    Cover[] down = covers(image.rows(), rows);
    Cover[] across = covers(image.columns(), columns);
    int white = image.levels() - 1;
    double[] band = new double[image.columns()];
    int read = 0; // neighbouring screen rows share rows of the image
    int[] levels = image.row(read);
    for (int row = 0; row < rows; row++) {
      Arrays.fill(band, 0);
      int y = down[row].first;
      for (double share : down[row].shares) {
        if (y != read) {
          levels = image.row(y);
          read = y;
        }
        for (int x = 0; x < band.length; x++) {
          band[x] += share * levels[x];
        }
        y++;
      }
      for (int column = 0; column < columns; column++) {
        double sum = 0;
        int x = across[column].first;
        for (double share : across[column].shares) {
          sum += share * band[x++];
        }
        out[row * columns + column] = (float) (sum / white);
      }
    }
    return out;
  }

  /** Along one axis, the first image pixel under a screen pixel, and the shares from there on. */
  private record Cover(int first, double[] shares) {}

  private static Cover[] covers(int sources, int targets) {
    double length = (double) sources / targets;
    Cover[] covers = new Cover[targets];
    for (int target = 0; target < targets; target++) {
      int first = (int) (target * length);
      double[] shares =
          new double[(int) Math.min(sources, Math.ceil((target + 1) * length)) - first];
      for (int i = 0; i < shares.length; i++) {
        shares[i] = share(first + i, target, length);
      }
      covers[target] = new Cover(first, shares);
    }
    return covers;
  }

  /** How much of a screen pixel, which is {@code length} image pixels long, one of them covers. */
  private static double share(int source, int target, double length) {
    return (Math.min(source + 1, (target + 1) * length) - Math.max(source, target * length))
        / length;
  }

  public static String base64(BufferedImage image) {
    return Base64.getEncoder().encodeToString(png(image));
  }

  /** The image as a PNG file's bytes. */
  public static byte[] png(BufferedImage image) {
    if (image.getType() == BufferedImage.TYPE_3BYTE_BGR && image.getRaster().getParent() == null) {
      return PngWriter.bytes(image);
    }
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (ImageOutputStream out = new MemoryCacheImageOutputStream(bytes)) {
      ImageIO.write(image, "png", out);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    return bytes.toByteArray();
  }
}
