package histeq.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import histeq.TestImages;
import histeq.histogram.Histogram;
import histeq.histogram.Transform;
import histeq.image.GrayImage;
import histeq.image.Size;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class StretchTest {
  private final Histogram hundred =
      Histogram.of(GrayImage.generate(new Size(1, 100), 256, (r, c) -> 50 + c));

  @Test
  void theThreeInputRanges() {
    assertThat(Stretch.range(0.2, 0.6).inputRange(hundred)).isEqualTo(new Stretch.Range(51, 153));
    assertThat(Stretch.saturating(0).inputRange(hundred)).isEqualTo(new Stretch.Range(50, 149));
    assertThat(Stretch.saturating(0.01).inputRange(hundred)).isEqualTo(new Stretch.Range(51, 148));
    assertThat(Stretch.saturating(0.29).inputRange(hundred)).isEqualTo(new Stretch.Range(79, 120));
    assertThat(Stretch.sigmas(2).inputRange(Histogram.of(TestImages.parse("90 110"))))
        .isEqualTo(new Stretch.Range(80, 120));
    assertThat(Stretch.sigmas(20).inputRange(hundred)).isEqualTo(new Stretch.Range(0, 255));
  }

  @Test
  void tiesGoToEvenDespiteFloatingPoint() {
    assertThat(Stretch.saturating(0).apply(TestImages.parse("10 11 13 15 17 19 20")).row(0))
        .containsExactly(0, 26, 76, 128, 178, 230, 255);
  }

  @Test
  void outputRangeAndGamma() {
    GrayImage image = TestImages.parse("0 64 255");
    assertThat(Stretch.range(0, 1).withOutput(1, 0).apply(image).row(0))
        .containsExactly(255, 191, 0);
    assertThat(Stretch.range(0, 1).withOutput(0.2, 0.4).apply(image).row(0))
        .containsExactly(51, 64, 102);
    assertThat(Stretch.range(0, 1).withGamma(0.5).apply(image).row(0)).containsExactly(0, 128, 255);
    assertThat(Transform.ofCurve(256, Math::sqrt).apply(image).row(0)).containsExactly(0, 128, 255);
  }

  @Test
  void aConstantImageIsLeftAlone() {
    GrayImage constant = TestImages.parse("7 7");
    assertThat(List.of(Stretch.saturating(0.01).apply(constant), Stretch.sigmas(2).apply(constant)))
        .containsOnly(constant);
  }

  @Test
  void isMonotonicAndExplainsEveryPixel() {
    Random random = new Random(17);
    for (int i = 0; i < 60; i++) {
      GrayImage image = TestImages.any(random, 8);
      Stretch method =
          List.of(Stretch.range(0.1, 0.7), Stretch.saturating(0.2), Stretch.sigmas(1))
              .get(i % 3)
              .withGamma(0.2 + 3 * random.nextDouble());
      assertThat(method.transform(Histogram.of(image)).isMonotonic()).isTrue();
      TestImages.assertExplained(method, image);
    }
  }

  @Test
  void refusals() {
    assertThatThrownBy(() -> Stretch.range(0.5, 0.5)).hasMessageContaining("below the high end");
    assertThatThrownBy(() -> Stretch.range(0, 255)).hasMessageContaining("from 0 to 1, but is 255");
    assertThatThrownBy(() -> Stretch.saturating(0.5)).hasMessageContaining("under 0.5");
    assertThatThrownBy(() -> Stretch.sigmas(2).withGamma(0)).hasMessageContaining("above 0");
    assertThatThrownBy(() -> Transform.ofCurve(256, Math::log))
        .hasMessageContaining("at 0", "-Infinity");
  }
}
