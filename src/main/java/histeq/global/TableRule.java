package histeq.global;

import histeq.histogram.Histogram;
import histeq.histogram.RealHistogram;
import histeq.histogram.RealTransform;
import histeq.histogram.Transform;
import histeq.image.GrayImage;
import histeq.image.Mask;
import histeq.image.RealImage;
import histeq.steps.QuadrantSteps;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** A rule under which equal pixels stay equal, so that the histogram decides everything. */
interface TableRule extends Rule {

  /** The output for each occupied level, from their counts, as a fraction of full scale. */
  double[] outputs(long[] counts, Target target);

  /** An empty level follows the occupied one below it. */
  default Transform transform(Histogram histogram, Target target) {
    int[] occupied = histogram.occupied();
    double[] values =
        outputs(Arrays.stream(occupied).mapToLong(histogram::count).toArray(), target);
    return Transform.tabulate(
        histogram.levels(),
        target.levels(),
        k -> {
          int found = Arrays.binarySearch(occupied, k);
          double value = values[found >= 0 ? found : Math.max(0, -found - 2)];
          return QuadrantSteps.nearest(value * (target.levels() - 1));
        });
  }

  default RealTransform transform(RealHistogram histogram, Target target) {
    return RealTransform.of(histogram.values(), outputs(histogram.counts(), target));
  }

  @Override
  default GrayImage apply(GrayImage image, @Nullable Mask mask, Target target) {
    return mask == null
        ? ByTable.apply(image, target.levels(), histogram -> transform(histogram, target))
        : transform(Histogram.of(image, mask), target).apply(image);
  }

  @Override
  default RealImage apply(RealImage image, Target target) {
    return transform(RealHistogram.of(image), target).apply(image);
  }
}
