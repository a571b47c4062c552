package histeq.local;

import histeq.histogram.Formula;
import histeq.histogram.Fraction;
import histeq.image.Enhancement;
import histeq.image.Explanation;
import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.internal.Require;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Equalizes overlapping windows, each on its own, and averages those that cover a pixel. A window's
 * weight is a tent: along each axis, 1 at either end and rising by 1 towards the middle.
 */
public record OverlapEqualization(Size window, Size step, Formula formula) implements Enhancement {

  /** What one window makes of a pixel, and how much that counts. */
  public record Vote(Region window, long weight, int value) {}

  /** The windows that cover a pixel, and the weighted mean of their values. */
  public record Reading(int level, List<Vote> votes, Fraction mean, int result)
      implements Explanation {}

  /** Refuses a step that would leave gaps between the windows. */
  public OverlapEqualization {
    Require.between("the step down", step.rows(), 1, window.rows());
    Require.between("the step across", step.columns(), 1, window.columns());
  }

  /** Windows of this size, half a window apart, with the last flush with the image's edge. */
  public static OverlapEqualization windows(int rows, int columns) {
    return new OverlapEqualization(
        new Size(rows, columns),
        new Size(Math.max(1, rows / 2), Math.max(1, columns / 2)),
        Formula.ANCHORED);
  }

  public OverlapEqualization withStep(int rows, int columns) {
    return new OverlapEqualization(window, new Size(rows, columns), formula);
  }

  public OverlapEqualization withFormula(Formula formula) {
    return new OverlapEqualization(window, step, formula);
  }

  @Override
  public GrayImage apply(GrayImage image) {
    Size size = fitted(image.size());
    return OverlapSums.apply(
        image,
        size,
        starts(image.rows() - size.rows(), step.rows()).toArray(),
        starts(image.columns() - size.columns(), step.columns()).toArray(),
        RegionRule.plain(formula, image.levels()));
  }

  @Override
  public Reading explain(GrayImage image, int row, int column) {
    int level = image.get(row, column);
    List<Vote> votes =
        windowsOn(image.size())
            .filter(region -> region.contains(row, column))
            .map(
                region ->
                    new Vote(
                        region,
                        weight(region, row, column),
                        formula.explain(region.histogram(image), level).result()))
            .toList();
    Fraction mean =
        new Fraction(
            votes.stream().mapToLong(vote -> vote.weight() * vote.value()).sum(),
            votes.stream().mapToLong(Vote::weight).sum());
    return new Reading(level, votes, mean, mean.round());
  }

  private Size fitted(Size image) {
    return new Size(
        Math.min(window.rows(), image.rows()), Math.min(window.columns(), image.columns()));
  }

  private Stream<Region> windowsOn(Size image) {
    Size size = fitted(image);
    return starts(image.rows() - size.rows(), step.rows())
        .boxed()
        .flatMap(
            top ->
                starts(image.columns() - size.columns(), step.columns())
                    .mapToObj(left -> new Region(top, left, size)));
  }

  private static IntStream starts(int last, int step) {
    return IntStream.concat(
        IntStream.iterate(0, start -> start < last, start -> start + step), IntStream.of(last));
  }

  private static long weight(Region window, int row, int column) {
    return tent(row - window.top(), window.size().rows())
        * tent(column - window.left(), window.size().columns());
  }

  static long tent(int offset, int length) {
    return Math.min(offset + 1, length - offset);
  }

  @Override
  public String toString() {
    return "overlap (region " + window + ", step " + step + ")";
  }
}
