package histeq.figure;

import histeq.image.GrayImage;
import histeq.image.Pixel;
import histeq.internal.Require;
import histeq.local.Region;
import histeq.local.RegionGrid;
import histeq.local.Zone;
import java.awt.Color;
import java.awt.Shape;
import java.awt.geom.Ellipse2D;
import java.awt.geom.Line2D;
import java.awt.geom.Path2D;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.IntStream;

/** A region grid drawn over an image, or over its zones. */
final class GridMaps {
  private static final Map<Zone, Color> ZONE_COLORS =
      Map.of(
          Zone.CENTRE,
          Theme.INK,
          Zone.INNER,
          new Color(0xd3ebfa),
          Zone.EDGE,
          new Color(0xf7cf78),
          Zone.CORNER,
          Theme.PURPLE);

  private GridMaps() {}

  static Figure grid(GrayImage image, RegionGrid grid) {
    return onImage(
        image,
        grid,
        List.of(
            Legend.Entry.line("border", Theme.YELLOW), Legend.Entry.dot("centre", Theme.VERMILION)),
        "An image cut into " + grid + ", with the regions' centres.",
        (pen, frame) -> paintCentres(pen, frame, grid, Theme.VERMILION));
  }

  static Figure pixel(GrayImage image, RegionGrid grid, Pixel pixel) {
    Region own = grid.regionOf(pixel.row(), pixel.column());
    return onImage(
        image,
        grid,
        List.of(
            Legend.Entry.dot("pixel " + pixel, Theme.VERMILION),
            Legend.Entry.line(own.toString(), Theme.SKY)),
        "Pixel " + pixel + " lies in " + own + ".",
        (pen, frame) -> {
          pen.outline(
              frame.box(own.top(), own.left(), own.size().rows(), own.size().columns()),
              Theme.SKY,
              4);
          mark(pen, frame, pixel, 6, Theme.VERMILION);
        });
  }

  private static Figure onImage(
      GrayImage image,
      RegionGrid grid,
      List<Legend.Entry> legend,
      String alt,
      Ruled.Content marks) {
    Require.same("the size of the image", image.size(), grid.size());
    return new Ruled(
        grid.size(),
        new Ruled.Ruler(grid.rowCuts(), 0),
        new Ruled.Ruler(grid.columnCuts(), 0),
        legend,
        alt,
        (pen, frame) -> {
          new Picture(image).paint(pen, frame);
          pen.outline(
              borders(frame, grid),
              Theme.YELLOW,
              Math.min(frame.scale() > 20 ? 3 : 1.4, side(frame, grid) / 12));
          marks.paint(pen, frame);
        });
  }

  static Figure zones(RegionGrid grid) {
    List<Integer> rows =
        IntStream.range(0, grid.count().rows())
            .mapToObj(i -> grid.region(i, 0).centre().row())
            .toList();
    List<Integer> columns =
        IntStream.range(0, grid.count().columns())
            .mapToObj(j -> grid.region(0, j).centre().column())
            .toList();
    // Zones change only at the outermost centres, so nine rectangles cover the image.
    int[] ys = {0, rows.get(0), rows.get(rows.size() - 1) + 1, grid.size().rows()};
    int[] xs = {0, columns.get(0), columns.get(columns.size() - 1) + 1, grid.size().columns()};
    List<Legend.Entry> legend =
        Arrays.stream(Zone.values())
            .map(
                zone ->
                    zone == Zone.CENTRE
                        ? Legend.Entry.dot("centre", Theme.INK)
                        : Legend.Entry.swatch(zone.toString(), colorOf(zone)))
            .toList();
    return new Ruled(
        grid.size(),
        new Ruled.Ruler(rows, 0.5),
        new Ruled.Ruler(columns, 0.5),
        legend,
        "The zones of "
            + grid
            + ": inner pixels between the centres, edges around them, and four corners.",
        (pen, frame) -> {
          for (int n = 0; n < 9; n++) {
            int top = ys[n / 3];
            int left = xs[n % 3];
            if (top < ys[n / 3 + 1] && left < xs[n % 3 + 1]) {
              Zone zone = grid.zone(top, left);
              pen.fill(
                  frame.box(top, left, ys[n / 3 + 1] - top, xs[n % 3 + 1] - left),
                  colorOf(zone == Zone.CENTRE ? Zone.INNER : zone));
            }
          }
          pen.draw(
              borders(frame, grid),
              Theme.MUTED,
              Theme.stroke(Math.min(1.2, side(frame, grid) / 12)));
          paintCentres(pen, frame, grid, Theme.INK);
        });
  }

  private static Color colorOf(Zone zone) {
    return Objects.requireNonNull(ZONE_COLORS.get(zone));
  }

  private static Shape borders(Picture.Frame frame, RegionGrid grid) {
    Path2D lines = new Path2D.Double();
    grid.rowCuts()
        .forEach(
            row ->
                lines.append(
                    new Line2D.Double(
                        frame.x(0), frame.y(row), frame.area().getMaxX(), frame.y(row)),
                    false));
    grid.columnCuts()
        .forEach(
            column ->
                lines.append(
                    new Line2D.Double(
                        frame.x(column), frame.y(0), frame.x(column), frame.area().getMaxY()),
                    false));
    return lines;
  }

  private static void paintCentres(Pen pen, Picture.Frame frame, RegionGrid grid, Color color) {
    double radius = Math.min(4.5, side(frame, grid) / 7);
    if (radius >= 0.6) { // any smaller, and they would only tint the picture
      grid.regions().forEach(region -> mark(pen, frame, region.centre(), radius, color));
    }
  }

  /** A dot, or a ring where pixels are so large that they show their numbers. */
  private static void mark(Pen pen, Picture.Frame frame, Pixel pixel, double radius, Color color) {
    double x = frame.x(pixel.column() + 0.5);
    double y = frame.y(pixel.row() + 0.5);
    if (frame.scale() >= 20) {
      double ring = 0.4 * frame.scale();
      pen.draw(
          new Ellipse2D.Double(x - ring, y - ring, 2 * ring, 2 * ring), color, Theme.stroke(3));
    } else {
      pen.dot(x, y, radius, color);
    }
  }

  /** The shorter side of an average region, on the sheet. */
  private static double side(Picture.Frame frame, RegionGrid grid) {
    return Math.min(
        frame.area().getHeight() / grid.count().rows(),
        frame.area().getWidth() / grid.count().columns());
  }
}
