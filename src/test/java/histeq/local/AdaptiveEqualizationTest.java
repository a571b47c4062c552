package histeq.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import histeq.TestImages;
import histeq.global.Equalization;
import histeq.histogram.ClipLimit;
import histeq.histogram.Formula;
import histeq.histogram.Fraction;
import histeq.histogram.Histogram;
import histeq.image.Enhancement;
import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.io.Examples;
import histeq.io.Images;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class AdaptiveEqualizationTest {
  private final GrayImage six = Examples.sixBySix();

  @Test
  void tilesOfTheSixBySix() {
    assertThat(TileEqualization.regions(3, 3).apply(six))
        .isEqualTo(
            TestImages.parse(
                """
         85  85 142  28 142 170
         85 170 142  57 142 198
        227 227 255  85 255 255
          0   0 255  85 113 170
          0 153 255  57 227 170
          0 153 153  57 227 255"""));
  }

  @Test
  void bothBorderSchemesOnTheSixBySix() {
    assertThat(AdaptiveEqualization.regions(3, 3).apply(six))
        .isEqualTo(
            TestImages.parse(
                """
         85  85 104  66 142 170
         85 170 104  95 142 198
        151 151 132  94 246 246
          0   0 198 142 104 142
          0 153 198  89 227 170
          0 153 102  89 227 255"""));
    assertThat(AdaptiveEqualization.regions(3, 3).withBorder(Border.OWN_REGION).apply(six))
        .isEqualTo(
            TestImages.parse(
                """
         85  85 142  28 142 170
         85 170 104  95 142 198
        227 151 132  94 246 255
          0   0 198 142 104 170
          0 153 198  89 227 170
          0 153 153  57 227 255"""));
  }

  @Test
  void onePixelWorkedOut() {
    Blend blend = AdaptiveEqualization.regions(3, 3).explain(six, 2, 2);
    assertThat(List.of(blend.around().a(), blend.around().b())).containsOnly(new Fraction(1, 3));
    assertThat(blend.values()).containsExactly(255, 0, 85, 0);
    assertThat(blend.sum()).isEqualTo(new Fraction(1190, 9));
    assertThat(blend.result()).isEqualTo(132);
  }

  @Test
  void theBooksExampleClipped() {
    Histogram book = Histogram.of(Examples.book());
    assertThat(ClipLimit.of(1.3).apply(book).counts())
        .containsExactly(748, 749, 748, 740, 412, 329, 205, 165);
    assertThat(ClipLimit.openCv(1.3).apply(book).counts())
        .containsExactly(749, 748, 749, 739, 413, 328, 206, 164);
    assertThat(ClipLimit.of(0).apply(book)).isEqualTo(book);
    assertThat(ClipLimit.of(0.29).cap(25_600, 256)).isEqualTo(29);
    assertThatThrownBy(() -> ClipLimit.of(-1))
        .hasMessage("the clip limit must be a number that is 0 or more, but is -1.0");
  }

  @Test
  void claheDefaultsToTheTextbookFormula() {
    AdaptiveEqualization plain = AdaptiveEqualization.regions(3, 3);
    assertThat(plain.withClip(0).apply(six))
        .isEqualTo(plain.withFormula(Formula.TEXTBOOK).apply(six))
        .isNotEqualTo(plain.apply(six));
    assertThat(plain.withFormula(Formula.ANCHORED).withClip(0).apply(six))
        .isEqualTo(plain.apply(six));
  }

  @ParameterizedTest
  @EnumSource
  void oneRegionIsGlobalEqualization(Formula formula) {
    Random random = new Random(11);
    for (int i = 0; i < 30; i++) {
      GrayImage image = TestImages.any(random, 20);
      assertThat(
              Stream.of(
                      TileEqualization.regions(20, 99).withFormula(formula),
                      AdaptiveEqualization.grid(1, 1).withFormula(formula),
                      OverlapEqualization.windows(20, 20).withFormula(formula))
                  .map(method -> method.apply(image)))
          .containsOnly(Equalization.of(formula).apply(image));
    }
  }

  @Test
  void overlapWeighsItsWindowsByATent() {
    OverlapEqualization.Reading reading =
        OverlapEqualization.windows(1, 4).explain(TestImages.parse("10 20 30 40 50 60 70"), 0, 3);
    assertThat(reading.votes())
        .extracting(vote -> List.of(vote.window().left(), (int) vote.weight(), vote.value()))
        .containsExactly(List.of(0, 1, 255), List.of(2, 2, 128), List.of(3, 1, 64));
    assertThat(reading.result()).isEqualTo(144);
    assertThatThrownBy(() -> OverlapEqualization.windows(4, 4).withStep(5, 1))
        .hasMessageContaining("from 1 to 4, but is 5");
  }

  @Test
  void sixteenBitsFollowEightWithinFiveLevels() {
    GrayImage camera = Images.sample("camera");
    for (Enhancement method :
        List.of(
            AdaptiveEqualization.grid(8, 8).withClip(2),
            SlidingEqualization.window(31, 31).withClip(2))) {
      GrayImage eight = method.apply(camera);
      GrayImage sixteen = method.apply(camera.withLevels(65_536));
      GrayImage gap =
          GrayImage.generate(
              camera.size(), 65_536, (r, c) -> Math.abs(sixteen.get(r, c) - 257 * eight.get(r, c)));
      assertThat(Histogram.of(gap).highest()).isLessThanOrEqualTo(5 * 257);
    }
  }

  @Test
  void aDeepImageKeepsItsDepthInsideTheBins() {
    GrayImage ramp = GrayImage.generate(new Size(64, 64), 65_536, (r, c) -> 1000 + 64 * r + c);
    assertThat(Histogram.of(AdaptiveEqualization.grid(1, 1).withClip(2).apply(ramp)).occupied())
        .hasSize(4096)
        .endsWith(65_535);
  }
}
