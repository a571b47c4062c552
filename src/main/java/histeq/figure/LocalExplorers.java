package histeq.figure;

import histeq.histogram.ClipLimit;
import histeq.histogram.Formula;
import histeq.histogram.Histogram;
import histeq.histogram.Transform;
import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.local.AdaptiveEqualization;
import histeq.local.Blend;
import histeq.local.Quadrant;
import histeq.local.Region;
import histeq.local.RegionGrid;
import histeq.local.Zone;
import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/** The data behind the quadrants and clip explorers: each grid's geometry, and its tables. */
final class LocalExplorers {
  /** The tables of about this many regions, squared, are as much as one slider stop may take. */
  static final int MOST_ACROSS = 33;

  private static final List<Double> LIMITS = List.of(1.0, 1.5, 2.0, 3.0, 5.0, 10.0, 0.0);

  private LocalExplorers() {}

  /** A row or a column among the centres. The later centre's weight is way/whole. */
  record Place(
      int own,
      int before,
      int after,
      long way,
      long whole,
      boolean outer,
      boolean centre,
      boolean back) {}

  record Grid(
      String name,
      List<Integer> rowCuts,
      List<Integer> columnCuts,
      List<Integer> rowCentres,
      List<Integer> columnCentres,
      List<Place> down,
      List<Place> across) {}

  static Explorer.Content quadrants(Reduced reduced, Size region) {
    GrayImage image = reduced.shown();
    List<Size> sizes =
        DoubleStream.of(0.25, 0.5, 0.75, 1, 1.5, 2)
            .mapToObj(
                scale -> new Size(scaled(region.rows(), scale), scaled(region.columns(), scale)))
            .filter(
                size ->
                    size.equals(region)
                        || method(size).gridOf(image).count().area() <= MOST_ACROSS * MOST_ACROSS)
            .distinct()
            .toList();
    Blend first =
        method(region).explain(image, (int) (0.45 * image.rows()), (int) (0.43 * image.columns()));
    return new Explorer.Content(QuadrantDiagram.withStaircases(first), reduced.note())
        .with("image", reduced.data())
        .with("first", sizes.indexOf(region))
        .with("grids", each(sizes, size -> grid(image, size)))
        .with("tables", each(sizes, size -> tables(method(size), image)));
  }

  private static int scaled(int side, double scale) {
    return (int) Math.ceil(scale * side);
  }

  static Explorer.Content clip(Reduced reduced) {
    GrayImage image = reduced.shown();
    int smallest = Math.max(1, Math.min(32, Math.max(image.rows(), image.columns()) / 8));
    List<Size> sizes = each(List.of(1, 2, 4, 8), n -> new Size(n * smallest, n * smallest));
    List<List<Histogram>> histograms =
        each(
            sizes,
            size -> each(method(size).gridOf(image).regions(), region -> region.histogram(image)));
    List<List<List<Histogram>>> clipped = byLimit(histograms, ClipLimit::apply);
    AdaptiveEqualization second = method(sizes.get(1));
    Gallery still =
        Figures.gallery()
            .withEach("limit %s", List.of(2, 5), limit -> second.withClip(limit).apply(image))
            .with("limit off", second.withClip(0).apply(image));
    return new Explorer.Content(still, reduced.note())
        .with("image", reduced.data())
        .with("limits", LIMITS)
        .with("grids", each(sizes, size -> grid(image, size)))
        .with("counts", each(histograms, regions -> each(regions, Histogram::counts)))
        .with(
            "caps",
            byLimit(histograms, (c, h) -> List.of(c.cap(h.total(), h.levels()), c.excess(h))))
        .with("clipped", eachOfAll(clipped, Histogram::counts))
        .with("tables", eachOfAll(clipped, h -> Formula.TEXTBOOK.transform(h).toArray()));
  }

  private static <T> List<List<List<T>>> eachOfAll(
      List<List<List<Histogram>>> bySize, Function<Histogram, T> value) {
    return each(bySize, byLimit -> each(byLimit, regions -> each(regions, value)));
  }

  /** A value for each size, limit and region. */
  private static <T> List<List<List<T>>> byLimit(
      List<List<Histogram>> histograms, BiFunction<ClipLimit, Histogram, T> value) {
    return each(
        histograms,
        regions -> each(LIMITS, c -> each(regions, h -> value.apply(ClipLimit.of(c), h))));
  }

  private static <T, R> List<R> each(List<T> items, Function<T, R> value) {
    return items.stream().map(value).toList();
  }

  private static AdaptiveEqualization method(Size region) {
    return AdaptiveEqualization.regions(region.rows(), region.columns());
  }

  private static List<int[]> tables(AdaptiveEqualization method, GrayImage image) {
    return method.transforms(image).stream().map(Transform::toArray).toList();
  }

  /** The axes are cut on their own, so each is read from a grid that is one pixel wide. */
  private static Grid grid(GrayImage image, Size region) {
    RegionGrid down = RegionGrid.bySize(new Size(image.rows(), 1), region.rows(), 1);
    RegionGrid across = RegionGrid.bySize(new Size(image.columns(), 1), region.columns(), 1);
    return new Grid(
        region.toString(),
        down.rowCuts(),
        across.rowCuts(),
        GridMaps.centres(down.rowCuts()),
        GridMaps.centres(across.rowCuts()),
        places(down),
        places(across));
  }

  private static List<Place> places(RegionGrid axis) {
    List<Region> parts = axis.regions();
    return IntStream.range(0, axis.size().rows())
        .mapToObj(position -> axis.around(position, 0))
        .map(
            around ->
                new Place(
                    parts.indexOf(around.own()),
                    parts.indexOf(around.regions().get(0)),
                    parts.indexOf(around.regions().get(1)),
                    around.b().numerator(),
                    around.b().denominator(),
                    around.zone() == Zone.EDGE,
                    around.zone() == Zone.CENTRE,
                    around.quadrant() == Quadrant.UPPER_RIGHT))
        .toList();
  }
}
