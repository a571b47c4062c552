package histeq.histogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import histeq.OpenCv;
import histeq.TestImages;
import histeq.global.Equalization;
import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.io.Examples;
import histeq.io.Images;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.opencv.imgproc.Imgproc;

class FormulaTest {
  private final Histogram book = Histogram.of(Examples.book());

  @ParameterizedTest
  @CsvSource({
    "ANCHORED,  0 2 4 5 6 7 7 7, 64 128 191 255",
    "TEXTBOOK,  1 3 5 6 6 7 7 7, 64 128 191 255",
    "TRUNCATED, 1 3 4 5 6 6 6 7, 63 127 191 255",
    "OPENCV,    0 2 4 5 6 7 7 7, 0 85 170 255"
  })
  void workedValues(Formula formula, String bookTable, String fourPixels) {
    assertThat(formula.transform(book).toArray()).containsExactly(TestImages.numbers(bookTable));
    assertThat(Equalization.of(formula).apply(TestImages.parse("10 20 30 40")))
        .isEqualTo(TestImages.parse(fourPixels));
  }

  @Test
  void theBooksValuesBeforeRounding() {
    assertThat(
            IntStream.range(0, 8)
                .mapToDouble(k -> Formula.TEXTBOOK.explain(book, k).exact().toDouble())
                .toArray())
        .containsExactly(
            new double[] {1.350, 3.098, 4.551, 5.672, 6.234, 6.653, 6.862, 7}, within(0.0005));
  }

  @ParameterizedTest
  @CsvSource({"1, 2, 0", "3, 2, 2", "5, 2, 2", "7, 3, 2", "8, 3, 3", "-1, 2, 0", "-3, 2, -2"})
  void tiesRoundToEven(long numerator, long denominator, int rounded) {
    assertThat(new Fraction(numerator, denominator).round()).isEqualTo(rounded);
  }

  @Test
  void nothingToSpreadGivesTheIdentity() {
    assertThat(Formula.ANCHORED.transform(Histogram.ofCounts(5, 0, 0)))
        .isEqualTo(Transform.identity(3));
    assertThat(Formula.OPENCV.transform(Histogram.ofCounts(0, 5, 0)))
        .isEqualTo(Transform.identity(3));
    assertThat(Formula.ANCHORED.transform(Histogram.ofCounts(0, 5, 0)))
        .isEqualTo(Transform.of(0, 2, 2));
  }

  @Test
  void largeCountsDoNotOverflow() {
    long[] counts = new long[65_536];
    counts[1] = 50_000_000;
    counts[2] = 150_000_000;
    assertThat(Formula.ANCHORED.transform(Histogram.ofCounts(counts)).at(1)).isEqualTo(16_384);
  }

  @ParameterizedTest
  @EnumSource
  void isMonotonicAndExplainsEveryPixel(Formula formula) {
    Random random = new Random(2);
    for (int i = 0; i < 60; i++) {
      GrayImage image = TestImages.any(random, 9);
      assertThat(formula.transform(Histogram.of(image)).isMonotonic()).isTrue();
      TestImages.assertExplained(Equalization.of(formula), image);
    }
  }

  @Test
  void aSecondTextbookPassChangesNothing() {
    Random random = new Random(3);
    Equalization method = Equalization.of(Formula.TEXTBOOK);
    for (int i = 0; i < 100; i++) {
      GrayImage once = method.apply(TestImages.any(random, 20));
      assertThat(method.apply(once)).isEqualTo(once);
    }
  }

  @Test
  void opencvIsEqualizeHistBitForBit() {
    Random random = new Random(4);
    Stream<GrayImage> small =
        Stream.generate(
                () ->
                    TestImages.any(
                        random, new Size(1 + random.nextInt(40), 1 + random.nextInt(40)), 256))
            .limit(1000);
    // Above 2^24 pixels, counts no longer fit a float exactly.
    Stream<GrayImage> large = Stream.of(Images.sample("camera").resized(4201, 4203));
    Stream.of(small, Images.sampleNames().stream().map(Images::sample), large)
        .flatMap(images -> images)
        .forEach(
            image ->
                assertThat(Equalization.of(Formula.OPENCV).apply(image))
                    .isEqualTo(OpenCv.apply(image, Imgproc::equalizeHist)));
  }
}
