package histeq;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import histeq.global.Equalization;
import histeq.global.Matching;
import histeq.global.Mode;
import histeq.histogram.Excess;
import histeq.histogram.Histogram;
import histeq.histogram.Transform;
import histeq.image.Enhancement;
import histeq.image.GrayImage;
import histeq.image.Padding;
import histeq.image.Size;
import histeq.internal.Stop;
import histeq.internal.engine.Cores;
import histeq.io.Images;
import histeq.local.AdaptiveEqualization;
import histeq.local.Border;
import histeq.local.DiscEqualization;
import histeq.local.Distribution;
import histeq.local.OpenCvClahe;
import histeq.local.OverlapEqualization;
import histeq.local.SlidingEqualization;
import histeq.local.TileEqualization;
import histeq.steps.ClaheSteps;
import histeq.steps.HistogramSteps;
import histeq.steps.QuadrantSteps;
import histeq.steps.StaircaseSteps;
import java.util.List;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The tuned loops start only at sizes that the other property tests do not reach. */
class LargeImagesTest {
  @AfterEach
  void useAllCoresAgain() {
    System.clearProperty(Cores.PROPERTY);
  }

  static List<Enhancement> methods() {
    return List.of(
        Equalization.of(),
        Matching.flatten().withMode(Mode.EXACT),
        Matching.flatten(100).withMode(Mode.POST_DISTURBANCE),
        TileEqualization.regions(70, 90),
        AdaptiveEqualization.regions(64, 64),
        AdaptiveEqualization.regions(3, 2),
        AdaptiveEqualization.grid(2, 3).withClip(2).withBorder(Border.OWN_REGION),
        AdaptiveEqualization.grid(2, 3).withClip(2).withExcess(Excess.STRICT),
        AdaptiveEqualization.grid(3, 2).withClip(3).withDistribution(Distribution.RAYLEIGH),
        DiscEqualization.radius(13).withPadding(Padding.SHRINK).withClip(4),
        OpenCvClahe.of(3, 4, 2),
        OverlapEqualization.windows(50, 40),
        SlidingEqualization.window(31, 31),
        SlidingEqualization.window(255, 257).withPadding(Padding.SHRINK),
        SlidingEqualization.window(40, 70).withPadding(Padding.ZERO),
        SlidingEqualization.window(256, 256),
        SlidingEqualization.window(21, 45).withClip(3));
  }

  @ParameterizedTest
  @MethodSource("methods")
  void applyEqualsExplainOnAnyNumberOfThreads(Enhancement method) {
    GrayImage photo = Images.sample("camera").crop(60, 100, 301, 333);
    Random random = new Random(21);
    for (GrayImage image :
        List.of(photo, photo.crop(0, 0, 120, 130).map(k -> 4 * k + random.nextInt(4), 1024))) {
      System.setProperty(Cores.PROPERTY, "1");
      GrayImage alone = method.apply(image);
      for (String threads : List.of("2", "7")) {
        System.setProperty(Cores.PROPERTY, threads);
        assertThat(method.apply(image)).isEqualTo(alone);
      }
      for (int i = 0; i < 25; i++) {
        int row = random.nextInt(image.rows());
        int column = random.nextInt(image.columns());
        assertThat(alone.get(row, column)).isEqualTo(method.explain(image, row, column).result());
      }
    }
  }

  @Test
  void fixedPointBlendingIsExactOnEveryPixel() {
    Random random = new Random(22);
    for (Size region :
        List.of(new Size(64, 64), new Size(33, 47), new Size(40, 1100), new Size(2, 600))) {
      GrayImage image =
          TestImages.noise(random, new Size(100, 2300), region.rows() == 33 ? 7 : 256)
              .map(k -> k > 100 ? k / 2 : k);
      assertThat(
              AdaptiveEqualization.regions(region.rows(), region.columns()).apply(image).toArray())
          .as("%s", region)
          .isEqualTo(
              QuadrantSteps.adaptive(
                  image.toArray(), image.levels(), region.rows(), region.columns()));
    }
  }

