package histeq.figure;

import histeq.internal.Require;
import histeq.internal.WholeFile;
import java.awt.Graphics2D;
import java.awt.RenderingHints;
import java.awt.image.BufferedImage;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Optional;

/** Something drawn. Figures are immutable, and nest in {@link Figures#row} and its kin. */
public abstract class Figure {

  Figure() {}

  /** The width it would like, in CSS pixels. */
  abstract double width();

  /** The height it needs at this width. */
  abstract double height(double width);

  abstract void paint(Pen pen, double width, double height);

  /** What the figure shows, for a reader who cannot see it. */
  public abstract String alt();

  /** The name given by {@link #named}. */
  public Optional<String> name() {
    return Optional.empty();
  }

  /** Sets the name of the PNG that {@code histeq figures} writes. It defaults to the cell's id. */
  public Figure named(String name) {
    if (!name.matches("[A-Za-z0-9][A-Za-z0-9_-]{0,79}")) {
      throw Require.refusal(
          "a figure's name", "up to 80 letters, digits, - and _", "'" + name + "'");
    }
    return new Captioned(this, "", name, alt());
  }

  /** Adds a title above. */
  public Figure titled(String title) {
    return new Captioned(this, title, name().orElse(null), title + ": " + alt());
  }

  /** Replaces the alt text, which is otherwise made from what is drawn. */
  public Figure described(String alt) {
    return new Captioned(this, "", name().orElse(null), alt);
  }

  /** The figure as a PNG file's bytes. They are the same on every run. */
  public byte[] png() {
    return Bitmaps.png(sheet());
  }

  /** With one pixel for each CSS pixel, where bytes matter more than sharpness. */
  final byte[] smallPng() {
    BufferedImage sheet = sheet();
    BufferedImage small =
        new BufferedImage(pageWidth(), sheet.getHeight() / Theme.SCALE, sheet.getType());
    Graphics2D graphics = small.createGraphics();
    graphics.setRenderingHint(
        RenderingHints.KEY_INTERPOLATION, RenderingHints.VALUE_INTERPOLATION_BILINEAR);
    graphics.drawImage(sheet, 0, 0, small.getWidth(), small.getHeight(), null);
    return Bitmaps.png(small);
  }

  private BufferedImage sheet() {
    double width = Math.ceil(width());
    double height = Math.ceil(height(width));
    BufferedImage sheet =
        new BufferedImage(
            Theme.SCALE * pageWidth(),
            Theme.SCALE * (int) (height + 2 * Theme.MARGIN),
            BufferedImage.TYPE_3BYTE_BGR);
    paint(Pen.on(sheet).at(Theme.MARGIN, Theme.MARGIN), width, height);
    return sheet;
  }

  public void save(String file) {
    save(Path.of(file));
  }

  /** Writes the figure as a PNG file. */
  public void save(Path file) {
    if (!file.toString().toLowerCase(Locale.ROOT).endsWith(".png")) {
      throw Require.refusal("a figure's file name", "one that ends in .png", file);
    }
    try {
      WholeFile.write(file, png());
    } catch (IOException e) {
      throw new UncheckedIOException(file + ": " + WholeFile.reason(e), e);
    }
  }

  /** The room on its left that a title should not be centred over. */
  double inset() {
    return 0;
  }

  /** The width on a page, margins included, in CSS pixels. */
  final int pageWidth() {
    return (int) (Math.ceil(width()) + 2 * Theme.MARGIN);
  }

  @Override
  public String toString() {
    return alt();
  }
}
