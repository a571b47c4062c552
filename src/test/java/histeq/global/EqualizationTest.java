package histeq.global;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import histeq.TestImages;
import histeq.image.GrayImage;
import histeq.image.Mask;
import histeq.io.Examples;
import org.junit.jupiter.api.Test;

class EqualizationTest {
  private final GrayImage image = TestImages.parse("10 20 30 40 50");
  private final Mask middle = Mask.of(TestImages.parse("0 9 9 9 0"));

  @Test
  void aMaskLimitsWhatIsCountedAndChanged() {
    assertThat(Equalization.of().apply(image, middle))
        .isEqualTo(TestImages.parse("10 85 170 255 50"));
    assertThat(Equalization.of().explain(image, middle, 0, 2).total()).isEqualTo(3);
    assertThatThrownBy(() -> Equalization.of().explain(image, middle, 0, 0))
        .hasMessageContaining("outside the mask");
  }

  @Test
  void anEmptyMaskChangesNothing() {
    assertThat(Equalization.of().apply(image, Mask.where(image, level -> false))).isEqualTo(image);
  }

  @Test
  void aMaskOfAnotherSizeIsRefused() {
    assertThatThrownBy(() -> Equalization.of().apply(Examples.sixBySix(), middle))
        .hasMessage("the size of the mask must be 6x6, but is 1x5");
  }
}
