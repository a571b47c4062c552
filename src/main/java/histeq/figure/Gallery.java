package histeq.figure;

import histeq.histogram.Histogram;
import histeq.image.ColorImage;
import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.internal.Require;
import histeq.internal.Text;
import java.awt.geom.Rectangle2D;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Images side by side, each over its histogram. The histograms share their axes. */
public final class Gallery extends Figure {
  private static final double ABOVE_HISTOGRAM = 12;

  private record Entry(String title, ColorImage image, Histogram histogram) {}

  private record Zoom(int top, int left, Size size) {
    ColorImage of(ColorImage image) {
      return image.reshaped(channel -> channel.crop(top, left, size.rows(), size.columns()));
    }
  }

  private final List<Entry> entries;
  private final int columns; // 0 leaves the choice to the gallery
  private final @Nullable Zoom zoom;

  Gallery() {
    this(List.of(), 0, null);
  }

  private Gallery(List<Entry> entries, int columns, @Nullable Zoom zoom) {
    this.entries = entries;
    this.columns = columns;
    this.zoom = zoom;
  }

  /** This gallery with one more image. */
  public Gallery with(String title, GrayImage image) {
    return with(title, ColorImage.of(image));
  }

  /** This gallery with one more image, over the histogram of its luma. */
  public Gallery with(String title, ColorImage image) {
    Entry entry = new Entry(title, image, Histogram.of(image.gray()));
    return new Gallery(Stream.concat(entries.stream(), Stream.of(entry)).toList(), columns, zoom);
  }

  /** This gallery with an image for each value. The value takes the place of %s in the title. */
  public <T> Gallery withEach(String title, List<T> values, Function<T, GrayImage> image) {
    Gallery gallery = this;
    for (T value : values) {
      gallery = gallery.with(title.replace("%s", String.valueOf(value)), image.apply(value));
    }
    return gallery;
  }

  /** Sets how many images stand in a row. */
  public Gallery columns(int count) {
    return new Gallery(entries, Require.between("the number of columns", count, 1, 6), zoom);
  }

  /**
   * Adds an enlargement under each image. It is centred on a place given as fractions of the height
   * and width, and spans the fraction {@code part} of the shorter side.
   */
  public Gallery zoom(double down, double across, double part) {
    Require.atLeast("the number of images to zoom into", entries.size(), 1);
    int rows = entries.stream().mapToInt(entry -> entry.image().size().rows()).min().orElseThrow();
    int width =
        entries.stream().mapToInt(entry -> entry.image().size().columns()).min().orElseThrow();
    int side = Math.max(1, (int) (Require.fraction("part", part) * Math.min(rows, width)));
    int top =
        Math.max(
            0, Math.min(rows - side, (int) (Require.fraction("down", down) * rows) - side / 2));
    int left =
        Math.max(
            0,
            Math.min(width - side, (int) (Require.fraction("across", across) * width) - side / 2));
    return new Gallery(entries, columns, new Zoom(top, left, new Size(side, side)));
  }

  @Override
  double width() {
    double widest =
        entries.stream().mapToDouble(entry -> new Picture(entry.image()).width()).max().orElse(0);
    return Math.min(
        Theme.PAGE_WIDTH,
        Axes.LEFT + columnCount() * (Math.max(300, widest) + Theme.GAP) - Theme.GAP);
  }

  @Override
  double height(double width) {
    return rows().stream()
            .mapToDouble(row -> rowHeight(row, cellWidth(width)) + Theme.GAP / 2)
            .sum()
        - Theme.GAP / 2
        + notes().height(width);
  }

  @Override
  void paint(Pen pen, double width, double height) {
    HistogramPlots plots = new HistogramPlots(entries.stream().map(Entry::histogram).toList());
    double cell = cellWidth(width);
    double top = 0;
    for (List<Entry> row : rows()) {
      double histogramTop = rowHeight(row, cell) - Axes.BELOW - histogramHeight(cell);
      for (int i = 0; i < row.size(); i++) {
        Entry entry = row.get(i);
        Pen here = pen.at(Axes.LEFT + i * (cell + Theme.GAP), top);
        here.centred(entry.title(), cell / 2, 11, cell + Theme.GAP / 2, Theme.TITLE, Theme.INK);
        paintPictures(
            here.at(0, Captioned.TITLE_HEIGHT), entry.image(), cell, pictureHeight(row, cell));
        plots
            .plot(entry.histogram(), entry.image().isGray() ? "level" : "luma level")
            .paint(
                here,
                new Rectangle2D.Double(0, histogramTop, cell, histogramHeight(cell)),
                true,
                i == 0);
      }
      top += rowHeight(row, cell) + Theme.GAP / 2;
    }
    notes().paint(pen.at(0, top), width, height - top);
  }

  private void paintPictures(Pen pen, ColorImage image, double cell, double pictureHeight) {
    Picture picture = new Picture(image);
    Picture.Frame frame = picture.frame(cell);
    picture.paint(pen, frame);
    if (zoom != null) {
      pen.outline(
          frame.box(zoom.top(), zoom.left(), zoom.size().rows(), zoom.size().columns()),
          Theme.ORANGE,
          1.6);
      double side = zoomSide(cell);
      Rectangle2D area = new Rectangle2D.Double((cell - side) / 2, pictureHeight + 8, side, side);
      new Picture(zoom.of(image)).paint(pen, new Picture.Frame(area, zoom.size()));
      pen.draw(area, Theme.ORANGE, Theme.stroke(2.5));
    }
  }

  private int columnCount() {
    int count = Require.atLeast("the number of images in a gallery", entries.size(), 1);
    return columns > 0 ? columns : count <= 5 ? count : count == 6 || count == 9 ? 3 : 4;
  }

  private List<List<Entry>> rows() {
    return Layout.inRows(entries, columnCount());
  }

  private double cellWidth(double width) {
    return Math.floor((width - Axes.LEFT + Theme.GAP) / columnCount() - Theme.GAP);
  }

  private double rowHeight(List<Entry> row, double cell) {
    return Captioned.TITLE_HEIGHT
        + pictureHeight(row, cell)
        + (zoom == null ? 0 : 8 + zoomSide(cell))
        + ABOVE_HISTOGRAM
        + histogramHeight(cell)
        + Axes.BELOW;
  }

  private static double pictureHeight(List<Entry> row, double cell) {
    return row.stream()
        .mapToDouble(entry -> new Picture(entry.image()).height(cell))
        .max()
        .orElseThrow();
  }

  private static double zoomSide(double cell) {
    return Math.min(cell, 300);
  }

  private static double histogramHeight(double cell) {
    return Math.floor(Math.min(130, 0.5 * cell));
  }

  private Lines notes() {
    return new Lines(
        Theme.SMALL,
        entries.stream()
            .flatMap(
                entry ->
                    new Picture(entry.image())
                        .darkness().stream().map(note -> entry.title() + ": " + note))
            .limit(1)
            .toList());
  }

  @Override
  public String alt() {
    return entries.stream()
        .map(
            entry ->
                entry.title()
                    + " (levels "
                    + entry.histogram().lowest()
                    + " to "
                    + entry.histogram().highest()
                    + ")")
        .collect(
            Collectors.joining(
                "; ", Text.count(entries.size(), "image") + ", each over its histogram: ", "."));
  }
}
