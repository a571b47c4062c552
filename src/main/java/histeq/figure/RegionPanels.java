package histeq.figure;

import histeq.histogram.Formula;
import histeq.histogram.Histogram;
import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.internal.Require;
import histeq.local.Region;
import histeq.local.RegionGrid;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.stream.IntStream;

/** Each region's staircase over its histogram, laid out as the regions are. */
final class RegionPanels extends Figure {
  private static final int MOST = 6;
  private static final double TITLE = 28;
  private static final double STAIRS = 92;
  private static final double BARS = 70;
  private static final double BETWEEN = 18;
  private static final double ROW = TITLE + STAIRS + BETWEEN + BARS + 8;

  private final GrayImage image;
  private final RegionGrid grid;
  private final Size shown;

  RegionPanels(GrayImage image, RegionGrid grid) {
    Require.same("the size of the image", image.size(), grid.size());
    this.image = image;
    this.grid = grid;
    shown = new Size(Math.min(MOST, grid.count().rows()), Math.min(MOST, grid.count().columns()));
  }

  @Override
  double width() {
    return Math.min(Theme.PAGE_WIDTH, Axes.LEFT + 300.0 * shown.columns());
  }

  @Override
  double height(double width) {
    return shown.rows() * ROW + Axes.BELOW + note().height(width);
  }

  @Override
  void paint(Pen pen, double width, double height) {
    List<Region> regions =
        IntStream.range(0, shown.area())
            .mapToObj(n -> grid.region(n / shown.columns(), n % shown.columns()))
            .toList();
    List<Histogram> histograms = regions.stream().map(region -> region.histogram(image)).toList();
    HistogramPlots plots = new HistogramPlots(histograms);
    double cell = (width - Axes.LEFT + Theme.GAP) / shown.columns() - Theme.GAP;
    for (int n = 0; n < regions.size(); n++) {
      int i = n / shown.columns();
      int j = n % shown.columns();
      Pen here = pen.at(Axes.LEFT + j * (cell + Theme.GAP), i * ROW);
      here.centred("region " + regions.get(n).name(), cell / 2, 15, cell, Theme.STRONG, Theme.INK);
      Plot.of("", "T(k)")
          .steps("", Formula.ANCHORED.transform(histograms.get(n)), Theme.VERMILION)
          .paint(here, new Rectangle2D.Double(0, TITLE, cell, STAIRS), false, j == 0);
      plots
          .plot(histograms.get(n), "level k")
          .paint(
              here,
              new Rectangle2D.Double(0, TITLE + STAIRS + BETWEEN, cell, BARS),
              i == shown.rows() - 1,
              j == 0);
    }
    note().paint(pen.at(0, shown.rows() * ROW + Axes.BELOW), width, 0);
  }

  private Lines note() {
    return new Lines(
        Theme.SMALL,
        shown.equals(grid.count())
            ? List.of()
            : List.of("The top-left " + shown + " of " + grid.count() + " regions."));
  }

  @Override
  public String alt() {
    return "The staircase and the histogram of each of " + shown + " regions.";
  }
}
