package histeq.local;

import static org.assertj.core.api.Assertions.assertThat;

import histeq.TestImages;
import histeq.image.GrayImage;
import histeq.image.Padding;
import histeq.image.Size;
import histeq.io.Examples;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SlidingEqualizationTest {
  @ParameterizedTest
  @CsvSource({
    "REFLECT,   0,  141 113 141 113 170 198",
    "REFLECT,   64, 62 60 89 63 163 178",
    "REPLICATE, 0,  226 141 198 141 170 198",
    "ZERO,      0,  226 170 198 170 198 226",
    "SHRINK,    0,  191 127 170 127 170 191"
  })
  void theFirstRowOfTheSixBySix(Padding padding, double clip, String row) {
    assertThat(
            SlidingEqualization.window(3, 3)
                .withPadding(padding)
                .withClip(clip)
                .apply(Examples.sixBySix())
                .row(0))
        .containsExactly(TestImages.numbers(row));
  }

  @Test
  void anEvenWindowReachesFurtherUpAndLeft() {
    assertThat(
            SlidingEqualization.window(1, 2)
                .withPadding(Padding.SHRINK)
                .apply(TestImages.parse("5 1 9"))
                .row(0))
        .containsExactly(255, 127, 255);
  }

  @Test
  void reflectionRepeatsBeyondAShortAxis() {
    assertThat(IntStream.range(-5, 8).map(i -> Padding.REFLECT.source(i, 3)))
        .containsExactly(1, 0, 1, 2, 1, 0, 1, 2, 1, 0, 1, 2, 1);
    assertThat(Padding.REFLECT.source(-7, 1)).isZero();
  }

  @Test
  void aLongStripGivesWhatIsExplained() {
    GrayImage strip = TestImages.noise(new Random(12), new Size(2, 17_000), 256);
    TestImages.assertExplained(SlidingEqualization.window(2, 5), strip);
  }
}