  /** Regions 640 wide and 96 high gather the most error; those of 64 make many ties. */
  @ParameterizedTest
  @CsvSource({
    "256, 192, 1281",
    "256, 191, 1283",
    "256, 128, 128",
    "65536, 128, 128",
    "4096, 191, 1283"
  })
  void claheIsExactOnEveryPixel(int levels, int rows, int columns) {
    GrayImage image = TestImages.noise(new Random(24), new Size(rows, columns), levels);
    AdaptiveEqualization perLevel =
        AdaptiveEqualization.grid(2, 2).withClip(2.5).withBins(levels).withRange(0, levels - 1);
    for (GrayImage input :
        List.of(image, image.map(k -> k < levels / 2 ? 0 : levels - 1 - k % 3))) {
      assertThat(perLevel.apply(input))
          .isEqualTo(GrayImage.of(ClaheSteps.clahe(input.toArray(), levels, 2, 2, 2.5), levels));
    }
  }

  /** The widest regions whose weights go into fixed point, and the first that do not. */
  @ParameterizedTest
  @ValueSource(ints = {16_383, 16_385})
  void deepBlendingIsExactAcrossWideRegions(int width) {
    GrayImage image = TestImages.noise(new Random(25), new Size(6, 2 * width), 65_536);
    assertThat(AdaptiveEqualization.regions(3, width).apply(image))
        .isEqualTo(GrayImage.of(QuadrantSteps.adaptive(image.toArray(), 65_536, 3, width), 65_536));
  }

  /**
   * On either side of the areas at which a long holds one count fewer, with one bar nearly full.
   */
  @ParameterizedTest
  @CsvSource({"31, 31", "151, 217", "128, 256", "255, 255", "1023, 1025", "1024, 1024"})
  void packedCountsDoNotSpill(int rows, int columns) {
    GrayImage noise = TestImages.noise(new Random(26), new Size(9, 4), 256);
    for (GrayImage image : List.of(noise, noise.map(k -> k < 16 ? k : 255))) {
      for (double limit : new double[] {0, 2, 255}) {
        int[][] expected = ClaheSteps.sliding(image.toArray(), 256, rows, columns, limit);
        for (String threads : List.of("1", "3")) {
          System.setProperty(Cores.PROPERTY, threads);
          assertThat(SlidingEqualization.window(rows, columns).withClip(limit).apply(image))
              .isEqualTo(GrayImage.of(expected));
        }
      }
    }
  }

  @Test
  void equalizingInPairsEqualsTheSteps() {
    GrayImage image = Images.sample("camera").resized(1025, 1027);
    GrayImage expected = GrayImage.of(StaircaseSteps.equalize(image.toArray(), 256));
    for (String threads : List.of("1", "2", "7")) {
      System.setProperty(Cores.PROPERTY, threads);
      assertThat(Equalization.of().apply(image)).isEqualTo(expected);
    }
  }

  @ParameterizedTest
  @ValueSource(ints = {100, 256})
  void countingAndLookingUpInPairsMissesNoPixel(int levels) {
    System.setProperty(Cores.PROPERTY, "2");
    GrayImage image = TestImages.noise(new Random(23), new Size(1501, 1503), levels);
    assertThat(Histogram.of(image).counts())
        .isEqualTo(HistogramSteps.count(image.toArray(), levels));
    Transform scramble = Transform.tabulate(levels, k -> (7 * k + 3) % levels);
    assertThat(scramble.apply(image))
        .isEqualTo(
            GrayImage.of(StaircaseSteps.lookUp(image.toArray(), scramble.toArray()), levels));
  }

  @Test
  void helpersSeeThatTheCallerWasInterrupted() {
    System.setProperty(Cores.PROPERTY, "3");
    Thread caller = Thread.currentThread();
    AtomicInteger started = new AtomicInteger();
    try {
      assertThatThrownBy(
              () ->
                  Cores.each(
                      3,
                      i -> {
                        if (started.incrementAndGet() == 3) {
                          caller.interrupt();
                        }
                        while (true) {
                          Stop.ifAsked();
                        }
                      }))
          .isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
  }
}
