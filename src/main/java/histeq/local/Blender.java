package histeq.local;

import histeq.image.GrayImage;
import histeq.internal.Cores;
import histeq.internal.Raw;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntUnaryOperator;

/**
 * The engine behind tiles, adaptive equalization and both kinds of CLAHE. The tricks: it works in
 * {@link Patch}es, within which the four transforms stay the same; and it holds the transforms of
 * only a slab of the image at a time.
 */
final class Blender {
  /** The table entries, or the pixels of regions that have no table, that a slab may hold. */
  private static final int SLAB = 1 << 23;

  private static final int PIXELS_PER_TASK = 1 << 15;

  private final GrayImage image;
  private final CompletableFuture<GrayImage> result;
  private final RegionGrid grid;
  private final RegionRule rule;
  private final boolean blendsInner;
  private final boolean blendsOuter;
  private final long entriesPerPixel;

  private Blender(
      GrayImage image, RegionGrid grid, RegionRule rule, boolean blendsInner, boolean blendsOuter) {
    this.image = image;
    this.grid = grid;
    this.rule = rule;
    this.blendsInner = blendsInner;
    this.blendsOuter = blendsOuter;
    entriesPerPixel =
        2L * grid.columns.count() * image.levels() <= SLAB
            ? RegionLookup.QUICKEST
            : RegionLookup.THRIFTY;
    result = new CompletableFuture<>();
  }

  /** The grid may be larger than the image. */
  static GrayImage blend(GrayImage image, RegionGrid grid, RegionRule rule, Border border) {
    return new Blender(image, grid, rule, true, border == Border.FULL).run();
  }

  static GrayImage tiles(GrayImage image, RegionGrid grid, RegionRule rule) {
    return new Blender(image, grid, rule, false, false).run();
  }

  private GrayImage run() {
    List<Run> across = Run.along(grid.columns, image.columns(), Patch.MOST_COLUMNS, !blendsOuter);
    List<Run> down = Run.along(grid.rows, image.rows(), Patch.mostRows(image), !blendsOuter);
    // A region costs about as much as 64 entries, however small it is.
    long perRow =
        grid.columns.count()
            * (64 + Math.min(image.levels(), entriesPerPixel * grid.region(0, 0).size().area()));
    int slabRows = (int) Math.max(2, SLAB / perRow);
    for (int from = 0; from < down.size(); ) {
      int first = down.get(from).before();
      int to = from;
      while (to < down.size() && down.get(to).after() < first + slabRows) {
        to++;
      }
      paint(down.subList(from, to), across, first, lookups(first, down.get(to - 1).after()));
      from = to;
    }
    return result.join();
  }

  /** The transforms of these rows of regions, in reading order. */
  private IntUnaryOperator[] lookups(int first, int last) {
    int width = grid.columns.count();
    IntUnaryOperator[] lookups = new IntUnaryOperator[(last - first + 1) * width];
    Cores.inParts(
        lookups.length,
        1 + PIXELS_PER_TASK / (256 + grid.region(0, 0).size().area()),
        (from, to) -> {
          if (from == 0 && !result.isDone()) {
            // Java clears a new array on one core, so the others count meanwhile.
            result.complete(Raw.blank(image, image.levels()));
          }
          for (int n = from; n < to; n++) {
            lookups[n] =
                RegionLookup.of(
                    image, grid.region(first + n / width, n % width), rule, entriesPerPixel);
          }
        });
    return lookups;
  }

  private void paint(List<Run> down, List<Run> across, int first, IntUnaryOperator[] lookups) {
    int width = grid.columns.count();
    Cores.each(
        down.size(),
        i -> {
          Run y = down.get(i);
          Patch patch = new Patch(image, result.join(), y);
          int above = (y.before() - first) * width;
          int below = (y.after() - first) * width;
          for (Run x : across) {
            if ((y.outer() || x.outer()) ? blendsOuter : blendsInner) {
              patch.blend(
                  x,
                  lookups[above + x.before()],
                  lookups[above + x.after()],
                  lookups[below + x.before()],
                  lookups[below + x.after()]);
            } else {
              patch.lookUp(x, lookups[(y.own() - first) * width + x.own()]);
            }
          }
        });
  }
}
