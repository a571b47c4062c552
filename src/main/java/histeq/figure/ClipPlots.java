package histeq.figure;

import histeq.histogram.ClipLimit;
import histeq.histogram.Histogram;
import histeq.internal.Text;
import java.awt.Color;
import java.util.Arrays;
import java.util.stream.LongStream;

/** A histogram before and after the contrast limit, on one scale. */
final class ClipPlots {
  private ClipPlots() {}

  static Figure of(Histogram histogram, ClipLimit limit) {
    long cap = limit.cap(histogram.total(), histogram.levels());
    long[] kept = Arrays.stream(histogram.counts()).map(count -> Math.min(count, cap)).toArray();
    Histogram after = limit.apply(histogram);
    double top =
        1.12
            * LongStream.concat(Arrays.stream(histogram.counts()), Arrays.stream(after.counts()))
                .max()
                .orElseThrow();
    return Figures.row(
        plot(histogram.counts(), "excess", Theme.VERMILION, kept, cap, top)
            .titled("cut at the cap of " + Text.count(cap)),
        plot(after.counts(), "given back", Theme.ORANGE, kept, cap, top)
            .titled(Text.count(limit.excess(histogram), "pixel") + " given back"));
  }

  private static Plot plot(
      long[] counts, String label, Color color, long[] kept, long cap, double top) {
    return Plot.on(Axis.ofLevels("level", counts.length), new Axis("pixels", 0, top, 0))
        .with(bars(label, counts, color))
        .with(bars("kept", kept, Theme.BLUE))
        .horizontal("", (double) cap);
  }

  private static Series bars(String label, long[] counts, Color color) {
    return new Series(
        label,
        Series.Kind.BARS,
        Series.bars(-0.5, 1, Arrays.stream(counts).asDoubleStream().toArray()),
        color,
        Theme.lineStyle(0));
  }
}
