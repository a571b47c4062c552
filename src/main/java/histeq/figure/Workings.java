package histeq.figure;

import histeq.histogram.Formula;
import histeq.image.Explanation;

/** Chooses the worked arithmetic for an explanation. */
final class Workings {
  private Workings() {}

  static View view(Explanation explanation) {
    if (explanation instanceof Formula.Reading reading) {
      return GlobalWorkings.of(reading).view();
    }
    return View.plain(explanation);
  }
}
