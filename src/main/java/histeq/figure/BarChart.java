package histeq.figure;

import histeq.internal.Require;
import java.awt.geom.Rectangle2D;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import tech.tablesaw.api.NumericColumn;
import tech.tablesaw.api.Table;

/** Columns of a table as horizontal bars, side by side. The table's first column names the rows. */
final class BarChart extends Figure {
  private static final double ROW = 30;

  private final List<String> labels;
  private final Map<String, double[]> columns = new LinkedHashMap<>();

  BarChart(Table table, List<String> names) {
    Require.between("the number of columns to plot", names.size(), 1, 4);
    Require.atLeast("the number of rows", table.rowCount(), 1);
    labels = IntStream.range(0, table.rowCount()).mapToObj(row -> table.getString(row, 0)).toList();
    List<String> numeric = table.numericColumns().stream().map(NumericColumn::name).toList();
    for (String name : names) {
      if (!numeric.contains(name)) {
        throw Require.refusal("a column to plot", "one of " + numeric, "'" + name + "'");
      }
      columns.put(name, table.numberColumn(name).asDoubleArray());
    }
  }

  @Override
  double width() {
    return Math.min(Theme.PAGE_WIDTH, labelWidth() + 360.0 * columns.size());
  }

  @Override
  double height(double width) {
    return ROW * labels.size() + Axes.BELOW;
  }

  private double labelWidth() {
    return Math.min(
        280,
        labels.stream().mapToDouble(label -> Pen.width(label, Theme.BODY)).max().orElseThrow());
  }

  @Override
  void paint(Pen pen, double width, double height) {
    double left = labelWidth();
    for (int row = 0; row < labels.size(); row++) {
      pen.text(
          labels.get(row),
          left,
          (row + 0.5) * ROW,
          Pen.RIGHT,
          Pen.fitting(labels.get(row), Theme.BODY, left),
          Theme.INK);
    }
    double cell = (width - left) / columns.size();
    for (Map.Entry<String, double[]> column : columns.entrySet()) {
      paintBars(
          pen,
          column.getKey(),
          column.getValue(),
          new Rectangle2D.Double(
              left + Theme.GAP, 0, Math.floor(cell - Theme.GAP - 6), ROW * labels.size()));
      left += cell;
    }
  }

  private static void paintBars(Pen pen, String name, double[] values, Rectangle2D area) {
    DoubleSummaryStatistics range =
        Arrays.stream(values).filter(Double::isFinite).summaryStatistics();
    Axes axes =
        new Axes(
            Axis.covering(name, range.getMin(), Math.max(0, range.getMax()), 0.06),
            new Axis("", values.length, 0, 0),
            area);
    axes.paintX(pen, false, true);
    for (int row = 0; row < values.length; row++) {
      if (Double.isFinite(values[row])) {
        double end = axes.x(values[row]);
        pen.fill(
            new Rectangle2D.Double(
                Math.min(axes.x(0), end),
                (row + 0.18) * ROW,
                Math.abs(end - axes.x(0)),
                0.64 * ROW),
            Theme.BLUE);
      }
    }
    axes.paintFrame(pen);
  }

  @Override
  public String alt() {
    return "Bar charts of "
        + String.join(", ", columns.keySet())
        + ", for "
        + String.join("; ", labels)
        + ".";
  }
}
