package histeq.figure;

import histeq.histogram.Formula;
import histeq.histogram.Histogram;
import histeq.histogram.RealHistogram;
import histeq.histogram.Transform;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import tech.tablesaw.api.DoubleColumn;
import tech.tablesaw.api.IntColumn;
import tech.tablesaw.api.LongColumn;
import tech.tablesaw.api.Table;

/** Histograms and transforms as tablesaw tables. Above 16 levels, empty levels are left out. */
public final class Tables {
  private Tables() {}

  /** The columns k, h(k), p(k), c(k) and c(k)/N. */
  public static Table of(Histogram histogram) {
    int[] levels = listed(histogram);
    return Table.create(
        "histogram",
        IntColumn.create("k", levels),
        counts("h(k)", levels, histogram::count),
        reals("p(k)", levels, histogram::probability),
        counts("c(k)", levels, histogram::cumulative),
        reals("c(k)/N", levels, histogram::cumulativeProbability));
  }

  /** The columns value, count and probability. */
  public static Table of(RealHistogram histogram) {
    return Table.create(
        "distinct values",
        DoubleColumn.create("value", histogram.values()),
        LongColumn.create("count", histogram.counts()),
        DoubleColumn.create("probability", histogram.probabilities()));
  }

  /** The columns k and T(k), for every level. */
  public static Table of(Transform transform) {
    return Table.create(
        "transform",
        IntColumn.indexColumn("k", transform.levels(), 0),
        IntColumn.create("T(k)", transform.toArray()));
  }

  /** Equalization as it is done on paper: k, h(k), c(k), the value before rounding, and T(k). */
  public static Table of(Histogram histogram, Formula formula) {
    int[] levels = listed(histogram);
    return Table.create(
        "the " + formula + " formula",
        IntColumn.create("k", levels),
        counts("h(k)", levels, histogram::count),
        counts("c(k)", levels, histogram::cumulative),
        reals("before rounding", levels, k -> formula.explain(histogram, k).exact().toDouble()),
        outputs("T(k)", levels, formula.transform(histogram)));
  }

  /** The columns k and h(k), and then T(k) by each of the four formulas. */
  public static Table formulas(Histogram histogram) {
    int[] levels = listed(histogram);
    Table table =
        Table.create(
            "T(k) by each formula",
            IntColumn.create("k", levels),
            counts("h(k)", levels, histogram::count));
    for (Formula formula : Formula.values()) {
      table.addColumns(outputs(formula.toString(), levels, formula.transform(histogram)));
    }
    return table;
  }

  private static int[] listed(Histogram histogram) {
    return histogram.levels() <= 16
        ? IntStream.range(0, histogram.levels()).toArray()
        : histogram.occupied();
  }

  private static LongColumn counts(String name, int[] levels, IntToLongFunction count) {
    return LongColumn.create(name, Arrays.stream(levels).mapToLong(count).toArray());
  }

  private static DoubleColumn reals(String name, int[] levels, IntToDoubleFunction value) {
    return DoubleColumn.create(name, Arrays.stream(levels).mapToDouble(value).toArray());
  }

  private static IntColumn outputs(String name, int[] levels, Transform transform) {
    return IntColumn.create(name, Arrays.stream(levels).map(transform::at).toArray());
  }
}
