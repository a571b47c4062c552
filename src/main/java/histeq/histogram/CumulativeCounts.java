package histeq.histogram;

import histeq.internal.Require;

/**
 * All that a {@link Formula} needs to know about some pixels. A {@link Histogram} stores c(k) for
 * every level; a small region of a 16-bit image is better off working it out when asked.
 */
public interface CumulativeCounts {

  /** L, the number of levels. */
  int levels();

  /** c(k), the number of pixels at this level or below. */
  long cumulative(int level);

  /** N, the number of pixels. */
  default long total() {
    return cumulative(levels() - 1);
  }

  /** The level of the pixel that comes at this place, from 1 to N, when sorted dark to light. */
  default int levelOfRank(long rank) {
    if (rank < 1 || rank > total()) {
      throw Require.refusal("a rank", "from 1 to " + total(), rank);
    }
    int low = 0;
    int high = levels() - 1;
    while (low < high) {
      int middle = (low + high) / 2;
      if (cumulative(middle) >= rank) {
        high = middle;
      } else {
        low = middle + 1;
      }
    }
    return low;
  }

  /** The lowest occupied level. */
  default int lowest() {
    return levelOfRank(1);
  }

  /** The highest occupied level. */
  default int highest() {
    return levelOfRank(total());
  }
}
