package histeq.local;

import histeq.histogram.ClipLimit;
import histeq.histogram.Formula;
import histeq.image.Enhancement;
import histeq.image.GrayImage;
import histeq.image.Padding;
import histeq.image.Size;
import histeq.internal.Require;
import histeq.internal.Text;

/**
 * CLAHE as {@code cv::CLAHE} does it, in exact arithmetic. It blends as {@link
 * AdaptiveEqualization} does, but pads the image until the grid divides it, has centres at exactly
 * half a tile, gives the excess back in its own way, and always counts per level.
 */
public record OpenCvClahe(Size grid, double clip) implements Enhancement {

  /** Refuses a negative limit, and a grid so fine that its padding would not fit in memory. */
  public OpenCvClahe {
    Require.notNegative("the clip limit", clip);
    Require.between("the grid's rows", grid.rows(), 1, 4096);
    Require.between("the grid's columns", grid.columns(), 1, 4096);
  }

  /** Note the order: OpenCV's own {@code tileGridSize} gives the columns first. */
  public static OpenCvClahe of(int gridRows, int gridColumns, double clip) {
    return new OpenCvClahe(new Size(gridRows, gridColumns), clip);
  }

  @Override
  public GrayImage apply(GrayImage image) {
    return Blender.blend(image, tiles(image), rule(image), Border.FULL);
  }

  @Override
  public Blend explain(GrayImage image, int row, int column) {
    image.size().index(row, column);
    RegionGrid tiles = tiles(image);
    GrayImage padded =
        GrayImage.generate(
            tiles.size(), image.levels(), (r, c) -> Padding.REFLECT.level(image, r, c));
    return Blend.of(padded, tiles.around(row, column), rule(image));
  }

  /** If either side does not divide, both grow: one that did divide gains a pixel per tile. */
  private RegionGrid tiles(GrayImage image) {
    int restRows = image.rows() % grid.rows();
    int restColumns = image.columns() % grid.columns();
    Size padded =
        restRows == 0 && restColumns == 0
            ? image.size()
            : new Size(
                image.rows() + grid.rows() - restRows,
                image.columns() + grid.columns() - restColumns);
    return new RegionGrid(
        padded,
        Cuts.into(grid.rows(), padded.rows()).likeOpenCv(),
        Cuts.into(grid.columns(), padded.columns()).likeOpenCv());
  }

  private RegionRule rule(GrayImage image) {
    return new RegionRule(Formula.TEXTBOOK, ClipLimit.openCv(clip), Bins.perLevel(image.levels()));
  }

  @Override
  public String toString() {
    return "clahe-opencv (grid " + grid + ", clip " + Text.number(clip, 3) + ")";
  }
}
