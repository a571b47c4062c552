package histeq.internal.engine;

import java.util.ArrayList;
import java.util.List;

/**
 * Consecutive rows, or columns, that lie between the same two centres. At the i-th of them the
 * later centre's weight is (way + i · step)/whole.
 */
record Run(
    int start,
    int length,
    int before,
    int after,
    int own,
    boolean outer,
    long way,
    long step,
    long whole) {

  /** Cuts the first {@code length} positions into runs of at most {@code most}. */
  static List<Run> along(Cuts cuts, int length, int most, boolean withinOwn) {
    List<Run> runs = new ArrayList<>();
    for (int start = 0; start < length; ) {
      int left = Math.min(cuts.nextChange(start, withinOwn), length) - start;
      int end = start + left / (1 + (left - 1) / most); // in equal pieces, so that none is a sliver
      boolean outer = cuts.isOuter(start);
      runs.add(
          new Run(
              start,
              end - start,
              cuts.before(start),
              cuts.after(start),
              cuts.partOf(start),
              outer,
              cuts.way(start),
              outer ? 0 : 2,
              cuts.whole(start)));
      start = end;
    }
    return runs;
  }

  /** Every weight is a multiple of one over this. */
  long denominator() {
    return (way | whole) % 2 == 0 ? whole / 2 : whole;
  }

  long wayAt(int i) {
    return way + i * step;
  }
}
