package histeq.figure;

import histeq.global.Decision;
import histeq.global.Matching;
import histeq.global.Stretch;
import histeq.histogram.Formula;
import histeq.image.Explanation;
import histeq.local.Blend;
import histeq.local.OverlapEqualization;
import histeq.local.SlidingEqualization;
import histeq.local.TileEqualization;

/** Chooses the worked arithmetic for an explanation. */
final class Workings {
  private Workings() {}

  static View view(Explanation explanation) {
    if (explanation instanceof Formula.Reading reading) {
      return GlobalWorkings.of(reading).view();
    } else if (explanation instanceof Stretch.Reading reading) {
      return GlobalWorkings.of(reading).view();
    } else if (explanation instanceof Decision decision) {
      return GlobalWorkings.of(decision).view();
    } else if (explanation instanceof Matching.Interpolation interpolation) {
      return GlobalWorkings.of(interpolation).view();
    } else if (explanation instanceof Matching.Rank rank) {
      return GlobalWorkings.of(rank).view();
    } else if (explanation instanceof Blend blend) {
      return View.of(LocalWorkings.figure(blend)).followedBy(LocalWorkings.of(blend).view());
    } else if (explanation instanceof TileEqualization.Reading reading) {
      return LocalWorkings.of(reading).view();
    } else if (explanation instanceof OverlapEqualization.Reading reading) {
      return LocalWorkings.of(reading).view();
    } else if (explanation instanceof SlidingEqualization.Reading reading) {
      return LocalWorkings.of(reading).view();
    }
    return View.plain(explanation);
  }
}
