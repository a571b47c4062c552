package histeq.local;

import histeq.histogram.ClipLimit;
import histeq.histogram.CumulativeCounts;
import histeq.image.GrayImage;
import java.util.Arrays;

/**
 * The clipped cumulative counts of a region with far fewer pixels than levels. The trick: keep the
 * pixels sorted, at most a cap's worth of each level, and c(k) is a binary search away.
 */
final class SortedCounts implements CumulativeCounts {
  private final int levels;
  private final ClipLimit limit;
  private final int[] kept;
  private final int excess;

  SortedCounts(GrayImage region, ClipLimit limit) {
    this.levels = region.levels();
    this.limit = limit;
    int[] sorted = new int[region.size().area()];
    Arrays.setAll(sorted, i -> region.get(i / region.columns(), i % region.columns()));
    Arrays.sort(sorted);
    int cap = (int) limit.cap(sorted.length, levels);
    int count = 0;
    for (int level : sorted) {
      if (count < cap || sorted[count - cap] != level) {
        sorted[count++] = level;
      }
    }
    kept = Arrays.copyOf(sorted, count);
    excess = sorted.length - count;
  }

  @Override
  public int levels() {
    return levels;
  }

  @Override
  public long cumulative(int level) {
    int low = 0;
    for (int high = kept.length; low < high; ) {
      int middle = (low + high) >>> 1;
      if (kept[middle] <= level) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low + (excess == 0 ? 0 : limit.givenBack(excess, level + 1, levels));
  }
}
