package histeq.global;

import histeq.histogram.Histogram;
import histeq.histogram.Transform;
import histeq.image.Enhancement;
import histeq.image.Explanation;
import histeq.image.GrayImage;
import histeq.image.Mask;
import histeq.image.Pixel;

/**
 * A method in three steps: count the levels, make a table from the counts, look up every pixel.
 *
 * @param <E> its explanation
 */
public interface GlobalEnhancement<E extends Explanation> extends Enhancement {

  /** The table for an image with this histogram. */
  Transform transform(Histogram histogram);

  /** One entry of that table, worked out. */
  E explain(Histogram histogram, int level);

  @Override
  default E explain(GrayImage image, int row, int column) {
    return explain(Histogram.of(image), image.get(row, column));
  }

  /** Explains a masked-in pixel. The others do not change, and are refused. */
  default E explain(GrayImage image, Mask mask, int row, int column) {
    if (!mask.contains(row, column)) {
      throw new IllegalArgumentException(
          "pixel " + new Pixel(row, column) + " is outside the mask, so it keeps its level");
    }
    return explain(Histogram.of(image, mask), image.get(row, column));
  }

  @Override
  default GrayImage apply(GrayImage image) {
    return ByTable.apply(image, image.levels(), this::transform);
  }

  @Override
  default GrayImage apply(GrayImage image, Mask mask) {
    Histogram counted = mask.isEmpty() ? Histogram.of(image) : Histogram.of(image, mask);
    return mask.select(transform(counted).apply(image), image);
  }
}
