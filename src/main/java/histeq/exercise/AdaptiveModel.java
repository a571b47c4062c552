package histeq.exercise;

import histeq.image.Pixel;
import histeq.image.Size;
import histeq.local.RegionGrid;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;

/** The adaptive assignment on plain arrays, done right or with some known mistakes. */
record AdaptiveModel(Set<Mistake> made, boolean tiesUp) {

  int[] transform(int[][] image) {
    return transform(image, 0, image.length, 0, image[0].length);
  }

  private int[] transform(int[][] image, int top, int bottom, int left, int right) {
    long[] counts = new long[256];
    for (int row = top; row < bottom; row++) {
      for (int column = left; column < right; column++) {
        counts[image[row][column]]++;
      }
    }
    long black = made.contains(Mistake.FORGETS_BLACK) ? 0 : counts[0];
    long spread =
        Arrays.stream(counts).sum() - (made.contains(Mistake.HALF_FORGETS_BLACK) ? 0 : black);
    int[] table = new int[256];
    long sum = 0;
    for (int k = 0; k < 256; k++) {
      long part = sum + (made.contains(Mistake.EXCLUSIVE_SUM) ? 0 : counts[k]) - black;
      sum += counts[k];
      table[k] = spread > 0 ? level(part, spread) : made.contains(Mistake.DIVIDES_BY_ZERO) ? 0 : k;
    }
    return table;
  }

  private int level(long part, long spread) {
    long white = made.contains(Mistake.USES_L) ? 256 : 255;
    if (made.contains(Mistake.DIVIDES_FIRST)) {
      return (int) (white * (part / spread));
    }
    long product = made.contains(Mistake.OVERFLOWS) ? (int) (white * part) : white * part;
    return rounded((double) product / spread, Mistake.TRUNCATES);
  }

  private int rounded(double value, Mistake truncating) {
    double nudged = value + (tiesUp ? 1e-9 : -1e-9);
    return made.contains(truncating) ? (int) nudged : (int) Math.round(nudged);
  }

  int[][] equalize(int[][] image) {
    int[] table = transform(image);
    return Arrays.stream(image)
        .map(row -> Arrays.stream(row).map(k -> table[k]).toArray())
        .toArray(int[][]::new);
  }

  private RegionGrid grid(int[][] image, Size region) {
    Size size = made.contains(Mistake.SWAPS_SIDES) ? region.transposed() : region;
    return RegionGrid.bySize(new Size(image.length, image[0].length), size.rows(), size.columns());
  }

  private int[][][] tables(int[][] image, RegionGrid grid) {
    List<Integer> ys = grid.rowCuts();
    List<Integer> xs = grid.columnCuts();
    return IntStream.range(0, ys.size() - 1)
        .mapToObj(
            i ->
                IntStream.range(0, xs.size() - 1)
                    .mapToObj(
                        j -> transform(image, ys.get(i), ys.get(i + 1), xs.get(j), xs.get(j + 1)))
                    .toArray(int[][]::new))
        .toArray(int[][][]::new);
  }

  Map<List<Integer>, int[]> regionTransforms(int[][] image, Size region) {
    RegionGrid grid = grid(image, region);
    int[][][] tables = tables(image, grid);
    Map<List<Integer>, int[]> byName = new HashMap<>();
    for (int i = 0; i < tables.length; i++) {
      for (int j = 0; j < tables[i].length; j++) {
        Pixel key =
            made.contains(Mistake.NUMBERS_REGIONS) ? new Pixel(i, j) : grid.region(i, j).name();
        byName.put(
            made.contains(Mistake.SWAPS_KEYS)
                ? List.of(key.column(), key.row())
                : List.of(key.row(), key.column()),
            tables[i][j]);
      }
    }
    return byName;
  }

  /** A row or a column: its own region, and its place between two centres. */
  private record Place(int own, int before, int after, double weight, boolean outer) {}

  private List<Place> places(List<Integer> cuts) {
    int last = cuts.size() - 2;
    int[] centres =
        IntStream.rangeClosed(0, last)
            .map(
                i ->
                    cuts.get(i)
                        + (made.contains(Mistake.USES_CORNERS)
                            ? 0
                            : (cuts.get(i + 1) - cuts.get(i)) / 2))
            .toArray();
    return IntStream.range(0, cuts.get(last + 1)).mapToObj(at -> place(at, cuts, centres)).toList();
  }

  private Place place(int at, List<Integer> cuts, int[] centres) {
    int last = centres.length - 1;
    int before =
        Math.max(
            0,
            Math.min(
                last - 1, (int) Arrays.stream(centres).filter(centre -> centre <= at).count() - 1));
    int after = Math.min(last, before + 1);
    double weight =
        last == 0 ? 0 : (double) (at - centres[before]) / (centres[after] - centres[before]);
    weight = made.contains(Mistake.EXTRAPOLATES) ? weight : Math.max(0, Math.min(1, weight));
    return new Place(
        (int) cuts.stream().filter(cut -> cut <= at).count() - 1,
        before,
        after,
        made.contains(Mistake.WHOLE_WEIGHTS) ? (int) weight : weight,
        at < centres[0] || at > centres[last]);
  }

  /** Blends inner pixels, outer ones, both or neither. The rest use their own region. */
  int[][] blend(int[][] image, Size region, boolean inner, boolean outer) {
    RegionGrid grid = grid(image, region);
    int[][][] tables = tables(image, grid);
    List<Place> down = places(grid.rowCuts());
    List<Place> across = places(grid.columnCuts());
    int[][] result = new int[image.length][image[0].length];
    for (int row = 0; row < image.length; row++) {
      for (int column = 0; column < image[0].length; column++) {
        Place y = down.get(row);
        Place x = across.get(column);
        int v = image[row][column];
        result[row][column] =
            ((y.outer() || x.outer()) ? outer : inner)
                ? blend(tables, y, x, v)
                : tables[y.own()][x.own()][v];
      }
    }
    return result;
  }

  private int blend(int[][][] tables, Place y, Place x, int v) {
    double a = (made.contains(Mistake.SWAPS_A_AND_B) ? y : x).weight();
    double b = (made.contains(Mistake.SWAPS_A_AND_B) ? x : y).weight();
    return rounded(
        (1 - b)
                * ((1 - a) * tables[y.before()][x.before()][v]
                    + a * tables[y.before()][x.after()][v])
            + b
                * ((1 - a) * tables[y.after()][x.before()][v]
                    + a * tables[y.after()][x.after()][v]),
        Mistake.TRUNCATES_BLEND);
  }
}
