package histeq.internal.engine;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.function.IntUnaryOperator;

/**
 * The engine behind tiles, adaptive equalization and both kinds of CLAHE. The tricks: it works in
 * {@link Patch}es, within which the four transforms stay the same; and it holds the transforms of
 * only a slab of the image at a time.
 */
public final class Blender<T extends Plane<T>> {
  /** The table entries, or the pixels of regions that have no table, that a slab may hold. */
  private static final int SLAB = 1 << 23;

  private static final int PIXELS_PER_TASK = 1 << 15;

  private final CompletableFuture<T> result = new CompletableFuture<>();
  private final T image;
  private final Cuts rows;
  private final Cuts columns;
  private final RegionLookup.Maker maker;
  private final int regionArea;
  private final long entriesPerPixel;

  /** For one {@link #run} on an image. The cuts may reach past it. */
  public Blender(T image, Cuts rows, Cuts columns, RegionLookup.Maker maker) {
    this.image = image;
    this.rows = rows;
    this.columns = columns;
    this.maker = maker;
    regionArea = Math.multiplyExact(rows.length(0), columns.length(0));
    entriesPerPixel =
        2L * columns.count() * image.levels() <= SLAB
            ? RegionLookup.QUICKEST
            : RegionLookup.THRIFTY;
  }

  /** The result, in which a pixel that is not blended takes its own region's transform. */
  public T run(boolean blendsInner, boolean blendsOuter) {
    List<Run> across = Run.along(columns, image.columns(), Lines.MOST_COLUMNS, !blendsOuter);
    List<Run> down = Run.along(rows, image.rows(), Band.mostRows(image), !blendsOuter);
    // A region costs about as much as 64 entries, however small it is.
    long perRow = columns.count() * (64 + Math.min(image.levels(), entriesPerPixel * regionArea));
    int slabRows = (int) Math.max(2, SLAB / perRow);
    for (int from = 0; from < down.size(); ) {
      int first = down.get(from).before();
      int to = from;
      while (to < down.size() && down.get(to).after() < first + slabRows) {
        to++;
      }
      int last = down.get(to - 1).after();
      IntUnaryOperator[] lookups = new IntUnaryOperator[(last - first + 1) * columns.count()];
      Cores.inTurn(
          making(lookups, first),
          painting(down.subList(from, to), across, first, lookups, blendsInner, blendsOuter));
      from = to;
    }
    return result.join();
  }

  /** Makes the transforms, in reading order, from this row of regions on. */
  private Cores.Loop making(IntUnaryOperator[] lookups, int first) {
    int width = columns.count();
    return Cores.Loop.inParts(
        lookups.length,
        1 + PIXELS_PER_TASK / (256 + regionArea),
        (from, to) -> {
          if (from == 0 && !result.isDone()) {
            // Java clears a new array on one core, so the others count meanwhile.
            result.complete(image.blank(image.levels()));
          }
          for (int n = from; n < to; n++) {
            int i = first + n / width;
            int j = n % width;
            lookups[n] =
                maker.lookup(
                    rows.start(i),
                    columns.start(j),
                    rows.length(i),
                    columns.length(j),
                    entriesPerPixel);
          }
        });
  }

  private Cores.Loop painting(
      List<Run> down,
      List<Run> across,
      int first,
      IntUnaryOperator[] lookups,
      boolean inner,
      boolean outer) {
    int width = columns.count();
    return new Cores.Loop(
        down.size(),
        i -> {
          Run y = down.get(i);
          Band band = new Band(image, result.join(), y);
          int above = (y.before() - first) * width;
          int below = (y.after() - first) * width;
          for (Run x : across) {
            if ((y.outer() || x.outer()) ? outer : inner) {
              band.blend(
                  x,
                  lookups[above + x.before()],
                  lookups[above + x.after()],
                  lookups[below + x.before()],
                  lookups[below + x.after()]);
            } else {
              band.lookUp(x, lookups[(y.own() - first) * width + x.own()]);
            }
          }
        });
  }
}
