package histeq.histogram;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import histeq.TestImages;
import histeq.image.GrayImage;
import histeq.io.Examples;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;

class TransformTest {
  private final Histogram book = Histogram.of(Examples.book());
  private final Transform staircase = Formula.TEXTBOOK.transform(book);

  @Test
  void theBooksHistogram() {
    assertThat(book.counts()).containsExactly(790, 1023, 850, 656, 329, 245, 122, 81);
    assertThat(book.cumulative(2)).isEqualTo(2663);
    assertThat(book.probability(1)).isEqualTo(1023 / 4096.0);
    assertThat(List.of(book.levelOfRank(790), book.levelOfRank(791), book.highest()))
        .containsExactly(0, 1, 7);
  }

  @Test
  void knowsItsStepsAndWhatItMerges() {
    assertThat(staircase.steps())
        .hasSize(5)
        .endsWith(new Transform.Step(3, 4, 6), new Transform.Step(5, 7, 7));
    assertThat(staircase.merged(book)).isEqualTo(Map.of(6, List.of(3, 4), 7, List.of(5, 6, 7)));
    assertThat(staircase.apply(book).counts()).containsExactly(0, 790, 0, 1023, 0, 850, 985, 448);
    assertThat(Transform.of(1, 0).isMonotonic()).isFalse();
    assertThatThrownBy(() -> staircase.inverseOn(book))
        .hasMessageEndingWith("levels [3, 4] all become 6");
  }

  @Test
  void isUndoneExactlyWhenNoOccupiedLevelsMerge() {
    Random random = new Random(5);
    Set<Boolean> seen = new HashSet<>();
    for (int i = 0; i < 100; i++) {
      GrayImage image = TestImages.any(random, 30);
      Histogram histogram = Histogram.of(image);
      Transform transform = Formula.ANCHORED.transform(histogram);
      GrayImage result = transform.apply(image);
      boolean invertible = transform.isInvertibleOn(histogram);
      seen.add(invertible);
      assertThat(transform.apply(histogram)).isEqualTo(Histogram.of(result));
      assertThat(invertible)
          .isEqualTo(Histogram.of(result).occupied().length == histogram.occupied().length);
      if (invertible) {
        assertThat(transform.inverseOn(histogram).apply(result)).isEqualTo(image);
      }
    }
    assertThat(seen).hasSize(2);
  }

  @Test
  void refusesWhatIsNoHistogramOrTransform() {
    assertThatThrownBy(() -> Histogram.ofCounts(1, -1)).hasMessageContaining("count of level 1");
    assertThatThrownBy(() -> Histogram.ofCounts(0, 0)).hasMessageContaining("at least 1");
    assertThatThrownBy(() -> Transform.of(0, 2)).hasMessage("T(1) must be from 0 to 1, but is 2");
    assertThatThrownBy(() -> staircase.apply(Examples.sixBySix()))
        .hasMessageContaining("must be 8, but is 256");
  }
}
