package histeq.figure;

import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.internal.Text;
import java.util.Map;
import java.util.TreeMap;

/**
 * An image cut down to what an explorer can carry.
 *
 * @param whole at its own size, in at most 256 levels
 * @param shown the same within the explorer's longest side
 * @param note what was lost, for the reader; empty if nothing was
 */
record Reduced(GrayImage whole, GrayImage shown, String note) {
  static Reduced of(GrayImage image, int side) {
    GrayImage whole = image.withLevels(Math.min(256, image.levels()));
    Size size = within(image.size(), side);
    String depth =
        image.levels() > 256
            ? " Reduced from " + Text.count(image.levels()) + " levels to 256."
            : "";
    return new Reduced(
        whole,
        size.equals(whole.size()) ? whole : whole.resized(size.rows(), size.columns()),
        (note(image.size(), size) + depth).strip());
  }

  static Size within(Size size, int side) {
    double scale = Math.min(1, (double) side / Math.max(size.rows(), size.columns()));
    return new Size(
        Math.max(1, (int) Math.round(scale * size.rows())),
        Math.max(1, (int) Math.round(scale * size.columns())));
  }

  static String note(Size whole, Size shown) {
    return whole.equals(shown) ? "" : "Reduced from " + whole + " pixels to " + shown + ".";
  }

  /** As the scripts' {@code picture} takes it. */
  Map<String, Object> data() {
    return new TreeMap<>(
        Map.of(
            "rows",
            shown.rows(),
            "columns",
            shown.columns(),
            "levels",
            shown.levels(),
            "pixels",
            shown.toArray()));
  }
}
