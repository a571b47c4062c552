package histeq.figure;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** Another figure with a title, a name or alt text of its own. */
final class Captioned extends Figure {
  static final double TITLE_HEIGHT = 30;

  private final Figure content;
  private final String title;
  private final @Nullable String name;
  private final String alt;

  Captioned(Figure content, String title, @Nullable String name, String alt) {
    this.content = content;
    this.title = title;
    this.name = name;
    this.alt = alt;
  }

  @Override
  double width() {
    return Math.max(content.width(), Math.min(Theme.PAGE_WIDTH, Pen.width(title, Theme.TITLE)));
  }

  @Override
  double height(double width) {
    return top() + content.height(width);
  }

  @Override
  void paint(Pen pen, double width, double height) {
    double inset = Math.max(0, Math.min(content.inset(), width - Pen.width(title, Theme.TITLE)));
    pen.centred(title, (width + inset) / 2, 11, width, Theme.TITLE, Theme.INK);
    content.paint(pen.at(0, top()), width, height - top());
  }

  private double top() {
    return title.isEmpty() ? 0 : TITLE_HEIGHT;
  }

  @Override
  public Optional<String> name() {
    return Optional.ofNullable(name);
  }

  @Override
  public String alt() {
    return alt;
  }
}
