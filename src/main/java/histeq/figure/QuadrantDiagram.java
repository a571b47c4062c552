package histeq.figure;

import histeq.histogram.Fraction;
import histeq.internal.Text;
import histeq.local.Neighbourhood;
import histeq.local.Region;
import histeq.local.Span;
import histeq.local.Zone;
import java.awt.Font;
import java.awt.geom.Path2D;
import java.awt.geom.Point2D;
import java.awt.geom.Rectangle2D;
import java.util.List;

/**
 * A pixel between four centres. It cuts their rectangle in four, and each part has the colour of
 * the centre opposite, because its share of the area is that centre's weight.
 */
final class QuadrantDiagram extends Figure {
  /** The weights' formulas, in the order of {@link Neighbourhood#regions}. */
  static final List<String> FORMULAS = List.of("(1−a)(1−b)", "(1−a)b", "a(1−b)", "ab");

  private static final double HEAD = 30;
  private static final double LABELS = 50;
  private static final double MAX_SIDE = 380;

  private final Neighbourhood around;
  private final Region first;
  private final double rows;
  private final double columns;

  QuadrantDiagram(Neighbourhood around) {
    this.around = around;
    first = around.regions().get(0);
    Region last = around.regions().get(3);
    rows = last.top() + last.size().rows() - first.top();
    columns = last.left() + last.size().columns() - first.left();
  }

  @Override
  double width() {
    return 440;
  }

  @Override
  double height(double width) {
    return block(width).getMaxY() + LABELS;
  }

  /** Where the regions lie. They keep their shape, unless that is too thin to draw in. */
  private Rectangle2D block(double width) {
    double shape = Math.max(0.5, Math.min(1.5, rows / columns));
    double across = Math.min(Math.min(width - 8, MAX_SIDE), MAX_SIDE / shape);
    return new Rectangle2D.Double((width - across) / 2, HEAD + LABELS, across, across * shape);
  }

  private double x(Rectangle2D block, double column) {
    return block.getX() + (column - first.left()) / columns * block.getWidth();
  }

  private double y(Rectangle2D block, double row) {
    return block.getY() + (row - first.top()) / rows * block.getHeight();
  }

  private Rectangle2D box(Rectangle2D block, Region region) {
    return between(
        x(block, region.left()),
        y(block, region.top()),
        x(block, region.left() + region.size().columns()),
        y(block, region.top() + region.size().rows()));
  }

  private static Rectangle2D between(double x1, double y1, double x2, double y2) {
    return new Rectangle2D.Double(
        Math.min(x1, x2), Math.min(y1, y2), Math.abs(x2 - x1), Math.abs(y2 - y1));
  }

