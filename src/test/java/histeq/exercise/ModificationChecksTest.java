package histeq.exercise;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import histeq.global.Matching;
import histeq.global.Mode;
import histeq.global.Target;
import histeq.image.RealImage;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.DoubleSupplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModificationChecksTest {
  /**
   * A student's work, with one flaw or none. It works in shares where the model works in counts.
   */
  private record Student(String quirk) {
    Map<Double, Double> histogramOf(double[][] image, boolean normalized) {
      Map<Double, Double> counts =
          Arrays.stream(image)
              .flatMapToDouble(Arrays::stream)
              .boxed()
              .collect(Collectors.toMap(v -> v, v -> 1.0, Double::sum));
      int total = quirk.equals("distinct") ? counts.size() : image.length * image[0].length;
      counts.replaceAll(
          (v, count) -> normalized && !quirk.equals("counts") ? count / total : count);
      return counts;
    }

    double[][] apply(double[][] image, Map<Double, Double> transform) {
      double[][] result =
          Arrays.stream(image)
              .map(row -> quirk.equals("in-place") ? row : row.clone())
              .toArray(double[][]::new);
      for (double[] row : result) {
        if (quirk.equals("chain")) {
          transform.forEach((from, to) -> Arrays.setAll(row, x -> row[x] == from ? to : row[x]));
        } else {
          Arrays.setAll(row, x -> transform.get(row[x]));
        }
      }
      return result;
    }

    double[][] modify(double[][] image, Map<Double, Double> target, boolean greedy) {
      List<Double> outputs = target.keySet().stream().sorted().toList();
      Map<Double, Double> transform = new HashMap<>();
      int j = 0;
      double held = 0;
      double wanted = target.get(outputs.get(0));
      for (Map.Entry<Double, Double> level : new TreeMap<>(histogramOf(image, true)).entrySet()) {
        if (held > 0 && isFull(greedy, wanted - held, level.getValue()) && j + 1 < outputs.size()) {
          j++;
          held = quirk.equals("cumulative") ? held : 0;
          wanted = (quirk.equals("cumulative") ? wanted : 0) + target.get(outputs.get(j));
        }
        transform.put(level.getKey(), outputs.get(j));
        held += level.getValue();
      }
      return apply(image, transform);
    }

    boolean isFull(boolean greedy, double lacking, double share) {
      if (quirk.equals("strict")) {
        return greedy ? lacking < 0 : lacking <= share / 2;
      }
      return greedy != quirk.equals("other") ? lacking <= 0 : lacking < share / 2;
    }

    double[][] disturbed(double[][] image, Map<Double, Double> target) {
      double[] levels =
          histogramOf(image, false).keySet().stream().mapToDouble(v -> v).sorted().toArray();
      double d =
          IntStream.range(1, levels.length)
              .mapToDouble(i -> levels[i] - levels[i - 1])
              .min()
              .orElseThrow();
      Random random = new Random(3);
      AtomicInteger position = new AtomicInteger();
      DoubleSupplier noise =
          switch (quirk) {
            case "silent" -> () -> 0;
            case "loud" -> () -> d * (2 * random.nextDouble() - 1);
            case "ordered" -> () -> position.incrementAndGet() * 1e-9;
            default -> () -> d * (random.nextDouble() - 0.5);
          };
      return modify(
          Arrays.stream(image)
              .map(row -> Arrays.stream(row).map(v -> v + noise.getAsDouble()).toArray())
              .toArray(double[][]::new),
          target,
          true);
    }

    Verdict check(String task, long seed) {
      ModificationChecks checks = ModificationChecks.seeded(seed);
      return switch (task) {
        case "histogram" -> checks.histogramOf(this::histogramOf);
        case "apply" -> checks.applyTransform(this::apply);
        case "greedy" -> checks.greedy((image, target) -> modify(image, target, true));
        case "non-greedy" -> checks.nonGreedy((image, target) -> modify(image, target, false));
        case "noise" -> checks.postDisturbance(this::disturbed);
        case "match" ->
            checks.match(
                (image, reference, mode) ->
                    modify(
                        image,
                        histogramOf(reference, true),
                        mode.equals("greedy") || quirk.equals("one-mode")));
        default ->
            checks.equalize(
                (image, g, mode) ->
                    modify(
                        image,
                        IntStream.range(0, g)
                            .boxed()
                            .collect(
                                Collectors.toMap(
                                    j -> j * (1.0 / (quirk.equals("short") ? g : g - 1)),
                                    j -> 1.0 / g)),
                        mode.equals("greedy")));
      };
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      histogram  | counts     | return counts even when
      histogram  | distinct   | number of distinct values
      apply      | chain      | replaced again
      apply      | in-place   | You change the input
      greedy     | cumulative | a cumulative target
      greedy     | strict     | > where ≥
      greedy     | other      | the other mode's rule
      non-greedy | strict     | > where ≥
      non-greedy | other      | the other mode's rule
      noise      | silent     | noise of its own
      noise      | loud       | too strong
      noise      | ordered    | by their position
      noise      | strict     | > where ≥
      equalize   | short      | stop short of white
      match      | one-mode   | pass the mode on
      """)
  void aKnownMistakeIsNamed(String task, String flaw, String advice) {
    for (long seed : new long[] {1, 6151}) {
      assertThatThrownBy(() -> new Student(flaw).check(task, seed))
          .isInstanceOf(AssertionError.class)
          .hasMessageContainingAll(advice, "The smallest input that fails");
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {"histogram", "apply", "greedy", "non-greedy", "noise", "equalize", "match"})
  void aRightAnswerPassesWithAnySeed(String task) {
    for (int seed = 0; seed < 20; seed++) {
      assertThat(new Student("").check(task, seed).status()).isEqualTo(Verdict.Status.CORRECT);
    }
  }

  @Test
  void theChecksAgreeWithTheLibrary() {
    ModificationChecks.InMode<double[][]> library =
        (image, reference, mode) ->
            Matching.to(Target.of(RealImage.of(reference)))
                .withMode(mode.equals("greedy") ? Mode.GREEDY : Mode.NON_GREEDY)
                .apply(RealImage.of(image))
                .toArray();
    for (int seed = 0; seed < 20; seed++) {
      assertThat(ModificationChecks.seeded(seed).match(library).status())
          .isEqualTo(Verdict.Status.CORRECT);
    }
  }
}
