package histeq.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import histeq.histogram.Histogram;
import histeq.io.Examples;
import java.util.Arrays;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class CheckTest {
  private static int[] table(long[] counts, ToIntFunction<double[]> rule) {
    Histogram h = Histogram.ofCounts(counts);
    return IntStream.range(0, counts.length)
        .map(
            k ->
                rule.applyAsInt(
                    new double[] {counts.length, h.cumulative(k), h.count(0), h.total()}))
        .toArray();
  }

  /** {@code v} holds L, c(k), c(0) and N. */
  private static Verdict anchored(ToIntFunction<double[]> rule) {
    return Check.anchored(counts -> table(counts, rule));
  }

  @Test
  void anUntouchedExerciseSaysSo() {
    Verdict verdict = Check.median(counts -> Check.todo());
    assertThat(verdict.status()).isEqualTo(Verdict.Status.NOT_ATTEMPTED);
    assertThat(verdict.message()).contains("not attempted yet");
  }

  @Test
  void eitherWayOfRoundingTiesPasses() {
    assertThat(anchored(v -> (int) Math.round((v[0] - 1) * (v[1] - v[2]) / (v[3] - v[2]))).status())
        .isEqualTo(Verdict.Status.CORRECT);
    assertThat(anchored(v -> (int) Math.rint((v[1] - v[2]) / (v[3] - v[2]) * (v[0] - 1))).status())
        .isEqualTo(Verdict.Status.CORRECT);
  }

  @Test
  void knownMistakesAreNamed() {
    assertThat(anchored(v -> (int) ((v[0] - 1) * (v[1] - v[2]) / (v[3] - v[2]))).message())
        .contains("You round down");
    assertThat(anchored(v -> (int) Math.round((v[0] - 1) * v[1] / v[3])).message())
        .contains("forget c(0)");
    assertThat(anchored(v -> (int) Math.round(v[0] * (v[1] - v[2]) / (v[3] - v[2]))).message())
        .contains("multiply by L,");
    assertThat(Check.negative(k -> 256 - k).message())
        .contains("not 256", "For level = 0\nexpected 255\nbut got 256");
    assertThat(Check.brighter(k -> 2 * k).message()).contains("at white");
    assertThat(Check.bin((x, bins) -> (int) (x * bins)).message()).contains("last bin");
    assertThat(Check.flattening(r -> r * r).message()).contains("rising density");
    assertThat(
            Check.cumulativeSums(
                    counts ->
                        IntStream.range(0, counts.length)
                            .mapToLong(k -> Arrays.stream(counts, 0, k).sum())
                            .toArray())
                .message())
        .contains("one level short");
    assertThat(
            Check.cumulativeSums(
                    counts -> {
                      Arrays.parallelPrefix(counts, Long::sum);
                      return counts;
                    })
                .message())
        .contains("changed input");
  }

  @Test
  void anUnknownMistakeOrAnExceptionIsShownWithoutAGuess() {
    assertThat(Check.negative(k -> 7).message()).startsWith("Not yet.\nFor level = 0");
    assertThat(Check.median(counts -> (int) counts[99]).message())
        .contains("ArrayIndexOutOfBoundsException");
    assertThat(Check.cumulativeSums(counts -> null).message()).endsWith("but got null");
  }

  @Test
  void sameComparesValuesAndFailsAtTheFirstDifference() {
    assertThat(Check.same(new int[] {1, 2}, Histogram.ofCounts(1, 2)).message())
        .isEqualTo("The two agree: [1, 2]");
    assertThatThrownBy(() -> Check.same(new int[] {1, 3}, Histogram.ofCounts(1, 2)))
        .isInstanceOf(AssertionError.class)
        .hasMessageContaining("[1]");
    assertThatThrownBy(() -> Check.same(new int[] {1}, Histogram.ofCounts(1, 2)))
        .hasMessageContaining("length");
    assertThatThrownBy(() -> Check.same(Examples.sixBySix(), Examples.sixBySix().transposed()))
        .isInstanceOf(AssertionError.class);
  }

  @Test
  void theLaterLessonsNameTheirMistakesToo() {
    assertThat(
            Check.stretched((k, low, high) -> Math.round(255.0 * (k - low) / (high - low)))
                .message())
        .contains("clamped");
    assertThat(Check.regionCount((length, side) -> (length + side - 1) / side).message())
        .contains("joins the last");
    assertThat(
            Check.weight((at, before, after) -> (double) (at - before) / (after - before))
                .message())
        .contains("clamp it");
    assertThat(
            Check.blend(
                    (tl, tr, bl, br, a, b) ->
                        (1 - a) * (1 - b) * tl + b * (1 - a) * tr + a * (1 - b) * bl + a * b * br)
                .message())
        .contains("swapped");
    assertThat(Check.reflect((at, length) -> Math.abs(at)).message()).contains("far end");
    assertThat(Check.cap((limit, pixels) -> limit * pixels / 256).message()).contains("at least 1");
    assertThat(Check.followLuma((channel, before, after) -> channel + after - before).message())
        .contains("clamp it");
  }
}
