package histeq.local;

import histeq.histogram.Fraction;
import histeq.image.GrayImage;
import java.util.TreeMap;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;

/**
 * The blending loop behind adaptive equalization and both kinds of CLAHE. The tricks: a and b are
 * worked out once for each column and row, and only the two rows of regions around the current row
 * have their transforms in memory.
 */
final class Blender implements GrayImage.RowFiller {
  private final GrayImage image;
  private final RegionGrid grid;
  private final RegionRule rule;
  private final Border border;
  private final Place[] columns;
  private final TreeMap<Integer, IntUnaryOperator[]> lookups = new TreeMap<>();

  /** What a row or a column contributes to the formula. */
  private record Place(int before, int after, int own, boolean outer, long way, long whole) {
    static Place of(Cuts cuts, int position) {
      Fraction weight = cuts.span(position, false).weight();
      return new Place(
          cuts.before(position),
          cuts.after(position),
          cuts.partOf(position),
          cuts.isOuter(position),
          weight.numerator(),
          weight.denominator());
    }
  }

  Blender(GrayImage image, RegionGrid grid, RegionRule rule, Border border) {
    this.image = image;
    this.grid = grid;
    this.rule = rule;
    this.border = border;
    columns =
        IntStream.range(0, image.columns())
            .mapToObj(x -> Place.of(grid.columns, x))
            .toArray(Place[]::new);
  }

  @Override
  public void fill(int row, int[] values) {
    Place y = Place.of(grid.rows, row);
    lookups.headMap(y.before()).clear();
    IntUnaryOperator[] above = lookupsOfRow(y.before());
    IntUnaryOperator[] below = lookupsOfRow(y.after());
    IntUnaryOperator[] own = lookupsOfRow(y.own());
    for (int column = 0; column < values.length; column++) {
      Place x = columns[column];
      int v = image.get(row, column);
      if (border == Border.OWN_REGION && (y.outer() || x.outer())) {
        values[column] = own[x.own()].applyAsInt(v);
      } else {
        long sum = (y.whole() - y.way()) * across(above, x, v) + y.way() * across(below, x, v);
        values[column] = new Fraction(sum, y.whole() * x.whole()).round();
      }
    }
  }

  private static long across(IntUnaryOperator[] row, Place x, int v) {
    return (x.whole() - x.way()) * row[x.before()].applyAsInt(v)
        + x.way() * row[x.after()].applyAsInt(v);
  }

  private IntUnaryOperator[] lookupsOfRow(int i) {
    return lookups.computeIfAbsent(
        i,
        key ->
            IntStream.range(0, grid.columns.count())
                .mapToObj(j -> rule.lookup(grid.region(i, j).of(image)))
                .toArray(IntUnaryOperator[]::new));
  }
}
