package histeq.figure;

import histeq.image.Pixel;
import histeq.internal.Text;
import histeq.local.Neighbourhood;
import histeq.local.Region;
import histeq.local.RegionGrid;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.util.Arrays;
import java.util.function.IntUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** How much one region's transform counts at each pixel, as a surface seen from the lower right. */
final class WeightSurface extends Figure {
  private static final int MESH = 8;
  private static final double PEAK = 170;
  private static final double DEPTH = 190;
  private static final double SIDE = 64;

  private final RegionGrid grid;
  private final Region region;
  private final int[] rows;
  private final int[] columns;

  WeightSurface(RegionGrid grid, int i, int j) {
    this.grid = grid;
    region = grid.region(i, j);
    rows = mesh(grid.size().rows(), grid.count().rows(), i, n -> grid.region(n, j).centre().row());
    columns =
        mesh(
            grid.size().columns(),
            grid.count().columns(),
            j,
            n -> grid.region(i, n).centre().column());
  }

  /**
   * Lines through the centres, where the surface folds, and between them, up to two centres away.
   */
  private static int[] mesh(int length, int count, int own, IntUnaryOperator centre) {
    int[] folds =
        IntStream.rangeClosed(own - 2, own + 2)
            .map(n -> n < 0 ? 0 : n >= count ? length - 1 : centre.applyAsInt(n))
            .toArray();
    return IntStream.rangeClosed(0, 4 * MESH)
        .map(
            n ->
                n == 4 * MESH
                    ? folds[4]
                    : folds[n / MESH] + (folds[n / MESH + 1] - folds[n / MESH]) * (n % MESH) / MESH)
        .distinct()
        .toArray();
  }

  private double weight(int row, int column) {
    Neighbourhood around = grid.around(row, column);
    return IntStream.range(0, 4)
        .filter(n -> around.regions().get(n).equals(region))
        .mapToDouble(n -> around.weights().get(n).toDouble())
        .sum();
  }

  @Override
  double width() {
    return 700;
  }

  @Override
  double height(double width) {
    return PEAK + DEPTH + 62;
  }

  private Point2D place(double width, int row, int column, double weight) {
    double down = (row - rows[0]) / Math.max(1.0, rows[rows.length - 1] - rows[0]);
    double across = (column - columns[0]) / Math.max(1.0, columns[columns.length - 1] - columns[0]);
    return new Point2D.Double(
        SIDE + (width - 2 * SIDE) * (0.66 * across + 0.34 * (1 - down)),
        10 + PEAK * (1 - weight) + DEPTH * (0.72 * down + 0.28 * across));
  }

  @Override
  void paint(Pen pen, double width, double height) {
    for (int r = 1; r < rows.length; r++) {
      for (int c = 1; c < columns.length; c++) {
        paintFacet(
            pen,
            width,
            new int[] {rows[r - 1], rows[r - 1], rows[r], rows[r]},
            new int[] {columns[c - 1], columns[c], columns[c], columns[c - 1]});
      }
    }
    int lastRow = rows[rows.length - 1];
    int lastColumn = columns[columns.length - 1];
    for (Region other : grid.regions()) {
      Pixel centre = other.centre();
      if (Arrays.binarySearch(rows, centre.row()) >= 0
          && Arrays.binarySearch(columns, centre.column()) >= 0) {
        paintCentre(pen, width, centre, other.equals(region));
      }
    }
    Point2D front = place(width, lastRow, (columns[0] + lastColumn) / 2, 0);
    pen.text("column", front.getX() - 10, front.getY() + 44, Pen.CENTRE, Theme.BODY, Theme.INK);
    Point2D side = place(width, (rows[0] + lastRow) / 2, lastColumn, 0);
    pen.text("row", side.getX() + 66, side.getY() + 22, Pen.LEFT, Theme.BODY, Theme.INK);
    Point2D foot = place(width, lastRow, columns[0], 0);
    pen.line(
        foot.getX(), foot.getY(), foot.getX(), foot.getY() - PEAK, Theme.MUTED, Theme.stroke(1));
    DoubleStream.of(0, 0.5, 1)
        .forEach(
            tick ->
                pen.text(
                    Text.number(tick, 1) + " –",
                    foot.getX(),
                    foot.getY() - tick * PEAK,
                    Pen.RIGHT,
                    Theme.SMALL,
                    Theme.MUTED));
    pen.at(10, foot.getY() - PEAK / 2)
        .turned()
        .text("weight", 0, 0, Pen.CENTRE, Theme.BODY, Theme.INK);
  }

  private void paintCentre(Pen pen, double width, Pixel centre, boolean own) {
    Point2D at = place(width, centre.row(), centre.column(), own ? 1 : 0);
    boolean hidden =
        !own && centre.row() < region.centre().row() && centre.column() <= region.centre().column();
    if (!hidden) {
      pen.dot(at.getX(), at.getY(), own ? 6 : 3.5, own ? Theme.VERMILION : Theme.INK);
    }
    if (own) {
      pen.text(
          "centre " + centre + ": weight 1",
          at.getX() + 12,
          at.getY() - 8,
          Pen.LEFT,
          Theme.STRONG,
          Theme.INK);
    }
    if (centre.row() == region.centre().row()) {
      Point2D tick = place(width, rows[rows.length - 1], centre.column(), 0);
      pen.text(
          Integer.toString(centre.column()),
          tick.getX() - 4,
          tick.getY() + 16,
          Pen.CENTRE,
          Theme.SMALL,
          Theme.MUTED);
    }
    if (centre.column() == region.centre().column()) {
      Point2D tick = place(width, centre.row(), columns[columns.length - 1], 0);
      pen.text(
          Integer.toString(centre.row()),
          tick.getX() + 14,
          tick.getY() + 5,
          Pen.LEFT,
          Theme.SMALL,
          Theme.MUTED);
    }
  }

  private void paintFacet(Pen pen, double width, int[] ys, int[] xs) {
    Path2D facet = new Path2D.Double();
    double mean = 0;
    for (int n = 0; n < 4; n++) {
      double weight = weight(ys[n], xs[n]);
      Point2D at = place(width, ys[n], xs[n], weight);
      mean += weight / 4;
      if (n == 0) {
        facet.moveTo(at.getX(), at.getY());
      } else {
        facet.lineTo(at.getX(), at.getY());
      }
    }
    facet.closePath();
    pen.fill(facet, Theme.PAPER);
    pen.fill(facet, Theme.translucent(Theme.BLUE, mean == 0 ? 0 : 0.15 + 0.75 * mean));
    pen.draw(facet, mean == 0 ? Theme.GRID : Theme.translucent(Theme.INK, 0.55), Theme.stroke(0.7));
  }

  @Override
  public String alt() {
    return "The weight of the centre "
        + region.centre()
        + " as a tent: 1 on that centre, and 0 at the centres around it.";
  }
}
