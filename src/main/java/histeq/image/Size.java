package histeq.image;

import histeq.internal.Require;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Rows by columns: {@code 64x48} is 64 high and 48 wide. */
public record Size(int rows, int columns) {
  private static final Pattern FORM = Pattern.compile("(-?\\d{1,9})(?:\\s*[xX×]\\s*(-?\\d{1,9}))?");

  /** Refuses a side below 1. */
  public Size {
    Require.atLeast("rows", rows, 1);
    Require.atLeast("columns", columns, 1);
  }

  /** Reads "64x48", or "64" for a square. */
  public static Size parse(String text) {
    Matcher form = FORM.matcher(text.strip());
    if (!form.matches()) {
      throw Require.refusal("a size", "rows x columns, such as 64x48", "'" + text + "'");
    }
    int rows = Integer.parseInt(form.group(1));
    return new Size(rows, form.group(2) == null ? rows : Integer.parseInt(form.group(2)));
  }

  /** The number of pixels. */
  public int area() {
    long area = (long) rows * columns;
    if (area > Integer.MAX_VALUE - 8) {
      throw Require.refusal("a size", "under 2,147 megapixels", this);
    }
    return (int) area;
  }

  /** Where a pixel comes in reading order. Refuses one that lies outside. */
  public int index(int row, int column) {
    if (row < 0 || row >= rows || column < 0 || column >= columns) {
      Require.between("row", row, 0, rows - 1);
      Require.between("column", column, 0, columns - 1);
    }
    return row * columns + column;
  }

  /** Columns by rows. */
  public Size transposed() {
    return new Size(columns, rows);
  }

  @Override
  public String toString() {
    return rows + "x" + columns;
  }
}
