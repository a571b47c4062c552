package histeq.exercise;

import histeq.image.RealImage;
import histeq.image.Size;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import java.util.function.DoubleSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The checks of the {@code modification} assignment. Each throws an {@link AssertionError} that
 * says what is wrong. The images have 2ⁿ pixels and the shares are multiples of 1/16, so that no
 * way of writing a comparison in floating point can tip it.
 */
public final class ModificationChecks {
  private static final List<Mistake> OF_THE_RULE =
      List.of(Mistake.CUMULATIVE_TARGET, Mistake.STRICT, Mistake.OTHER_RULE, Mistake.SKIPS_OUTPUTS);

  private final long seed;

  /** A method that takes an image and a map: a transform, or a target. */
  @FunctionalInterface
  public interface WithMap {
    double[][] apply(double[][] image, Map<Double, Double> map);
  }

  /** A method that takes an image, something to make a target from, and a mode. */
  @FunctionalInterface
  public interface InMode<T> {
    double[][] apply(double[][] image, T aim, String mode);
  }

  @SuppressWarnings("ArrayRecordComponent") // never changed: a student's method gets a copy
  private record Input(double[][] image, NavigableMap<Double, Double> map, boolean flag) {
    String mode() {
      return flag ? "greedy" : "non-greedy";
    }

    String describe(String rest) {
      return rest + " on " + Rows.describe("an image", image);
    }

    double[][] give(WithMap answer) {
      return Attempt.keeping(
          image, double[]::clone, copy -> answer.apply(copy, new TreeMap<>(map)));
    }
  }

  private ModificationChecks(long seed) {
    this.seed = seed;
  }

  /** The seed chooses the values of every input, so another seed gives other inputs. */
  public static ModificationChecks seeded(long seed) {
    return new ModificationChecks(seed);
  }

  /** Each distinct value with its count, or with its share if normalized. */
  public Verdict histogramOf(BiFunction<double[][], Boolean, Map<Double, Double>> answer) {
    return new Task<>(
            "histogramOf",
            inputs(),
            in -> in.describe("normalized = " + in.flag()),
            List.of(
                Mistake.NEVER_NORMALIZES,
                Mistake.ALWAYS_NORMALIZES,
                Mistake.WHOLE_SHARES,
                Mistake.DIVIDES_BY_DISTINCT))
        .check(
            in ->
                Attempt.keeping(in.image(), double[]::clone, copy -> answer.apply(copy, in.flag())),
            List.of(
                (in, made, up) -> new ModificationModel(made).histogram(in.image(), in.flag())));
  }

  /** Looks up every pixel. */
  public Verdict applyTransform(WithMap answer) {
    Random random = new Random(seed);
    List<Input> inputs =
        inputs().stream()
            .map(
                in -> {
                  NavigableMap<Double, Double> transform = ModificationModel.counts(in.image());
                  transform.replaceAll((value, count) -> random.nextInt(21) / 20.0);
                  return new Input(in.image(), transform, false);
                })
            .toList();
    return new Task<>(
            "applyTransform",
            inputs,
            in -> in.describe("transform = " + in.map()),
            List.of(Mistake.CHAINS))
        .check(
            in -> in.give(answer),
            List.of((in, made, up) -> new ModificationModel(made).apply(in.image(), in.map())));
  }

  public Verdict greedy(WithMap answer) {
    return byRule("greedy", answer, true);
  }

  public Verdict nonGreedy(WithMap answer) {
    return byRule("nonGreedy", answer, false);
  }

  private Verdict byRule(String method, WithMap answer, boolean greedy) {
    return new Task<>(method, inputs(), in -> in.describe("target = " + in.map()), OF_THE_RULE)
        .check(
            in -> in.give(answer),
            List.of(
                (in, made, up) ->
                    new ModificationModel(made).modify(in.image(), in.map(), greedy)));
  }

  /** Noise and then greedy, judged by its properties. */
  public Verdict postDisturbance(WithMap answer) {
    Random random = new Random(seed);
    // These keep clear of 0 and 1, so it makes no difference whether the noisy values are clamped.
    List<double[]> values =
        List.of(
            new double[] {0.25, 0.5, 0.75},
            new double[] {0.2, 0.5, 0.55, 0.8, 0.9},
            new double[] {0.4, 0.41, 0.42});
    List<Input> inputs =
        IntStream.range(0, 6)
            .mapToObj(
                i -> {
                  double[] choice = values.get(i % 3);
                  return new Input(
                      image(16 << (i / 3), 32, () -> choice[random.nextInt(choice.length)]),
                      target(random, 4 + i % 3),
                      false);
                })
            .toList();
    return Attempt.run(
        "postDisturbance",
        () ->
            inputs.stream()
                .flatMap(
                    in ->
                        complaint(in, answer).stream()
                            .map(
                                text ->
                                    " "
                                        + text
                                        + "\nThe smallest input that fails is "
                                        + in.describe("target = " + in.map())
                                        + ", with the counts "
                                        + ModificationModel.counts(in.image())))
                .findFirst(),
        inputs.size());
  }

