package histeq.figure;

import histeq.histogram.ClipLimit;
import histeq.histogram.Histogram;
import histeq.image.GrayImage;
import histeq.image.Pixel;
import histeq.local.Neighbourhood;
import histeq.local.RegionGrid;
import histeq.local.SlidingEqualization;

/** Diagrams of the local methods, drawn from the library's own geometry. */
public final class Diagrams {
  private Diagrams() {}

  /** The regions and their centres, on the image. */
  public static Figure grid(GrayImage image, RegionGrid grid) {
    return GridMaps.grid(image, grid);
  }

  /** One pixel and the region that holds it. */
  public static Figure pixel(GrayImage image, RegionGrid grid, int row, int column) {
    return GridMaps.pixel(image, grid, new Pixel(row, column));
  }

  /** Each region's staircase and histogram, for up to 6x6 regions. */
  public static Figure regions(GrayImage image, RegionGrid grid) {
    return new RegionPanels(image, grid);
  }

  /** Which pixels are centres, inner, on an edge or in a corner. */
  public static Figure zones(RegionGrid grid) {
    return GridMaps.zones(grid);
  }

  /** A pixel among its four centres, with a, b and the weights. Its own region is shaded. */
  public static Figure quadrant(RegionGrid grid, int row, int column) {
    return quadrant(grid.around(row, column));
  }

  public static Figure quadrant(Neighbourhood around) {
    return new QuadrantDiagram(around);
  }

  /** The weight of the region in row i and column j of the grid, as a surface. */
  public static Figure weight(RegionGrid grid, int i, int j) {
    return new WeightSurface(grid, i, j);
  }

  /** A pixel's window, with any padding. A small one marks the pixels that the rank counts. */
  public static Figure window(GrayImage image, SlidingEqualization method, int row, int column) {
    return WindowMap.of(image, method, new Pixel(row, column));
  }

  /** What a limit cuts from a histogram, and where it gives it back. */
  public static Figure clipped(Histogram histogram, ClipLimit limit) {
    return ClipPlots.of(histogram, limit);
  }
}
