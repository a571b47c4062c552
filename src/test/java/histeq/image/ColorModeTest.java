package histeq.image;

import static org.assertj.core.api.Assertions.assertThat;

import histeq.global.Equalization;
import histeq.histogram.Formula;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ColorModeTest {
  // Lumas 124, 18 and 0, which equalize to 255, 128 and 0. Values 200, 30 and 0.
  private final ColorImage image = ColorImage.of(row(200, 10, 0), row(100, 20, 0), row(50, 30, 0));

  private static GrayImage row(int... levels) {
    return GrayImage.of(new int[][] {levels});
  }

  @Test
  void lumaIsPillowsAtBothDepths() {
    assertThat(image.gray()).isEqualTo(row(124, 18, 0));
    assertThat(image.mapChannels(channel -> channel.withLevels(65_536)).gray().row(0))
        .containsExactly(31_919, 4665, 0);
  }

  @Test
  void eachModeFollowsItsRule() {
    Enhancement method = Equalization.of();
    assertThat(ColorMode.LUMA.apply(method, image).channels())
        .containsExactly(row(255, 120, 0), row(231, 130, 0), row(181, 140, 0));
    assertThat(ColorMode.VALUE.apply(method, image).channels())
        .containsExactly(row(255, 43, 0), row(128, 85, 0), row(64, 128, 0));
    assertThat(ColorMode.CHANNELS.apply(method, image).channels()).containsOnly(row(255, 128, 0));
    assertThat(ColorMode.GRAY.apply(method, image).channels()).containsExactly(row(255, 128, 0));
  }

  @Test
  void valueTurnsBlackIntoGray() {
    ColorImage result = ColorMode.VALUE.apply(Equalization.of(Formula.TEXTBOOK), image);
    assertThat(result.channels()).allMatch(channel -> channel.get(0, 2) == 85);
  }

  @ParameterizedTest
  @EnumSource
  void alphaPassesThroughAndTransparentPixelsAreNotCounted(ColorMode mode) {
    GrayImage gray = row(10, 20, 30, 40);
    ColorImage result =
        mode.apply(Equalization.of(), ColorImage.of(gray, gray, gray).withAlpha(row(0, 0, 1, 255)));
    assertThat(result.alpha()).contains(row(0, 0, 1, 255));
    assertThat(result.gray()).isEqualTo(row(10, 20, 128, 255));
    ColorImage invisible = ColorImage.of(gray).withAlpha(row(0, 0, 0, 0));
    assertThat(mode.apply(Equalization.of(), invisible)).isEqualTo(invisible);
  }
}
