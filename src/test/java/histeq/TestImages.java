package histeq;

import static org.assertj.core.api.Assertions.assertThat;

import histeq.image.Enhancement;
import histeq.image.GrayImage;
import histeq.image.Size;
import java.util.Arrays;
import java.util.Random;

/** Seeded images for property tests. */
public final class TestImages {
  private static final int[] DEPTHS = {2, 8, 256, 256, 256, 1000, 65_536};

  private TestImages() {}

  /** Any depth, any size up to {@code side}, and anything from one level in use to all of them. */
  public static GrayImage any(Random random, int side) {
    return any(
        random,
        new Size(1 + random.nextInt(side), 1 + random.nextInt(side)),
        DEPTHS[random.nextInt(DEPTHS.length)]);
  }

  /** An image that is constant, narrow or full in its range. */
  public static GrayImage any(Random random, Size size, int levels) {
    int range =
        new int[] {1, Math.min(levels, 4), 1 + random.nextInt(levels), levels, levels}
            [random.nextInt(5)];
    int low = random.nextBoolean() ? 0 : random.nextInt(levels - range + 1);
    return GrayImage.generate(size, levels, (r, c) -> low + random.nextInt(range));
  }

  /** Uniform noise over every level. */
  public static GrayImage noise(Random random, Size size, int levels) {
    return GrayImage.generate(size, levels, (r, c) -> random.nextInt(levels));
  }

  /** Reads numbers separated by blanks. */
  public static int[] numbers(String text) {
    return Arrays.stream(text.strip().split("\\s+")).mapToInt(Integer::parseInt).toArray();
  }

  /** Reads an 8-bit image, a row to a line. */
  public static GrayImage parse(String rows) {
    return GrayImage.of(rows.lines().map(TestImages::numbers).toArray(int[][]::new));
  }

  /** The contract of every method: {@code apply} and {@code explain} agree on every pixel. */
  public static void assertExplained(Enhancement method, GrayImage image) {
    GrayImage applied = method.apply(image);
    GrayImage explained =
        GrayImage.generate(
            applied.size(), applied.levels(), (r, c) -> method.explain(image, r, c).result());
    assertThat(applied).as("%s on %s", method, image).isEqualTo(explained);
  }
}
