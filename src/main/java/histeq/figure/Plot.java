package histeq.figure;

import histeq.histogram.Transform;
import histeq.image.GrayImage;
import histeq.internal.Require;
import histeq.internal.Text;
import java.awt.Color;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.knowm.xchart.XYChart;
import org.knowm.xchart.style.XYStyler;

/**
 * An XChart plot in the kit's theme, built up one series at a time. An empty label keeps a series
 * out of the legend.
 *
 * <pre>Plot.of("r", "s").curve("square", r -&gt; r * r, 0, 1).readOff(0.5, 0.25)</pre>
 */
public final class Plot extends Figure {
  private static final int CURVE_POINTS = 240;

  /** Something drawn over the data. */
  interface Mark {
    void paint(Pen pen, Axes axes);
  }

  // An axis whose range is NaN follows the data.
  private final Axis x;
  private final Axis y;
  private final List<Series> series;
  private final List<Mark> marks;

  private Plot(Axis x, Axis y, List<Series> series, List<Mark> marks) {
    this.x = x;
    this.y = y;
    this.series = series;
    this.marks = marks;
  }

  /** An empty plot with these axis titles. */
  public static Plot of(String xTitle, String yTitle) {
    return on(
        new Axis(xTitle, Double.NaN, Double.NaN, 0), new Axis(yTitle, Double.NaN, Double.NaN, 0));
  }

  static Plot on(Axis x, Axis y) {
    return new Plot(x, y, List.of(), List.of());
  }

  /** Adds a transform as a staircase, and makes both axes count levels. */
  public Plot steps(String label, Transform transform) {
    return onLevelsOf(transform).steps(label, transform.levels(), transform::at);
  }

  /** Adds a staircase with a tread for each level, and makes the x axis count levels. */
  public Plot steps(String label, int levels, IntToDoubleFunction height) {
    Require.between("the number of levels", levels, 2, GrayImage.MAX_LEVELS);
    return new Plot(Axis.ofLevels(x.title(), levels), y, series, marks)
        .with(label, Series.Kind.LINE, Series.steps(levels, height));
  }

  /** Adds a function's graph. */
  public Plot curve(String label, DoubleUnaryOperator function, double from, double to) {
    return with(label, Series.Kind.LINE, sample(function, from, to));
  }

  /** Adds a function's graph with the area under it shaded, as suits a density. */
  public Plot area(String label, DoubleUnaryOperator function, double from, double to) {
    return with(label, Series.Kind.AREA, sample(function, from, to));
  }

  /** Adds a line through (0, values[0]), (1, values[1]), …. */
  public Plot line(String label, int[] values) {
    return line(
        label,
        IntStream.range(0, values.length).asDoubleStream().toArray(),
        Arrays.stream(values).asDoubleStream().toArray());
  }

  public Plot line(String label, double[] xs, double[] ys) {
    return with(label, Series.Kind.LINE, points(xs, ys));
  }

  public Plot dots(String label, double[] xs, double[] ys) {
    return with(label, Series.Kind.DOTS, points(xs, ys));
  }

  /** Marks a point, with dashed lines to both axes. */
  public Plot readOff(double atX, double atY) {
    return marked(Marks.readOff(atX, atY, Text.number(atX, 3) + " → " + Text.number(atY, 3)));
  }

  /** Adds a labelled horizontal line. */
  public Plot horizontal(String label, double atY) {
    return marked(Marks.horizontal(label, atY));
  }

  /** Adds a labelled vertical line. */
  public Plot vertical(String label, double atX) {
    return marked(Marks.vertical(label, atX));
  }

  public Plot xRange(double min, double max) {
    return new Plot(range(x, min, max), y, series, marks);
  }

  public Plot yRange(double min, double max) {
    return new Plot(x, range(y, min, max), series, marks);
  }

  /** The data as an ordinary XChart chart, to style or export with XChart's own methods. */
  public XYChart toXChart() {
    XYChart chart = new XYChart(800, 500);
    chart.setXAxisTitle(x.title());
    chart.setYAxisTitle(y.title());
    series.forEach(data -> data.addTo(chart));
    XYStyler style = chart.getStyler();
    style.setLocale(Locale.ROOT).setMarkerSize(10);
    style
        .setChartBackgroundColor(Theme.PAPER)
        .setLegendFont(Theme.BODY)
        .setChartTitleFont(Theme.TITLE);
    style.setAxisTitleFont(Theme.BODY).setAxisTickLabelsFont(Theme.SMALL);
    style
        .setXAxisMin(xAxis().min())
        .setXAxisMax(xAxis().max())
        .setYAxisMin(yAxis().min())
        .setYAxisMax(yAxis().max());
    return chart;
  }

  /** A staircase in a colour that stands for something. */
  Plot steps(String label, Transform transform, Color color) {
    return onLevelsOf(transform)
        .with(
            new Series(
                label,
                Series.Kind.LINE,
                Series.steps(transform.levels(), transform::at),
                color,
                Theme.lineStyle(0)));
  }

  Plot with(String label, Series.Kind kind, List<Point2D> points) {
    int lines = (int) series.stream().filter(data -> data.kind() != Series.Kind.BARS).count();
    return with(
        new Series(label, kind, points, Theme.color(series.size()), Theme.lineStyle(lines)));
  }

  Plot with(Series data) {
    return new Plot(x, y, Stream.concat(series.stream(), Stream.of(data)).toList(), marks);
  }

