package histeq.figure;

import java.awt.Font;
import java.util.List;

/** Centred lines of text: a note under a picture, or a sum worked out. */
final class Lines extends Figure {
  private final Font font;
  private final List<String> lines;

  Lines(Font font, List<String> lines) {
    this.font = font;
    this.lines = List.copyOf(lines);
  }

  @Override
  double width() {
    return Math.min(
        Theme.PAGE_WIDTH,
        lines.stream().mapToDouble(line -> Pen.width(line, font)).max().orElse(0));
  }

  @Override
  double height(double width) {
    return lines.size() * spacing();
  }

  @Override
  void paint(Pen pen, double width, double height) {
    for (int i = 0; i < lines.size(); i++) {
      pen.centred(lines.get(i), width / 2, (i + 0.4) * spacing(), width, font, Theme.INK);
    }
  }

  private double spacing() {
    return 1.45 * font.getSize2D();
  }

  @Override
  public String alt() {
    return String.join(" ", lines);
  }
}
