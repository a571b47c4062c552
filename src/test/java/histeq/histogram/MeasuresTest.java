package histeq.histogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.io.Examples;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class MeasuresTest {
  @Test
  void measuresOfAHistogram() {
    Histogram ends = Histogram.ofCounts(1, 0, 0, 1);
    assertThat(
            List.of(
                Measures.mean(ends),
                Measures.rmsContrast(ends),
                Measures.entropy(ends),
                Measures.distanceFromFlat(ends)))
        .containsExactly(1.5, 1.5, 1.0, 0.5);
    assertThat(Measures.levelsUsed(ends)).isEqualTo(2);
    assertThat(Measures.entropy(Histogram.ofCounts(0, 3))).isZero();
  }

  @Test
  void distanceIsHowFarThePixelsMustMove() {
    GrayImage six = Examples.sixBySix().map(k -> k / 2);
    assertThat(
            Measures.distance(
                Histogram.of(six), Histogram.of(six.map(k -> k + 7).withLevels(65_536))))
        .isCloseTo(7, within(1e-9));
    assertThat(Measures.meanShift(six, six.map(k -> k + 7).withLevels(65_536)))
        .isCloseTo(7, within(1e-9));
  }

  @Test
  void noiseGainLooksOnlyAtTheSmoothestAreas() {
    Random random = new Random(21);
    GrayImage image =
        GrayImage.generate(
            new Size(32, 32),
            256,
            (r, c) -> c < 16 ? random.nextInt(3) : 100 + random.nextInt(100));
    assertThat(Measures.noiseGain(image, image.map(k -> k < 3 ? 5 * k : k))).isEqualTo(5);
    assertThat(Measures.noiseGain(image.map(k -> 1), image)).isNaN();
  }
}
