package histeq.local;

import histeq.histogram.ClipLimit;
import histeq.histogram.Formula;
import histeq.histogram.Histogram;
import histeq.histogram.Transform;
import histeq.image.GrayImage;

/** How a region's pixels become its transform: count, clip, and apply a formula. */
record RegionRule(Formula formula, ClipLimit limit, Bins bins) {
  /** Per level, with no limit. */
  static RegionRule plain(Formula formula, int levels) {
    return new RegionRule(formula, ClipLimit.of(0), Bins.perLevel(levels));
  }

  /** The whole staircase, for {@code explain}. {@link RegionLookup} is its fast twin. */
  Transform transform(GrayImage region) {
    return formula.transform(bins.toLevels(limit.apply(Histogram.of(bins.binned(region)))));
  }
}
