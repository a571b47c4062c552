package histeq.figure;

import histeq.histogram.Histogram;
import histeq.histogram.RealHistogram;
import histeq.histogram.Transform;
import histeq.image.ColorImage;
import histeq.image.GrayImage;
import histeq.internal.Text;
import java.awt.geom.Point2D;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import tech.tablesaw.api.Table;

/** Makes figures. In a notebook, one that ends a cell shows itself. */
public final class Figures {
  private Figures() {}

  /** An image as it is: black is level 0 and white is L−1. A tiny one shows its numbers. */
  public static Figure of(GrayImage image) {
    return of(ColorImage.of(image));
  }

  /** An image as it is, with a note if it is shown reduced or looks black. */
  public static Figure of(ColorImage image) {
    Picture picture = new Picture(image);
    List<String> notes = picture.notes();
    return notes.isEmpty() ? picture : column(picture, new Lines(Theme.SMALL, notes));
  }

  /**
   * A real-valued image's histogram: a stem for each distinct value, or 256 bins if there are more.
   */
  public static Plot of(RealHistogram histogram) {
    double[] values = histogram.values();
    long[] counts = histogram.counts();
    if (values.length > 256) {
      double[] bins = new double[256];
      IntStream.range(0, values.length)
          .forEach(i -> bins[Math.min(255, (int) (256 * values[i]))] += (double) counts[i]);
      return Plot.of("value", "pixels per bin")
          .xRange(-0.012, 1.012)
          .with("", Series.Kind.BARS, Series.bars(0, 1 / 256.0, bins));
    }
    List<Point2D> stems = new ArrayList<>();
    IntStream.range(0, values.length)
        .forEach(
            i ->
                stems.addAll(
                    Series.bars(values[i] - 0.0025, 0.005, new double[] {(double) counts[i]})));
    return Plot.of("value", "pixels").xRange(-0.012, 1.012).with("", Series.Kind.BARS, stems);
  }

  /** A histogram as bars. Above 256 levels, each bar sums several. */
  public static Plot of(Histogram histogram) {
    return new HistogramPlots(List.of(histogram)).plot(histogram);
  }

  /** A transform as a staircase, with a dotted diagonal for the transform that changes nothing. */
  public static Plot of(Transform transform) {
    return staircases().steps("", transform).marked(Marks.diagonal());
  }

  /** An empty plot for comparing transforms; add each with {@link Plot#steps}. */
  public static Plot staircases() {
    return Plot.of("input level k", "output level T(k)");
  }

  /** The cumulative curve c(k)/N. */
  public static Plot cumulative(Histogram histogram) {
    return Plot.of("level k", "c(k) / N")
        .steps("", histogram.levels(), histogram::cumulativeProbability);
  }

  /** The histogram, the staircase and the histogram that results, from left to right. */
  public static Figure through(Histogram histogram, Transform transform) {
    Histogram result = transform.apply(histogram);
    HistogramPlots plots = new HistogramPlots(List.of(histogram, result));
    return row(
        plots
            .plot(histogram, "input level k")
            .titled(Text.count(histogram.occupied().length, "level") + " in"),
        of(transform).titled("the staircase"),
        plots
            .plot(result, "output level")
            .titled(Text.count(result.occupied().length, "level") + " out"));
  }

  /** Starts a gallery of images with their histograms; add more with {@link Gallery#with}. */
  public static Gallery gallery(String title, GrayImage image) {
    return gallery().with(title, image);
  }

  public static Gallery gallery(String title, ColorImage image) {
    return gallery().with(title, image);
  }

  /** An empty gallery. */
  public static Gallery gallery() {
    return new Gallery();
  }

  public static Gallery beforeAndAfter(GrayImage before, GrayImage after) {
    return beforeAndAfter(ColorImage.of(before), ColorImage.of(after));
  }

  public static Gallery beforeAndAfter(ColorImage before, ColorImage after) {
    return gallery("before", before).with("after", after);
  }

  /** Up to four numeric columns of a table as bar charts. Its first column names the bars. */
  public static Figure bars(Table table, String... columns) {
    return new BarChart(table, List.of(columns));
  }

  /** Figures side by side. */
  public static Figure row(Figure... figures) {
    return grid(figures.length, figures);
  }

  /** Two figures side by side, the first in this share of the page's width. */
  public static Figure beside(double share, Figure left, Figure right) {
    return new Beside(share, left, right);
  }

  /** Figures one under another. */
  public static Figure column(Figure... figures) {
    return grid(1, figures);
  }

  /** Figures in this many columns, in reading order. */
  public static Figure grid(int columns, Figure... figures) {
    return new Layout(columns, List.of(figures));
  }
}