  private static Optional<String> complaint(Input in, WithMap answer) {
    try {
      return NoiseProperties.complaint(in.image(), in.map(), in.give(answer));
    } catch (NotAttempted | Attempt.ChangedInput | CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError e) {
      return Optional.of("It threw " + Attempt.describe(e));
    }
  }

  /** Towards so many equal shares, at the values j/(G−1). */
  public Verdict equalize(InMode<Integer> answer) {
    return new Task<>(
            "equalize",
            inputs(),
            in -> in.describe("levels = " + in.map().size() + ", mode = " + in.mode()),
            with(Mistake.SHORT_OF_WHITE))
        .check(
            in -> in.give((image, map) -> answer.apply(image, map.size(), in.mode())),
            List.of(
                (in, made, up) ->
                    new ModificationModel(made)
                        .modify(
                            in.image(),
                            new ModificationModel(made).flat(in.map().size()),
                            in.flag())));
  }

  /** Towards a reference image's histogram. */
  public Verdict match(InMode<double[][]> answer) {
    return new Task<>(
            "match",
            inputs(),
            in ->
                in.describe(
                    Rows.describe("a reference", reference(in)) + "\nand mode = " + in.mode()),
            with(Mistake.NEVER_NORMALIZES))
        .check(
            in ->
                in.give(
                    (image, map) ->
                        Attempt.keeping(
                            reference(in),
                            double[]::clone,
                            copy -> answer.apply(image, copy, in.mode()))),
            List.of(
                (in, made, up) ->
                    new ModificationModel(made)
                        .modify(
                            in.image(),
                            new ModificationModel(made).histogram(reference(in), true),
                            in.flag())));
  }

  private static List<Mistake> with(Mistake one) {
    return Stream.concat(OF_THE_RULE.stream(), Stream.of(Mistake.IGNORES_MODE, one)).toList();
  }

  /** An image of 16 pixels whose histogram is the input's target. */
  private static double[][] reference(Input in) {
    Iterator<Double> values =
        in.map().descendingMap().entrySet().stream()
            .flatMap(
                level ->
                    Collections.nCopies((int) (16 * level.getValue()), level.getKey()).stream())
            .iterator();
    return image(2, 8, values::next);
  }

  /** From hand-sized up, with one pixel, one row and a constant image among them. */
  private List<Input> inputs() {
    Random random = new Random(seed);
    List<Input> inputs = new ArrayList<>();
    for (String size : List.of("1x1", "2x2", "1x8", "2x4", "4x4", "4x8", "16x16")) {
      Size shape = Size.parse(size);
      // Many small ones, because only some of them have the ties that tell > from ≥.
      for (int i = 0; i < (shape.area() < 8 || shape.area() > 32 ? 2 : 12); i++) {
        int distinct = i == 11 ? 1 : Math.min(21, 3 + shape.area() / 4 + i % 3);
        int lowest = random.nextInt(22 - distinct);
        inputs.add(
            new Input(
                image(
                    shape.rows(),
                    shape.columns(),
                    () -> (lowest + random.nextInt(distinct)) / 20.0),
                target(random, 2 + i % 5 % 4),
                i % 2 == 0));
      }
    }
    return inputs;
  }

  private static double[][] image(int rows, int columns, DoubleSupplier value) {
    return RealImage.generate(new Size(rows, columns), (r, c) -> value.getAsDouble()).toArray();
  }

  private static NavigableMap<Double, Double> target(Random random, int levels) {
    double[] values =
        random.ints(0, 11).distinct().limit(levels).mapToDouble(k -> k / 10.0).toArray();
    NavigableMap<Double, Double> target = new TreeMap<>();
    IntStream.range(0, 16)
        .forEach(
            i ->
                target.merge(
                    values[i < levels ? i : random.nextInt(levels)], 1 / 16.0, Double::sum));
    return target;
  }
}
