package histeq.exercise;

import histeq.histogram.Formula;
import histeq.histogram.Histogram;
import histeq.histogram.Transform;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/** The exercises of lessons 00 to 02. */
final class HistogramExercises {
  private static final List<Integer> SOME_LEVELS = List.of(0, 1, 100, 127, 128, 200, 255);

  private HistogramExercises() {}

  record Binning(double x, int bins) {}

  record Move(Histogram histogram, Transform transform) {}

  static Exercise<Integer> negative() {
    return new Exercise<>(SOME_LEVELS, k -> "level = " + k, k -> 255 - k)
        .mistake("White is 255, not 256: there are 256 levels, counted from 0.", k -> 256 - k)
        .mistake("Levels cannot be negative; count down from white instead.", k -> -k)
        .mistake("The subtraction is the wrong way round.", k -> k - 255);
  }

  static Exercise<Integer> brighter() {
    return new Exercise<>(SOME_LEVELS, k -> "level = " + k, k -> Math.min(255, 2 * k))
        .mistake("Nothing stops your result at white.", k -> 2 * k)
        .mistake("White is 255, not 256.", k -> Math.min(256, 2 * k))
        .mistake(
            "Math.max gives the larger of the two; you want the smaller.",
            k -> Math.max(255, 2 * k));
  }

  static Exercise<Histogram> cumulativeSums() {
    return new Exercise<>(Inputs.histograms(), Inputs::counts, Histogram::cumulativeCounts)
        .mistake(
            "Your sums stop one level short: c(k) includes h(k) itself.",
            h -> Inputs.table(h.levels(), k -> h.cumulative(k) - h.count(k)))
        .mistake(
            "You add only the count before; add the whole sum so far.",
            h -> Inputs.table(h.levels(), k -> h.count(k) + (k == 0 ? 0 : h.count(k - 1))))
        .mistake(
            "You leave out level 0: the sums start with c(0) = h(0).",
            h -> Inputs.table(h.levels(), k -> h.cumulative(k) - h.count(0)))
        .mistake("These are the counts themselves, not their running sum.", Histogram::counts);
  }

  static Exercise<Histogram> median() {
    return new Exercise<>(
            Inputs.histograms(), Inputs::counts, h -> h.levelOfRank((h.total() + 1) / 2))
        .mistake(
            "You test > where ≥ is needed: reaching exactly half is enough.",
            h -> h.levelOfRank(h.total() / 2 + 1))
        .mistake(
            "N / 2 rounds down when N is odd. Compare 2 · c(k) with N instead.",
            h -> h.levelOfRank(h.total() / 2))
        .mistake(
            "That is the sum at the median; return the level k.",
            h -> h.cumulative(h.levelOfRank((h.total() + 1) / 2)));
  }

  static Exercise<Binning> bin() {
    List<Binning> inputs =
        Inputs.pairs(
            List.of(4, 10, 256),
            List.of(0.1, 0.3, 0.45, 0.5, 0.0, 0.99, 1.0),
            (bins, x) -> new Binning(x, bins));
    return new Exercise<>(
            inputs,
            in -> "x = " + in.x() + ", bins = " + in.bins(),
            in -> Math.min(in.bins() - 1, (int) (in.x() * in.bins())))
        .mistake(
            "x = 1 falls off the end; it belongs in the last bin.",
            in -> (int) (in.x() * in.bins()))
        .mistake(
            "Multiplying by bins − 1 leaves the last bin for x = 1 alone.",
            in -> (int) (in.x() * (in.bins() - 1)))
        .mistake(
            "Rounding makes the first and last bins half as wide as the rest; round down.",
            in -> Math.round(in.x() * (in.bins() - 1)))
        .mistake(
            "The cast binds tighter than the product: write (int) (x * bins).",
            in -> Math.min(in.bins() - 1, ((int) in.x()) * in.bins()));
  }

  static Exercise<Histogram> anchored() {
    // Inputs with an exact tie are left out, so that Math.round passes as well as Math.rint.
    List<Histogram> inputs =
        Inputs.histograms().stream()
            .filter(
                h ->
                    Stream.of(Formula.ANCHORED, Formula.TEXTBOOK)
                        .allMatch(
                            formula ->
                                IntStream.range(0, h.levels())
                                    .noneMatch(
                                        k ->
                                            formula.explain(h, k).exact().reduced().denominator()
                                                == 2)))
            .toList();
    return new Exercise<>(inputs, Inputs::counts, Formula.ANCHORED::transform)
        .mistake(
            "You round down. A cast does, and so does dividing whole numbers before Math.round.",
            h -> Inputs.table(h.levels(), k -> Formula.ANCHORED.explain(h, k).exact().floor()))
        .mistake("You forget c(0): this is the textbook formula.", Formula.TEXTBOOK::transform)
        .mistake(
            "You forget c(0), and round down: this is the truncated formula.",
            Formula.TRUNCATED::transform)
        .mistake(
            "You multiply by L, but the highest level is L − 1.",
            h -> Inputs.table(h.levels(), k -> Math.round(h.levels() * share(h, k))))
        .mistake(
            "You multiply by 255, but here L is counts.length.",
            h -> Inputs.table(h.levels(), k -> Math.round(255 * share(h, k))))
        .mistake(
            "You take c(0) from c(k), but not from N.",
            h ->
                Inputs.table(
                    h.levels(),
                    k ->
                        Math.round(
                            (h.levels() - 1.0)
                                * (double) (h.cumulative(k) - h.count(0))
                                / (double) h.total())))
        .mistake(
            "You divide whole numbers before multiplying, which gives only 0 or 1.",
            h -> Inputs.table(h.levels(), k -> (h.levels() - 1) * (long) share(h, k)));
  }

  private static double share(Histogram h, int k) {
    return (double) (h.cumulative(k) - h.count(0)) / (h.total() - h.count(0));
  }

  static Exercise<Move> outputCounts() {
    List<Move> inputs =
        Inputs.histograms().stream().map(h -> new Move(h, Formula.TEXTBOOK.transform(h))).toList();
    return new Exercise<>(
            inputs,
            in -> Inputs.counts(in.histogram()) + ", table = " + Values.show(in.transform()),
            in -> in.transform().apply(in.histogram()))
        .mistake(
            "When two levels merge, the later count replaces the earlier: use +=.",
            in -> moved(in, (held, count) -> count))
        .mistake(
            "You add 1 for each level; add its pixels.", in -> moved(in, (held, count) -> held + 1))
        .mistake(
            "You read the table backwards: the count at k goes to table[k].",
            in ->
                Inputs.table(
                    in.histogram().levels(), k -> in.histogram().count(in.transform().at(k))));
  }

  private static long[] moved(Move in, java.util.function.LongBinaryOperator update) {
    long[] counts = new long[in.histogram().levels()];
    for (int k = 0; k < counts.length; k++) {
      counts[in.transform().at(k)] =
          update.applyAsLong(counts[in.transform().at(k)], in.histogram().count(k));
    }
    return counts;
  }

  static Exercise<Double> flattening() {
    return new Exercise<>(
            List.of(0.5, 0.25, 0.0, 1.0, 0.125, 0.9), r -> "r = " + r, r -> 2 * r - r * r)
        .mistake(
            "That is the density itself; the transform is the area under it from 0 to r.",
            r -> 2 * (1 - r))
        .mistake("That flattens the rising density 2r; this one falls.", r -> r * r)
        .mistake(
            "That is the area to the right of r; take the area to the left.",
            r -> (1 - r) * (1 - r))
        .mistake("You lost the factor 2: T(1) must be 1.", r -> r - r * r / 2);
  }
}
