package histeq.global;

import histeq.histogram.Histogram;
import histeq.histogram.Transform;
import histeq.image.GrayImage;
import histeq.internal.Require;
import histeq.internal.engine.Lookup;
import java.util.function.Function;

/** Counts, makes a table and looks up, as one job for the engine. */
final class ByTable {
  private ByTable() {}

  /** The same as {@code rule.apply(Histogram.of(image)).apply(image)}, but sooner. */
  static GrayImage apply(
      GrayImage image, int likelyOutputLevels, Function<Histogram, Transform> rule) {
    Lookup.Counted<GrayImage> counted = Lookup.count(image, likelyOutputLevels);
    Transform transform = rule.apply(Histogram.ofCounts(counted.counts()));
    Require.same("the image's number of levels", image.levels(), transform.levels());
    return counted.apply(transform.toArray(), transform.outputLevels());
  }
}
