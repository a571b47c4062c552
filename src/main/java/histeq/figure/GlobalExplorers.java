package histeq.figure;

import histeq.global.Decision;
import histeq.global.Matching;
import histeq.global.Mode;
import histeq.global.Target;
import histeq.histogram.Formula;
import histeq.histogram.Histogram;
import histeq.histogram.Transform;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;

/** The data behind the staircase and matching explorers. Both count every pixel of the image. */
final class GlobalExplorers {
  private GlobalExplorers() {}

  /** A {@link Decision}, as the script reads it. */
  record Move(int level, int index, long held, double deficiency, String choice) {}

  static Explorer.Content staircase(Reduced image, Formula formula) {
    Histogram histogram = Histogram.of(image.whole());
    Transform transform = formula.transform(histogram);
    int median = histogram.levelOfRank((histogram.total() + 1) / 2);
    return new Explorer.Content(
        Map.of(
            "image",
            image.data(),
            "counts",
            histogram.counts(),
            "cumulative",
            histogram.cumulativeCounts(),
            "table",
            transform.toArray(),
            "first",
            median,
            "sums",
            IntStream.range(0, histogram.levels())
                .mapToObj(k -> GlobalWorkings.arithmetic(formula.explain(histogram, k)))
                .toList()),
        Figures.row(
            Figures.of(histogram), Figures.of(transform).readOff(median, transform.at(median))),
        image.note());
  }

  static Explorer.Content matching(Reduced image, Target target) {
    Histogram histogram = Histogram.of(image.whole());
    Map<String, List<Move>> traces = new LinkedHashMap<>();
    Gallery still = Figures.gallery("input", image.whole());
    for (Mode mode : List.of(Mode.GREEDY, Mode.NON_GREEDY)) {
      Matching matching = Matching.to(target).withMode(mode);
      traces.put(
          mode.toString(), matching.trace(histogram).stream().map(GlobalExplorers::move).toList());
      still = still.with(mode.toString(), matching.apply(image.whole()));
    }
    return new Explorer.Content(
        Map.of(
            "counts",
            histogram.counts(),
            "traces",
            traces,
            "outputs",
            IntStream.range(0, target.count()).map(target::level).toArray(),
            "wanted",
            IntStream.range(0, target.count())
                .mapToDouble(
                    j -> Math.rint(1000 * target.share(j) * (double) histogram.total()) / 1000)
                .toArray()),
        still,
        image.note());
  }

  private static Move move(Decision decision) {
    String verb =
        switch (decision.choice()) {
          case OPENS -> "open";
          case JOINS -> "join";
          case OVERFLOWS -> "overflow";
        };
    return new Move(
        decision.level(), decision.index(), decision.held(), decision.deficiency(), verb);
  }
}
