package histeq.image;

/** A method of enhancing contrast, with its settings: a small immutable value. */
public interface Enhancement {

  /** Does the whole image, fast. */
  GrayImage apply(GrayImage image);

  /**
   * Changes only the masked-in pixels. A global method also counts only those; a local one still
   * sees all of a pixel's neighbours.
   */
  default GrayImage apply(GrayImage image, Mask mask) {
    return mask.select(apply(image), image);
  }

  /** Does one pixel, slowly, and keeps every intermediate value. */
  Explanation explain(GrayImage image, int row, int column);
}
