package histeq.local;

import histeq.histogram.ClipLimit;
import histeq.histogram.CumulativeCounts;
import histeq.histogram.Formula;
import histeq.histogram.Histogram;
import histeq.histogram.Transform;
import histeq.image.GrayImage;
import java.util.function.IntUnaryOperator;

/** How a region's pixels become its transform: count, clip, and apply a formula. */
record RegionRule(Formula formula, ClipLimit limit, Bins bins) {

  /** Per level, with no limit. */
  static RegionRule plain(Formula formula, int levels) {
    return new RegionRule(formula, ClipLimit.of(0), Bins.perLevel(levels));
  }

  /** The whole staircase, for {@code explain}. */
  Transform transform(GrayImage region) {
    return formula.transform(bins.toLevels(limit.apply(Histogram.of(bins.binned(region)))));
  }

  /** The same for {@code apply}. Its time and memory follow the region's size, and not L. */
  IntUnaryOperator lookup(GrayImage region) {
    long worthATable = 4L * region.size().area();
    if (region.levels() <= worthATable && bins.count() <= worthATable) {
      return transform(region)::at;
    }
    GrayImage binned = bins.binned(region);
    CumulativeCounts counts =
        bins.count() <= worthATable
            ? limit.apply(Histogram.of(binned))
            : new SortedCounts(binned, limit);
    return formula.function(bins.toLevels(counts));
  }
}
