package histeq.image;

import histeq.internal.Require;
import histeq.internal.Stop;
import histeq.internal.engine.Plane;
import histeq.steps.StaircaseSteps;
import java.util.Arrays;
import java.util.Locale;
import java.util.Objects;
import java.util.Random;
import java.util.function.IntBinaryOperator;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** An immutable image whose pixels are whole levels from 0 (black) to L−1 (white). */
public final class GrayImage extends Plane<GrayImage> {
  /** The most levels an image can have: 16 bits. */
  public static final int MAX_LEVELS = 65_536;

  private final Size size;
  private final int levels;

  /** Fills one row of a new image. It is called for each row in turn, from the top. */
  @FunctionalInterface
  public interface RowFiller {
    /** Writes the levels of this row into {@code values}. */
    void fill(int row, int[] values);
  }

  private GrayImage(Size size, int levels) {
    super(size.area(), Require.between("the number of levels", levels, 2, MAX_LEVELS));
    this.size = size;
    this.levels = levels;
  }

  @Override
  protected GrayImage blank(int rows, int newLevels) {
    return new GrayImage(new Size(rows, columns()), newLevels);
  }

  /** An 8-bit image with these rows. */
  public static GrayImage of(int[][] rows) {
    return of(rows, 256);
  }

  /** An image with these rows and L = {@code levels}. */
  public static GrayImage of(int[][] rows, int levels) {
    Size size = new Size(rows.length, rows.length == 0 ? 0 : rows[0].length);
    return fromRows(
        size,
        levels,
        (row, values) -> {
          Require.same("the length of row " + row, rows[row].length, values.length);
          System.arraycopy(rows[row], 0, values, 0, values.length);
        });
  }

  /** An image whose pixel at (row, column) is {@code level(row, column)}. */
  public static GrayImage generate(Size size, int levels, IntBinaryOperator level) {
    return fromRows(
        size,
        levels,
        (row, values) -> {
          for (int column = 0; column < values.length; column++) {
            values[column] = level.applyAsInt(row, column);
          }
        });
  }

  /** An image made row by row. An interrupt stops it between two rows. */
  public static GrayImage fromRows(Size size, int levels, RowFiller filler) {
    GrayImage image = new GrayImage(size, levels);
    int[] values = new int[size.columns()];
    for (int row = 0; row < size.rows(); row++) {
      Stop.ifAsked();
      filler.fill(row, values);
      int start = row * values.length;
      for (int column = 0; column < values.length; column++) {
        int level = values[column];
        if (level < 0 || level >= levels) {
          throw Require.refusal(
              "the level at " + new Pixel(row, column), "from 0 to " + (levels - 1), level);
        }
        image.set(start + column, level);
      }
    }
    return image;
  }

  /** The rows and columns. */
  public Size size() {
    return size;
  }

  /** The height. */
  @Override
  public int rows() {
    return size.rows();
  }

  /** The width. */
  @Override
  public int columns() {
    return size.columns();
  }

  /** L, the number of levels a pixel could take: 256 for an 8-bit image. */
  @Override
  public int levels() {
    return levels;
  }

  /** The level of one pixel. */
  public int get(int row, int column) {
    return at(size.index(row, column));
  }

  /** A copy of one row. */
  public int[] row(int row) {
    int[] values = new int[columns()];
    copyLevels(size.index(row, 0), values);
    return values;
  }

  /** A copy of the pixels, as {@code array[row][column]}. */
  public int[][] toArray() {
    return IntStream.range(0, rows()).mapToObj(this::row).toArray(int[][]::new);
  }

  /** Replaces every level k by {@code function(k)}. */
  public GrayImage map(IntUnaryOperator function) {
    return map(function, levels);
  }

  /** Replaces every level k by {@code function(k)}, in an image of {@code newLevels} levels. */
  public GrayImage map(IntUnaryOperator function, int newLevels) {
    return fromRows(
        size,
        newLevels,
        (row, values) -> {
          int start = row * values.length;
          for (int column = 0; column < values.length; column++) {
            values[column] = function.applyAsInt(at(start + column));
          }
        });
  }

  /** The same picture at another depth: black stays black and white stays white. */
  public GrayImage withLevels(int newLevels) {
    if (newLevels == levels) {
      return this;
    }
    return map(k -> StaircaseSteps.round(k * (newLevels - 1L), levels - 1), newLevels);
  }

  /** The part of this size whose top-left pixel is (top, left). */
  public GrayImage crop(int top, int left, int rows, int columns) {
    Require.between("top", top, 0, rows() - 1);
    Require.between("left", left, 0, columns() - 1);
    Require.between("rows", rows, 1, rows() - top);
    Require.between("columns", columns, 1, columns() - left);
    return generate(new Size(rows, columns), levels, (r, c) -> get(top + r, left + c));
  }

  /** The picture at another size. Each pixel copies the nearest one, so no new level appears. */
  public GrayImage resized(int rows, int columns) {
    return generate(
        new Size(rows, columns),
        levels,
        (r, c) -> get((int) ((r + 0.5) * rows() / rows), (int) ((c + 0.5) * columns() / columns)));
  }

  /** Rows become columns. */
  public GrayImage transposed() {
    return generate(size.transposed(), levels, (row, column) -> get(column, row));
  }

  /** The same pixels in a random order that depends only on the seed. */
  public GrayImage shuffled(long seed) {
    Random random = new Random(seed);
    GrayImage shuffled = blank(levels);
    for (int i = 0; i < size.area(); i++) {
      int other = random.nextInt(i + 1);
      shuffled.set(i, shuffled.at(other));
      shuffled.set(other, at(i));
    }
    return shuffled;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof GrayImage that
        && size.equals(that.size)
        && levels == that.levels
        && sameLevels(that);
  }

  @Override
  public int hashCode() {
    return Objects.hash(size, levels, hashOfLevels());
  }

  /** The size and depth, followed by the numbers if the image is tiny. */
  @Override
  public String toString() {
    StringBuilder text = new StringBuilder(size + " image, L = " + levels);
    if (rows() <= 12 && columns() <= 12) {
      String cell = "%" + (Integer.toString(levels - 1).length() + 1) + "d";
      for (int[] row : toArray()) {
        text.append('\n');
        Arrays.stream(row).forEach(level -> text.append(String.format(Locale.ROOT, cell, level)));
      }
    }
    return text.toString();
  }
}
