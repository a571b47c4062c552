package histeq.image;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import histeq.TestImages;
import histeq.histogram.Histogram;
import histeq.histogram.RealHistogram;
import java.util.Random;
import org.junit.jupiter.api.Test;

class GrayImageTest {
  private final GrayImage image = GrayImage.of(new int[][] {{1, 2, 3}, {4, 5, 6}}, 8);

  @Test
  void isAddressedByRowThenColumn() {
    assertThat(image.size()).isEqualTo(Size.parse("2x3"));
    assertThat(image.get(1, 0)).isEqualTo(4);
    assertThat(image.transposed().row(2)).containsExactly(3, 6);
    assertThat(image.crop(0, 1, 2, 2).toArray()).isDeepEqualTo(new int[][] {{2, 3}, {5, 6}});
    assertThat(image.resized(1, 6).row(0)).containsExactly(4, 4, 5, 5, 6, 6);
    assertThat(image).hasToString("2x3 image, L = 8\n 1 2 3\n 4 5 6");
  }

  @Test
  void sharesNoArrayWithItsCaller() {
    int[][] rows = {{7}};
    GrayImage one = GrayImage.of(rows);
    rows[0][0] = 1;
    one.toArray()[0][0] = 2;
    assertThat(one.get(0, 0)).isEqualTo(7);
  }

  @Test
  void refusalsGiveTheValueAndTheRange() {
    assertThatThrownBy(() -> image.get(0, 3)).hasMessage("column must be from 0 to 2, but is 3");
    assertThatThrownBy(() -> image.map(k -> k + 2))
        .hasMessage("the level at (1, 2) must be from 0 to 7, but is 8");
    assertThatThrownBy(() -> GrayImage.of(new int[][] {{1, 2}, {3}}))
        .hasMessage("the length of row 1 must be 2, but is 1");
    assertThatThrownBy(() -> GrayImage.of(new int[0][]))
        .hasMessage("rows must be at least 1, but is 0");
    assertThatThrownBy(() -> image.withLevels(65_537)).hasMessageContaining("from 2 to 65536");
    assertThatThrownBy(() -> Size.parse("3 by 4")).hasMessageContaining("such as 64x48");
    assertThatThrownBy(() -> RealImage.of(new double[][] {{Double.NaN}}))
        .hasMessageContaining("from 0 to 1, but is NaN");
  }

  @Test
  void shufflingMovesPixelsAndKeepsTheHistogram() {
    GrayImage noise = TestImages.noise(new Random(1), new Size(9, 9), 256);
    assertThat(noise.shuffled(3))
        .isEqualTo(noise.shuffled(3))
        .isNotEqualTo(noise)
        .isNotEqualTo(noise.shuffled(4));
    assertThat(Histogram.of(noise.shuffled(3))).isEqualTo(Histogram.of(noise));
  }

  @Test
  void changingDepthKeepsBlackAndWhite() {
    assertThat(GrayImage.of(new int[][] {{0, 1, 255}}).withLevels(65_536).row(0))
        .containsExactly(0, 257, 65_535);
  }

  @Test
  void realValuesAreCountedSinglyOrInBins() {
    RealImage real = RealImage.of(new double[][] {{0.0, -0.0, 0.25}, {0.25, 0.3, 1}});
    RealHistogram histogram = RealHistogram.of(real);
    assertThat(histogram.values()).containsExactly(0, 0.25, 0.3, 1);
    assertThat(histogram.counts()).containsExactly(2, 2, 1, 1);
    assertThat(histogram.probabilities()).containsExactly(2 / 6.0, 2 / 6.0, 1 / 6.0, 1 / 6.0);
    assertThat(Histogram.of(real.binned(4)).counts()).containsExactly(2, 3, 0, 1);
  }
}
