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
    GrayImage padded = padded(image);
    return GrayImage.fromRows(
        image.size(), image.levels(), new Blender(padded, tiles(padded), rule(image), Border.FULL));
  }

  @Override
  public Blend explain(GrayImage image, int row, int column) {
    image.size().index(row, column);
    GrayImage padded = padded(image);
    return Blend.of(padded, tiles(padded).around(row, column), rule(image));
  }

  /** If either side does not divide, both grow: one that did divide gains a pixel per tile. */
  private GrayImage padded(GrayImage image) {
    int restRows = image.rows() % grid.rows();
    int restColumns = image.columns() % grid.columns();
    if (restRows == 0 && restColumns == 0) {
      return image;
    }
    Size size =
        new Size(
            image.rows() + grid.rows() - restRows, image.columns() + grid.columns() - restColumns);
    return GrayImage.generate(size, image.levels(), (r, c) -> Padding.REFLECT.level(image, r, c));
  }

  private RegionGrid tiles(GrayImage padded) {
    return new RegionGrid(
        padded.size(),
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