  Plot marked(Mark mark) {
    return new Plot(x, y, series, Stream.concat(marks.stream(), Stream.of(mark)).toList());
  }

  @Override
  double width() {
    return y.levels() > 0 ? 500 : 680;
  }

  @Override
  double inset() {
    return Axes.LEFT;
  }

  @Override
  double height(double width) {
    double areaHeight =
        y.levels() > 0
            ? Math.min(340, 0.85 * areaWidth(width))
            : Math.min(260, 0.8 * areaWidth(width));
    return legend().height(areaWidth(width)) + 8 + areaHeight + Axes.BELOW;
  }

  @Override
  void paint(Pen pen, double width, double height) {
    double top = legend().height(areaWidth(width)) + 8;
    legend().paint(pen.at(Axes.LEFT, 0), areaWidth(width));
    paint(
        pen,
        new Rectangle2D.Double(Axes.LEFT, top, areaWidth(width), height - top - Axes.BELOW),
        true,
        true);
  }

  /** Paints the data in this area, and the ticks and titles around it. */
  void paint(Pen pen, Rectangle2D area, boolean labelX, boolean labelY) {
    Axes axes = paintAxes(pen, area, labelX, labelY);
    paintData(pen, axes.area());
    axes.paintFrame(pen);
    marks.forEach(mark -> mark.paint(pen, axes));
  }

  private Axes paintAxes(Pen pen, Rectangle2D area, boolean labelX, boolean labelY) {
    // XChart takes its size in whole numbers.
    Axes axes =
        new Axes(
            xAxis(),
            yAxis(),
            new Rectangle2D.Double(
                area.getX(),
                area.getY(),
                Math.floor(area.getWidth()),
                Math.floor(area.getHeight())));
    axes.paintX(
        pen, series.stream().flatMapToDouble(Series::xs).allMatch(value -> value % 1 == 0), labelX);
    axes.paintY(
        pen, series.stream().flatMapToDouble(Series::ys).allMatch(value -> value % 1 == 0), labelY);
    return axes;
  }

  /** Has XChart paint the series alone, from edge to edge of the area. */
  void paintData(Pen pen, Rectangle2D area) {
    if (series.isEmpty()) {
      return;
    }
    XYChart chart = toXChart();
    XYStyler style = chart.getStyler();
    Color clear = Theme.translucent(Theme.PAPER, 0);
    style.setChartBackgroundColor(clear).setPlotBackgroundColor(clear).setPlotBorderVisible(false);
    style
        .setLegendVisible(false)
        .setChartTitleVisible(false)
        .setChartPadding(0)
        .setPlotContentSize(1);
    style
        .setAxisTitlesVisible(false)
        .setAxisTicksVisible(false)
        .setPlotGridLinesVisible(false)
        .setPlotMargin(0);
    // A spacing wider than the chart stops XChart from searching for ticks that it will not draw.
    style
        .setXAxisTickMarkSpacingHint(Integer.MAX_VALUE)
        .setYAxisTickMarkSpacingHint(Integer.MAX_VALUE);
    chart.paint(
        pen.at(area.getX(), area.getY()).graphics(), (int) area.getWidth(), (int) area.getHeight());
  }

  private Plot onLevelsOf(Transform transform) {
    return new Plot(
        Axis.ofLevels(x.title(), transform.levels()),
        Axis.ofLevels(y.title(), transform.outputLevels()),
        series,
        marks);
  }

  private static double areaWidth(double width) {
    return width - Axes.LEFT - 6;
  }

  private Legend legend() {
    return new Legend(
        series.stream().filter(data -> !data.label().isEmpty()).map(Series::legendEntry).toList());
  }

  private Axis xAxis() {
    boolean dots = series.stream().anyMatch(data -> data.kind() == Series.Kind.DOTS);
    return fitted(x, Series::xs, dots ? 0.06 : 0);
  }

  private Axis yAxis() {
    return fitted(y, Series::ys, 0.06);
  }

  private Axis fitted(Axis axis, Function<Series, DoubleStream> values, double headroom) {
    if (!Double.isNaN(axis.min())) {
      return axis;
    }
    return Axis.covering(
        axis.title(),
        series.stream().flatMapToDouble(values).min().orElse(0),
        series.stream().flatMapToDouble(values).max().orElse(1),
        headroom);
  }

  private static Axis range(Axis axis, double min, double max) {
    Require.positive("the length of a range", max - min);
    return new Axis(axis.title(), min, max, 0);
  }

  private static List<Point2D> sample(DoubleUnaryOperator function, double from, double to) {
    Require.positive("the length of a range", to - from);
    return IntStream.rangeClosed(0, CURVE_POINTS)
        .mapToDouble(i -> from + (to - from) * i / CURVE_POINTS)
        .mapToObj(at -> Series.point(at, function.applyAsDouble(at)))
        .toList();
  }

  private static List<Point2D> points(double[] xs, double[] ys) {
    Require.same(
        "the number of y values",
        ys.length,
        Require.atLeast("the number of x values", xs.length, 1));
    return IntStream.range(0, xs.length).mapToObj(i -> Series.point(xs[i], ys[i])).toList();
  }

  @Override
  public String alt() {
    List<String> labels = legend().entries().stream().map(Legend.Entry::label).toList();
    return "A plot of "
        + y.title()
        + " against "
        + x.title()
        + (labels.isEmpty() ? "" : ", for " + String.join("; ", labels))
        + ".";
  }
}
