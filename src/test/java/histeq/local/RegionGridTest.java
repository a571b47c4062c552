package histeq.local;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import histeq.TestImages;
import histeq.histogram.Fraction;
import histeq.image.GrayImage;
import histeq.image.Pixel;
import histeq.image.Size;
import java.util.Arrays;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RegionGridTest {
  private final RegionGrid six = RegionGrid.bySize(new Size(6, 6), 3, 3);

  @ParameterizedTest
  @CsvSource({
    "360, 0 64 128 192 256 320 360",
    "130, 0 64 130",
    "20, 0 20",
    "96, 0 64 96",
    "95, 0 95"
  })
  void aSmallRemainderJoinsTheLastRegion(int length, String cuts) {
    assertThat(RegionGrid.bySize(new Size(length, 1), 64, 64).rowCuts())
        .containsExactlyElementsOf(Arrays.stream(TestImages.numbers(cuts)).boxed().toList());
  }

  @Test
  void aGridNeverHasMoreRegionsThanPixels() {
    RegionGrid grid = RegionGrid.byCount(new Size(10, 2), 4, 4);
    assertThat(grid.rowCuts()).containsExactly(0, 2, 5, 7, 10);
    assertThat(grid.columnCuts()).containsExactly(0, 1, 2);
  }

  @Test
  void aRegionIsNamedByItsTopLeftPixel() {
    RegionGrid grid = RegionGrid.bySize(new Size(9, 15), 3, 5);
    assertThat(grid.regionOf(2, 3).name()).isEqualTo(new Pixel(0, 0));
    assertThat(grid.regionOf(4, 7).name()).isEqualTo(new Pixel(3, 5));
    assertThat(grid.regionOf(4, 7).centre()).isEqualTo(new Pixel(4, 7));
    assertThatThrownBy(() -> grid.regionOf(9, 0)).hasMessage("row must be from 0 to 8, but is 9");
    assertThatThrownBy(() -> RegionGrid.bySize(new Size(9, 9), 0, 3))
        .hasMessage("rows must be at least 1, but is 0");
  }

  @Test
  void croppingTakesTheSmallerHalfFromTheTopAndLeft() {
    assertThat(
            RegionGrid.crop(GrayImage.generate(new Size(360, 480), 2, (r, c) -> 0), 64, 48).size())
        .isEqualTo(new Size(320, 480));
    assertThat(RegionGrid.crop(TestImages.parse("1 2 3 4 5 6 7"), 5, 4))
        .isEqualTo(TestImages.parse("2 3 4 5"));
  }

  @Test
  void zones() {
    assertThat(
            IntStream.range(0, 6)
                .mapToObj(
                    r ->
                        IntStream.range(0, 6)
                            .mapToObj(
                                c -> "*iec".substring(six.zone(r, c).ordinal()).substring(0, 1))
                            .collect(Collectors.joining())))
        .containsExactly("ceeeec", "e*ii*e", "eiiiie", "eiiiie", "e*ii*e", "ceeeec");
  }

  @Test
  void quadrantsAreSeenFromTheOwnCentreAndTheLastCentreLooksBack() {
    assertThat(
            Stream.of(
                six.quadrant(2, 2),
                six.quadrant(2, 3),
                six.quadrant(3, 2),
                six.quadrant(3, 3),
                six.quadrant(1, 1),
                six.quadrant(4, 4)))
        .containsExactly(
            Quadrant.LOWER_RIGHT,
            Quadrant.LOWER_LEFT,
            Quadrant.UPPER_RIGHT,
            Quadrant.UPPER_LEFT,
            Quadrant.LOWER_RIGHT,
            Quadrant.UPPER_LEFT);
    assertThat(six.around(4, 4).a()).isEqualTo(new Fraction(1, 1));
    assertThat(six.around(2, 3).weights().toString()).isEqualTo("[2/9, 1/9, 4/9, 2/9]");
    assertThat(six.around(2, 3).centres().toString()).isEqualTo("[(1, 1), (4, 1), (1, 4), (4, 4)]");
  }

  @Test
  void seamStrengthComparesStepsOnBordersWithTheRest() {
    assertThat(RegionGrid.bySize(new Size(1, 4), 1, 2).seamStrength(TestImages.parse("0 2 12 14")))
        .isEqualTo(5);
  }
}
