package histeq.io;

import histeq.histogram.Histogram;
import histeq.image.GrayImage;
import histeq.image.Size;

/** Images made in code: two small enough to check by hand, and spoiled versions of any picture. */
public final class Examples {
  private Examples() {}

  /**
   * A 64x64 image of 8 levels, with the histogram of Example 3.5 in Gonzalez and Woods, <i>Digital
   * Image Processing</i>. The book gives only the counts; here the pixels run from dark to light.
   */
  public static GrayImage book() {
    Histogram counts = Histogram.ofCounts(790, 1023, 850, 656, 329, 245, 122, 81);
    return GrayImage.generate(new Size(64, 64), 8, (r, c) -> counts.levelOfRank(64L * c + r + 1));
  }

  /** An 8-bit image whose four 3x3 quarters differ in brightness. */
  public static GrayImage sixBySix() {
    return GrayImage.of(
        new int[][] {
          {10, 10, 20, 20, 200, 210},
          {10, 30, 20, 40, 200, 220},
          {50, 50, 60, 60, 230, 230},
          {0, 0, 90, 90, 100, 110},
          {0, 70, 90, 80, 120, 110},
          {0, 70, 70, 80, 120, 255}
        });
  }

  /** Squeezed into the lowest third of the levels. */
  public static GrayImage dark(GrayImage image) {
    return image.map(k -> k / 3);
  }

  /** Squeezed into the middle third of the levels. */
  public static GrayImage lowContrast(GrayImage image) {
    return image.map(k -> k / 3 + (image.levels() - 1) / 3);
  }

  /** Squeezed into the highest third of the levels. */
  public static GrayImage light(GrayImage image) {
    return image.map(k -> k / 3 + 2 * (image.levels() - 1) / 3);
  }

  /** Each level moved half as far again from mid-gray, and cut off at black and white. */
  public static GrayImage highContrast(GrayImage image) {
    int white = image.levels() - 1;
    return image.map(k -> Math.max(0, Math.min(white, (3 * k - white / 2) / 2)));
  }
}
