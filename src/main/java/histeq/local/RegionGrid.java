package histeq.local;

import histeq.histogram.Fraction;
import histeq.image.GrayImage;
import histeq.image.Pixel;
import histeq.image.Size;
import histeq.internal.Require;
import histeq.internal.engine.Blender;
import histeq.internal.engine.Cuts;
import histeq.internal.engine.StackBlender;
import histeq.steps.RegionSteps;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An image's area cut into regions. It is geometry alone, and knows nothing of the levels. */
public final class RegionGrid {
  private final Size size;
  private final Cuts rows;
  private final Cuts columns;

  RegionGrid(int[] rowCuts, int[] columnCuts, boolean likeOpenCv) {
    rows = new Cuts(rowCuts, likeOpenCv);
    columns = new Cuts(columnCuts, likeOpenCv);
    size = new Size(rows.start(rows.count()), columns.start(columns.count()));
  }

  /**
   * Regions of this size. Along each axis, a remainder of at least half a region is a region, and a
   * smaller one joins the last.
   */
  public static RegionGrid bySize(Size image, int rows, int columns) {
    Size region = new Size(rows, columns);
    return new RegionGrid(
        RegionSteps.cuts(image.rows(), region.rows()),
        RegionSteps.cuts(image.columns(), region.columns()),
        false);
  }

  /** This many rows and columns of regions, or as many as the image has pixels. */
  public static RegionGrid byCount(Size image, int rows, int columns) {
    Size count = new Size(rows, columns);
    return new RegionGrid(
        RegionSteps.evenCuts(image.rows(), count.rows()),
        RegionSteps.evenCuts(image.columns(), count.columns()),
        false);
  }

  /** The middle of an image, cut down to whole regions. A side shorter than a region is kept. */
  public static GrayImage crop(GrayImage image, int rows, int columns) {
    Size region = new Size(rows, columns);
    int restRows = image.rows() < rows ? 0 : image.rows() % region.rows();
    int restColumns = image.columns() < columns ? 0 : image.columns() % region.columns();
    return image.crop(
        restRows / 2, restColumns / 2, image.rows() - restRows, image.columns() - restColumns);
  }

  /** The size of the image. */
  public Size size() {
    return size;
  }

  /** How many rows and columns of regions there are. */
  public Size count() {
    return new Size(rows.count(), columns.count());
  }

  /** The first row of each region, and then the image's height. */
  public List<Integer> rowCuts() {
    return rows.edges();
  }

  /** The first column of each region, and then the image's width. */
  public List<Integer> columnCuts() {
    return columns.edges();
  }

  /** The region in row i and column j of the grid. */
  public Region region(int i, int j) {
    count().index(i, j);
    return new Region(rows.start(i), columns.start(j), new Size(rows.length(i), columns.length(j)));
  }

  /** Every region, in reading order. */
  public List<Region> regions() {
    return IntStream.range(0, count().area())
        .mapToObj(n -> region(n / columns.count(), n % columns.count()))
        .toList();
  }

  /** The region that holds a pixel. */
  public Region regionOf(int row, int column) {
    size.index(row, column);
    return region(rows.partOf(row), columns.partOf(column));
  }

  /** Whether a pixel is a centre, inner, or on an edge or in a corner. */
  public Zone zone(int row, int column) {
    size.index(row, column);
    if (rows.isOuter(row) || columns.isOuter(column)) {
      return rows.isOuter(row) && columns.isOuter(column) ? Zone.CORNER : Zone.EDGE;
    }
    return rows.isCentre(row) && columns.isCentre(column) ? Zone.CENTRE : Zone.INNER;
  }

  /** Which way a pixel lies from its own region's centre. */
  public Quadrant quadrant(int row, int column) {
    size.index(row, column);
    if (rows.looksBack(row)) {
      return columns.looksBack(column) ? Quadrant.UPPER_LEFT : Quadrant.UPPER_RIGHT;
    }
    return columns.looksBack(column) ? Quadrant.LOWER_LEFT : Quadrant.LOWER_RIGHT;
  }

  /** A pixel's zone, quadrant, four centres and weights. */
  public Neighbourhood around(int row, int column) {
    return around(row, column, Border.FULL);
  }

  /** The same, under either border scheme. */
  public Neighbourhood around(int row, int column, Border border) {
    Zone zone = zone(row, column);
    boolean ownOnly = border == Border.OWN_REGION && (zone == Zone.EDGE || zone == Zone.CORNER);
    int above = rows.before(row);
    int below = rows.after(row);
    int left = columns.before(column);
    int right = columns.after(column);
    return new Neighbourhood(
        new Pixel(row, column),
        regionOf(row, column),
        zone,
        quadrant(row, column),
        span(rows, row, ownOnly),
        span(columns, column, ownOnly),
        List.of(
            region(above, left), region(below, left), region(above, right), region(below, right)));
  }

  /** With {@code ownOnly}, all the weight goes to the centre of the position's own region. */
  static Span span(Cuts cuts, int position, boolean ownOnly) {
    long from = cuts.doubledCentre(cuts.before(position));
    long to = cuts.doubledCentre(cuts.after(position));
    long way = ownOnly ? cuts.doubledCentre(cuts.partOf(position)) - from : cuts.way(position);
    Fraction weight = new Fraction(way, cuts.whole(position)).reduced();
    return new Span(position, from / 2.0, to / 2.0, weight);
  }

  Blender<GrayImage> blender(RegionRule rule) {
    return new Blender<>(rule.image(), rows, columns, rule);
  }

  StackBlender<GrayImage> blender(List<GrayImage> slices, Cuts layers) {
    return new StackBlender<>(slices, layers, rows, columns);
  }

  /**
   * The mean step between neighbouring pixels across region borders, over the mean step elsewhere.
   * It is near 1 where there are no seams, and NaN if either mean is missing or both are 0.
   */
  public double seamStrength(GrayImage image) {
    Require.same("the size of the image", image.size(), size);
    double[] steps = new double[2]; // elsewhere, and across a border
    double[] pairs = new double[2];
    addSteps(image, columns, steps, pairs);
    addSteps(image.transposed(), rows, steps, pairs);
    return (steps[1] / pairs[1]) / (steps[0] / pairs[0]);
  }

  private static void addSteps(GrayImage image, Cuts cuts, double[] steps, double[] pairs) {
    int[] kind = new int[image.columns()];
    IntStream.range(0, cuts.count()).forEach(part -> kind[cuts.start(part)] = 1);
    for (int row = 0; row < image.rows(); row++) {
      int[] levels = image.row(row);
      for (int column = 1; column < levels.length; column++) {
        steps[kind[column]] += Math.abs(levels[column] - levels[column - 1]);
        pairs[kind[column]]++;
      }
    }
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof RegionGrid that
        && rowCuts().equals(that.rowCuts())
        && columnCuts().equals(that.columnCuts());
  }

  @Override
  public int hashCode() {
    return Objects.hash(rowCuts(), columnCuts());
  }

  @Override
  public String toString() {
    return count() + " regions on " + size + " pixels";
  }
}
