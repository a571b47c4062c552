package histeq.exercise;

import histeq.global.Decision;
import histeq.global.Matching;
import histeq.global.Mode;
import histeq.histogram.Histogram;
import histeq.histogram.Measures;
import java.util.List;

/** The exercises of lessons 03, 04 and 09. */
final class GlobalExercises {
  private GlobalExercises() {}

  record Stretching(int level, int low, int high) {
    double position() {
      return (double) (level - low) / (high - low);
    }

    double clamped() {
      return Math.max(0, Math.min(1, position()));
    }
  }

  record Flattening(Histogram histogram, int outputs) {}

  record Shift(int channel, int before, int after) {}

  static Exercise<Stretching> stretched() {
    // The ranges have odd lengths, so that no result is a tie.
    List<Stretching> inputs =
        Inputs.pairs(
            List.of(new int[] {100, 151}, new int[] {20, 227}, new int[] {90, 131}),
            List.of(110, 100, 129, 150, 0, 255, 91),
            (range, level) -> new Stretching(level, range[0], range[1]));
    return new Exercise<>(
            inputs,
            in -> "level = " + in.level() + ", low = " + in.low() + ", high = " + in.high(),
            in -> Math.round(255 * in.clamped()))
        .mistake(
            "Levels outside the range must be clamped to black or white.",
            in -> Math.round(255 * in.position()))
        .mistake("You round down; round to the nearest level.", in -> (int) (255 * in.clamped()))
        .mistake(
            "You divide whole numbers, which gives only 0 or 1.", in -> 255 * (int) in.clamped())
        .mistake("White is 255, not 256.", in -> Math.round(256 * in.clamped()));
  }

  static Exercise<Double> gammaFor() {
    return new Exercise<>(
            List.of(0.25, 0.5, 0.125, 0.7, 0.9), x -> "x = " + x, x -> Math.log(0.5) / Math.log(x))
        .mistake(
            "The ratio is upside down: a dark x needs a gamma below 1.",
            x -> Math.log(x) / Math.log(0.5))
        .mistake("That is the factor that takes x to 0.5. Gamma is a power.", x -> 0.5 / x);
  }

  static Exercise<Flattening> nonGreedy() {
    return flattening(Mode.NON_GREEDY)
        .mistake(
            "This is the greedy rule: it takes a level whenever anything is lacking.",
            in -> indices(in, Mode.GREEDY))
        .mistake(
            "You carry the overshoot on to the next output level; start each from zero.",
            in -> indices(in, Mode.CUMULATIVE));
  }

  static Exercise<Flattening> cumulative() {
    return flattening(Mode.CUMULATIVE)
        .mistake(
            "You compare with the top of the bar, c(k); use its middle, c(k) − h(k)/2.",
            in ->
                Inputs.table(
                    in.histogram().levels(),
                    k ->
                        (in.histogram().cumulative(k) * in.outputs() - 1) / in.histogram().total()))
        .mistake(
            "You start each output level from zero; compare running sums.",
            in -> indices(in, Mode.NON_GREEDY));
  }

  private static Exercise<Flattening> flattening(Mode mode) {
    // N/G is exact in a double for these G, so a student's floating point cannot tip a tie.
    List<Flattening> inputs =
        Inputs.pairs(
            Inputs.histograms().stream()
                .filter(h -> h.occupied().length == h.levels() && h.levels() >= 4)
                .toList(),
            List.of(2, 4),
            Flattening::new);
    return new Exercise<>(
        inputs,
        in -> Inputs.counts(in.histogram()) + ", outputs = " + in.outputs(),
        in -> indices(in, mode));
  }

  private static int[] indices(Flattening in, Mode mode) {
    return Matching.flatten(in.outputs()).withMode(mode).trace(in.histogram()).stream()
        .mapToInt(Decision::index)
        .toArray();
  }

  static Exercise<Histogram> entropy() {
    return new Exercise<>(Inputs.histograms(), Inputs::counts, Measures::entropy)
        .mistake(
            "Math.log is the natural logarithm; divide by Math.log(2) for bits.",
            h -> Measures.entropy(h) * Math.log(2))
        .mistake(
            "The sign is missing: the logarithm of a probability is negative.",
            h -> -Measures.entropy(h))
        .mistake(
            "An empty level gives 0 · log 0, which is NaN in Java; skip it.",
            h -> h.occupied().length < h.levels() ? Double.NaN : Measures.entropy(h));
  }

  static Exercise<Shift> followLuma() {
    return new Exercise<>(
            List.of(
                new Shift(100, 80, 120),
                new Shift(60, 90, 70),
                new Shift(240, 150, 200),
                new Shift(10, 100, 40),
                new Shift(0, 0, 30)),
            in ->
                "channel = "
                    + in.channel()
                    + ", before = "
                    + in.before()
                    + ", after = "
                    + in.after(),
            in -> Math.max(0, Math.min(255, in.channel() + in.after() - in.before())))
        .mistake(
            "A channel cannot leave 0 to 255; clamp it.",
            in -> in.channel() + in.after() - in.before())
        .mistake(
            "You clamp at white, but not at black.",
            in -> Math.min(255, in.channel() + in.after() - in.before()))
        .mistake(
            "The change is after − before, not the other way round.",
            in -> Math.max(0, Math.min(255, in.channel() - in.after() + in.before())));
  }
}
