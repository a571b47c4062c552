package histeq.figure;

import histeq.global.Matching;
import histeq.histogram.Formula;
import histeq.image.ColorImage;
import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.internal.Require;
import java.util.Base64;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * Makes interactive figures. All but {@link #wipe} work in up to 256 levels, and each says so if it
 * had to reduce the image.
 */
public final class Explorers {
  private static final int SIDE = 640;
  private static final int WIPE_SIDE = 920;

  private Explorers() {}

  /** Point at a level to see its bar, its cumulative sum, its step and its pixels. */
  public static Explorer staircase(GrayImage image) {
    return staircase(image, Formula.ANCHORED);
  }

  /** The same with another formula than the anchored one. */
  public static Explorer staircase(GrayImage image, Formula formula) {
    return Explorer.fitted(
        "staircase", SIDE, side -> GlobalExplorers.staircase(Reduced.of(image, side), formula));
  }

  /** Step through the input levels as greedy and non-greedy fill a flat histogram. */
  public static Explorer matching(GrayImage image) {
    return matching(image, Matching.flatten(Math.min(256, image.levels())));
  }

  /** The same for the target of any matching. Its own mode plays no part. */
  public static Explorer matching(GrayImage image, Matching matching) {
    return Explorer.fitted(
        "matching",
        1,
        side ->
            GlobalExplorers.matching(
                Reduced.of(image, Integer.MAX_VALUE), matching.target(image.levels())));
  }

  /** Point at a pixel to see its four centres, weights and staircases. */
  public static Explorer quadrants(GrayImage image) {
    int side = Math.max(1, Math.min(64, Math.max(image.rows(), image.columns()) / 2));
    return quadrants(image, side, side);
  }

  /** The same, starting from regions of this size. */
  public static Explorer quadrants(GrayImage image, int rows, int columns) {
    Size region = new Size(rows, columns);
    return Explorer.fitted(
        "quadrants",
        (int) Math.min(SIDE, LocalExplorers.MOST_ACROSS * Math.sqrt((double) rows * columns)),
        side -> LocalExplorers.quadrants(Reduced.of(image, side), region));
  }

  /** Sliders for CLAHE's limit and region size. */
  public static Explorer clip(GrayImage image) {
    return Explorer.fitted("clip", SIDE, side -> LocalExplorers.clip(Reduced.of(image, side)));
  }

  /** Two images of one size, under a divider. */
  public static Explorer wipe(GrayImage before, GrayImage after) {
    return wipe("before", before, "after", after);
  }

  public static Explorer wipe(ColorImage before, ColorImage after) {
    return wipe("before", before, "after", after);
  }

  public static Explorer wipe(
      String leftTitle, GrayImage left, String rightTitle, GrayImage right) {
    return wipe(leftTitle, ColorImage.of(left), rightTitle, ColorImage.of(right));
  }

  /** Two images of one size under a divider, with titles of your choice. */
  public static Explorer wipe(
      String leftTitle, ColorImage left, String rightTitle, ColorImage right) {
    Require.same("the size of the second image", right.size(), left.size());
    Figure still = Figures.gallery(leftTitle, left).with(rightTitle, right);
    return Explorer.fitted(
        "wipe",
        WIPE_SIDE,
        side -> {
          Size size = Reduced.within(left.size(), side);
          List<String> pictures =
              Stream.of(left, right)
                  .map(
                      image ->
                          "data:image/png;base64,"
                              + Base64.getEncoder()
                                  .encodeToString(
                                      Bitmaps.png(
                                          Bitmaps.resample(image, size.rows(), size.columns()))))
                  .toList();
          return new Explorer.Content(
              Map.of(
                  "rows",
                  size.rows(),
                  "columns",
                  size.columns(),
                  "titles",
                  List.of(leftTitle, rightTitle),
                  "pictures",
                  pictures),
              still,
              Reduced.note(left.size(), size));
        });
  }
}
