package histeq.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import histeq.TestImages;
import histeq.histogram.Formula;
import histeq.image.Enhancement;
import histeq.image.GrayImage;
import histeq.image.Padding;
import histeq.image.Size;
import histeq.io.Examples;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** What holds for every local method, on seeded random images, sizes and options. */
class LocalPropertiesTest {
  private static final List<String> METHODS =
      List.of("tiles", "adaptive", "clahe", "clahe-opencv", "overlap", "sliding");

  static List<String> methods() {
    return METHODS;
  }

  /** A method with random options, still to be given its size. */
  private static Function<Size, Enhancement> any(String name, Random random) {
    Formula formula = Formula.values()[random.nextInt(4)];
    Border border = Border.values()[random.nextInt(2)];
    Padding padding = Padding.values()[random.nextInt(4)];
    double clip = new double[] {0, 0.5, 2, 40, 300}[random.nextInt(5)];
    int bins = new int[] {2, 16, 256, 700}[random.nextInt(4)];
    boolean byCount = random.nextBoolean();
    int part = 1 + random.nextInt(3);
    return size -> {
      int h = size.rows();
      int w = size.columns();
      AdaptiveEqualization adaptive =
          (byCount ? AdaptiveEqualization.grid(h, w) : AdaptiveEqualization.regions(h, w))
              .withFormula(formula)
              .withBorder(border);
      return switch (name) {
        case "tiles" ->
            (byCount ? TileEqualization.grid(h, w) : TileEqualization.regions(h, w))
                .withFormula(formula);
        case "adaptive" -> adaptive;
        case "clahe" -> adaptive.withClip(clip).withBins(bins);
        case "clahe-opencv" -> OpenCvClahe.of(h, w, clip);
        case "overlap" ->
            OverlapEqualization.windows(h, w)
                .withStep(Math.max(1, h / part), Math.max(1, w / part))
                .withFormula(formula);
        default -> new SlidingEqualization(size, padding, clip, bins);
      };
    };
  }

  private static Size anySize(Random random) {
    int most = random.nextInt(4) == 0 ? 30 : 6;
    return new Size(1 + random.nextInt(most), 1 + random.nextInt(most));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void applyEqualsExplainOnEveryPixel(String name) {
    Random random = new Random(13);
    for (int i = 0; i < 150; i++) {
      // Explaining one 16-bit pixel builds whole 16-bit tables, so those images stay small.
      GrayImage image =
          i % 25 == 0
              ? TestImages.any(random, new Size(3, 4), 65_536)
              : TestImages.any(
                  random,
                  new Size(1 + random.nextInt(13), 1 + random.nextInt(13)),
                  new int[] {2, 8, 256, 600}[i % 4]);
      TestImages.assertExplained(any(name, random).apply(anySize(random)), image);
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void transposingImageAndRegionsTransposesTheResult(String name) {
    Random random = new Random(14);
    for (int i = 0; i < 80; i++) {
      GrayImage image = TestImages.any(random, 30);
      Function<Size, Enhancement> method = any(name, random);
      Size size = anySize(random);
      assertThat(method.apply(size.transposed()).apply(image.transposed()))
          .isEqualTo(method.apply(size).apply(image).transposed());
    }
  }

  @ParameterizedTest
  @MethodSource("methods")
  void stopsWhenInterrupted(String name) {
    Enhancement method = any(name, new Random(15)).apply(new Size(3, 3));
    GrayImage image = Examples.book();
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> method.apply(image)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
