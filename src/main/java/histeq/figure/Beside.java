package histeq.figure;

import histeq.internal.Require;

/** Two figures of unequal widths across the page. Each keeps its own height. */
final class Beside extends Figure {
  private final double share;
  private final Figure left;
  private final Figure right;

  Beside(double share, Figure left, Figure right) {
    if (!(share >= 0.2 && share <= 0.8)) {
      throw Require.refusal("the first figure's share", "from 0.2 to 0.8", share);
    }
    this.share = share;
    this.left = left;
    this.right = right;
  }

  @Override
  double width() {
    return Theme.PAGE_WIDTH;
  }

  @Override
  double height(double width) {
    return Math.max(
        left.height(leftWidth(width)), right.height(width - Theme.GAP - leftWidth(width)));
  }

  @Override
  void paint(Pen pen, double width, double height) {
    double first = leftWidth(width);
    double second = width - Theme.GAP - first;
    left.paint(pen, first, left.height(first));
    right.paint(pen.at(first + Theme.GAP, 0), second, right.height(second));
  }

  private double leftWidth(double width) {
    return Math.floor(share * (width - Theme.GAP));
  }

  @Override
  public String alt() {
    return left.alt() + " " + right.alt();
  }
}
