package histeq.figure;

import histeq.internal.Require;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** Figures in columns of equal width, in reading order. */
final class Layout extends Figure {
  private final List<Figure> cells;
  private final int columns;

  Layout(int columns, List<? extends Figure> cells) {
    Require.atLeast("the number of figures", cells.size(), 1);
    this.columns = Require.between("the number of columns", columns, 1, 6);
    this.cells = List.copyOf(cells);
  }

  @Override
  double width() {
    double widest = cells.stream().mapToDouble(Figure::width).max().orElseThrow();
    return Math.min(Theme.PAGE_WIDTH, columns * (widest + Theme.GAP) - Theme.GAP);
  }

  @Override
  double height(double width) {
    return rows().stream().mapToDouble(row -> rowHeight(row, width) + Theme.GAP).sum() - Theme.GAP;
  }

  @Override
  void paint(Pen pen, double width, double height) {
    double top = 0;
    for (List<Figure> row : rows()) {
      double rowHeight = rowHeight(row, width);
      for (int i = 0; i < row.size(); i++) {
        row.get(i)
            .paint(pen.at(i * (cellWidth(width) + Theme.GAP), top), cellWidth(width), rowHeight);
      }
      top += rowHeight + Theme.GAP;
    }
  }

  private List<List<Figure>> rows() {
    return inRows(cells, columns);
  }

  static <T> List<List<T>> inRows(List<T> cells, int columns) {
    return IntStream.iterate(0, i -> i < cells.size(), i -> i + columns)
        .mapToObj(i -> cells.subList(i, Math.min(cells.size(), i + columns)))
        .toList();
  }

  private double cellWidth(double width) {
    return (width + Theme.GAP) / columns - Theme.GAP;
  }

  private double rowHeight(List<Figure> row, double width) {
    return row.stream().mapToDouble(cell -> cell.height(cellWidth(width))).max().orElseThrow();
  }

  @Override
  public String alt() {
    return cells.stream().map(Figure::alt).collect(Collectors.joining(" "));
  }
}