  @Override
  void paint(Pen pen, double width, double height) {
    Rectangle2D block = block(width);
    pen.centred(heading(), width / 2, 11, width, Theme.TITLE, Theme.INK);
    pen.fill(box(block, around.own()), Theme.GRID);
    Rectangle2D centres =
        between(
            x(block, around.across().before() + 0.5),
            y(block, around.down().before() + 0.5),
            x(block, around.across().after() + 0.5),
            y(block, around.down().after() + 0.5));
    double cutX = centres.getX() + around.a().toDouble() * centres.getWidth();
    double cutY = centres.getY() + around.b().toDouble() * centres.getHeight();
    pen.fill(centres, Theme.PAPER);
    for (int i = 0; i < 4; i++) {
      Point2D opposite = corner(centres, 3 - i);
      Rectangle2D part = between(opposite.getX(), opposite.getY(), cutX, cutY);
      pen.fill(part, Theme.translucent(Theme.color(i), 0.45));
      pen.draw(part, Theme.INK, Theme.stroke(0.8));
    }
    around.regions().stream()
        .distinct()
        .forEach(
            region ->
                pen.draw(
                    box(block, region),
                    Theme.translucent(Theme.MUTED, 0.7),
                    Theme.stroke(1, 5, 4)));
    double pixelX = x(block, around.pixel().column() + 0.5);
    double pixelY = y(block, around.pixel().row() + 0.5);
    // Each arrow runs along the side of the rectangle that is free of the pixel.
    boolean above = pixelY >= centres.getY();
    boolean left = pixelX >= centres.getX();
    paintArrow(
        pen.at(centres.getX(), above ? centres.getY() : centres.getMaxY()),
        cutX - centres.getX(),
        above ? -1 : 1,
        "a = " + around.a());
    paintArrow(
        pen.at(left ? centres.getX() : centres.getMaxX(), centres.getY()).turned(),
        centres.getY() - cutY,
        left ? -1 : 1,
        "b = " + around.b());
    for (int i = 3; i >= 0; i--) {
      Point2D centre = corner(centres, i);
      pen.dot(centre.getX(), centre.getY(), 7.5, Theme.color(i));
      paintLabel(
          pen.at(width * (i < 2 ? 0.26 : 0.74), i % 2 == 0 ? HEAD : block.getMaxY() + 7),
          i,
          0.46 * width);
    }
    pen.line(cutX, cutY, pixelX, pixelY, Theme.INK, Theme.stroke(1.2, 2, 3));
    pen.fill(new Rectangle2D.Double(pixelX - 6.5, pixelY - 6.5, 13, 13), Theme.PAPER);
    pen.fill(new Rectangle2D.Double(pixelX - 5, pixelY - 5, 10, 10), Theme.INK);
  }

  private static Point2D corner(Rectangle2D centres, int i) {
    return new Point2D.Double(
        i < 2 ? centres.getMinX() : centres.getMaxX(),
        i % 2 == 0 ? centres.getMinY() : centres.getMaxY());
  }

  /** From the origin along the x axis, and set off to one side of it. */
  private static void paintArrow(Pen pen, double length, int side, String label) {
    double y = 16.0 * side;
    pen.line(0, y - 5, 0, y + 5, Theme.INK, Theme.stroke(1.4));
    pen.line(0, y, length, y, Theme.INK, Theme.stroke(1.4));
    if (Math.abs(length) > 8) {
      Path2D head = new Path2D.Double();
      head.moveTo(length, y);
      head.lineTo(length - Math.copySign(9, length), y - 4.5);
      head.lineTo(length - Math.copySign(9, length), y + 4.5);
      pen.fill(head, Theme.INK);
    }
    pen.tag(
        label,
        length / 2,
        y + 17.0 * side,
        Pen.CENTRE,
        Theme.INK,
        new Rectangle2D.Double(-MAX_SIDE, -MAX_SIDE, 2 * MAX_SIDE, 2 * MAX_SIDE));
  }

  private void paintLabel(Pen pen, int i, double room) {
    Span down = around.down();
    Span across = around.across();
    String name =
        "centre ("
            + Text.number(i % 2 == 0 ? down.before() : down.after(), 1)
            + ", "
            + Text.number(i < 2 ? across.before() : across.after(), 1)
            + ")";
    Font font = Pen.fitting(name, Theme.BODY, room - 20);
    pen.dot(-Pen.width(name, font) / 2 - 4, 10, 6, Theme.color(i));
    pen.text(name, 8, 10, Pen.CENTRE, font, Theme.INK);
    pen.centred(
        FORMULAS.get(i) + " = " + Text.number(around.weights().get(i).toDouble(), 3),
        0,
        31,
        room,
        Theme.STRONG,
        Theme.INK);
  }

  private String heading() {
    return "pixel "
        + around.pixel()
        + ": "
        + around.zone()
        + (around.zone() == Zone.INNER ? ", " + around.quadrant() + " quadrant" : "");
  }

  @Override
  public String alt() {
    return "A diagram of "
        + heading()
        + ", among the centres "
        + around.centres()
        + ", with a = "
        + around.a()
        + ", b = "
        + around.b()
        + " and the weights "
        + around.weights().stream().map(Fraction::reduced).toList()
        + ".";
  }
}
