package histeq.figure;

import histeq.histogram.Histogram;
import histeq.image.ColorImage;
import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.internal.Text;
import java.awt.Color;
import java.awt.geom.Rectangle2D;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** An image, perhaps with something drawn over it. A tiny one shows its levels as numbers. */
final class Picture extends Figure {
  private static final double MAX_HEIGHT = 400;
  private static final double NUMBER_CELL = 48;
  private static final int TINY = 16;

  /** Where an image of this size lies on the sheet. Whole coordinates are the pixels' corners. */
  record Frame(Rectangle2D area, Size size) {
    double x(double column) {
      return area.getX() + column * scale();
    }

    double y(double row) {
      return area.getY() + row * scale();
    }

    double scale() {
      return area.getWidth() / size.columns();
    }

    Rectangle2D box(double top, double left, double rows, double columns) {
      return new Rectangle2D.Double(x(left), y(top), columns * scale(), rows * scale());
    }
  }

  private final ColorImage image;

  Picture(ColorImage image) {
    this.image = image;
  }

  Picture(GrayImage image) {
    this(ColorImage.of(image));
  }

  @Override
  double width() {
    Size size = image.size();
    double scale =
        isTiny() ? NUMBER_CELL : Math.min(MAX_HEIGHT / size.rows(), 640.0 / size.columns());
    return Math.max(NUMBER_CELL, scale * size.columns());
  }

  @Override
  double height(double width) {
    return frame(width).area().getHeight();
  }

  /** Centred, and as large as the width allows. */
  Frame frame(double width) {
    Size size = image.size();
    double tallest = isTiny() ? NUMBER_CELL * size.rows() : MAX_HEIGHT;
    double scale = Math.min(width / size.columns(), tallest / size.rows());
    double used = scale * size.columns();
    return new Frame(
        new Rectangle2D.Double((width - used) / 2, 0, used, scale * size.rows()), size);
  }

  @Override
  void paint(Pen pen, double width, double height) {
    paint(pen, frame(width));
  }

  void paint(Pen pen, Frame frame) {
    Rectangle2D area = frame.area();
    pen.pixels(
        Bitmaps.resample(image, onScreen(area.getHeight()), onScreen(area.getWidth())),
        area.getX(),
        area.getY());
    pen.draw(area, Theme.MUTED, Theme.stroke(0.5));
    if (isTiny() && image.isGray() && frame.scale() >= 20) {
      paintNumbers(pen, frame, image.gray());
    }
  }

  private static void paintNumbers(Pen pen, Frame frame, GrayImage gray) {
    for (int row = 0; row < gray.rows(); row++) {
      for (int column = 0; column < gray.columns(); column++) {
        int level = gray.get(row, column);
        pen.draw(
            frame.box(row, column, 1, 1), Theme.translucent(Color.GRAY, 0.6), Theme.stroke(0.5));
        pen.centred(
            Integer.toString(level),
            frame.x(column + 0.5),
            frame.y(row + 0.5),
            frame.scale() - 5,
            Theme.STRONG,
            level < 0.47 * gray.levels() ? Color.WHITE : Color.BLACK);
      }
    }
  }

  /** What a viewer should know so as not to be misled by the picture. */
  List<String> notes() {
    List<String> notes = new ArrayList<>();
    if (Math.max(image.size().rows(), image.size().columns()) > 2048) {
      notes.add("A reduced preview. The image is still " + image.size() + ".");
    }
    darkness().ifPresent(notes::add);
    return notes;
  }

  /** Why a deep image that uses only its lowest levels looks black. */
  Optional<String> darkness() {
    int highest = image.levels() > 256 ? Histogram.of(image.gray()).highest() : image.levels();
    return highest >= image.levels() / 8
        ? Optional.empty()
        : Optional.of(
            "It looks black because its highest level is "
                + Text.count(highest)
                + ", and white is "
                + Text.count(image.levels() - 1)
                + ".");
  }

  private boolean isTiny() {
    return image.size().rows() <= TINY && image.size().columns() <= TINY;
  }

  private static int onScreen(double length) {
    return Math.max(1, (int) Math.round(length * Theme.SCALE));
  }

  @Override
  public String alt() {
    if (isTiny() && image.isGray()) {
      return "A "
          + image.size()
          + " image with the rows "
          + Arrays.deepToString(image.gray().toArray())
          + ".";
    }
    Histogram histogram = Histogram.of(image.gray());
    return "A "
        + image.size()
        + (image.isGray() ? " gray" : " colour")
        + " image with levels "
        + histogram.lowest()
        + " to "
        + histogram.highest()
        + ".";
  }
}
