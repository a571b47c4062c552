package histeq.figure.draw;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import histeq.image.ColorImage;
import histeq.image.GrayImage;
import histeq.image.Size;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.util.Random;
import javax.imageio.ImageIO;
import org.junit.jupiter.api.Test;

class BitmapsTest {
  private final Random random = new Random(1);

  private static int[] colours(BufferedImage image) {
    return image.getRGB(0, 0, image.getWidth(), image.getHeight(), null, 0, image.getWidth());
  }

  @Test
  void aPngHoldsEveryPixel() throws IOException {
    for (int side : new int[] {1, 2, 7, 300}) {
      for (int type : new int[] {BufferedImage.TYPE_3BYTE_BGR, BufferedImage.TYPE_INT_ARGB}) {
        BufferedImage sheet = new BufferedImage(side + 1, 2 * side, type);
        for (int y = 0; y < sheet.getHeight(); y++) {
          boolean repeats = y > 0 && random.nextBoolean();
          for (int x = 0; x < sheet.getWidth(); x++) {
            sheet.setRGB(x, y, repeats ? sheet.getRGB(x, y - 1) : random.nextInt());
          }
        }
        for (BufferedImage one : new BufferedImage[] {sheet, sheet.getSubimage(1, 1, side, side)}) {
          BufferedImage read = ImageIO.read(new ByteArrayInputStream(Bitmaps.png(one)));
          assertThat(read.getWidth()).isEqualTo(one.getWidth());
          assertThat(colours(read)).isEqualTo(colours(one));
        }
      }
    }
  }

  @Test
  void aScreenPixelIsTheMeanOfWhatItCovers() {
    for (int trial = 0; trial < 50; trial++) {
      Size size = new Size(1 + random.nextInt(9), 1 + random.nextInt(9));
      GrayImage image = GrayImage.generate(size, 256, (y, x) -> random.nextInt(256));
      int rows = 1 + random.nextInt(12);
      int columns = 1 + random.nextInt(12);
      // Cut into rows x columns crumbs each, the image's pixels fit the screen's exactly.
      double[] means = new double[rows * columns];
      for (int y = 0; y < size.rows() * rows; y++) {
        for (int x = 0; x < size.columns() * columns; x++) {
          means[y / size.rows() * columns + x / size.columns()] +=
              (double) image.get(y / rows, x / columns) / size.area();
        }
      }
      int[] screen = colours(Bitmaps.resample(ColorImage.of(image), rows, columns));
      for (int i = 0; i < screen.length; i++) {
        assertThat((double) (screen[i] & 0xff)).isCloseTo(means[i], within(0.501));
        assertThat(screen[i] & 0xffffff).isEqualTo(0x010101 * (screen[i] & 0xff));
      }
    }
  }
}
