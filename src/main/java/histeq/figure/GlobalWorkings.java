package histeq.figure;

import histeq.histogram.Formula;

/** The arithmetic of the global methods. */
final class GlobalWorkings {
  private GlobalWorkings() {}

  static Working of(Formula.Reading reading) {
    int k = reading.level();
    Working working =
        new Working()
            .line("level", "k = %s, of L = %s", k, reading.levels())
            .line(
                "pixels at k or below",
                "c(%s) = %s, of N = %s",
                k,
                reading.cumulative(),
                reading.total());
    if (reading.base() == reading.total()) {
      return working.line(
          "result",
          "every pixel is pinned to black, so there is nothing to spread: T(%s) = %s",
          k,
          k);
    }
    String formula = reading.formula() + " formula";
    double exact = reading.exact().toDouble();
    int white = reading.levels() - 1;
    if (reading.formula() == Formula.TEXTBOOK || reading.formula() == Formula.TRUNCATED) {
      working.line(
          formula,
          "(L − 1) · c(k) / N = %s · %s / %s = %s",
          white,
          reading.cumulative(),
          reading.total(),
          exact);
    } else {
      String base = reading.formula() == Formula.ANCHORED ? "c(0)" : "c(m)";
      working
          .line(
              "pixels pinned to black",
              "%s = %s%s",
              base,
              reading.base(),
              reading.formula() == Formula.OPENCV ? ", m being the lowest occupied level" : "")
          .line(
              formula,
              "(L − 1) · (c(k) − %s) / (N − %s) = %s · %s / %s = %s",
              base,
              base,
              white,
              Math.max(0, reading.cumulative() - reading.base()),
              reading.total() - reading.base(),
              exact);
    }
    return working.line(
        reading.formula() == Formula.TRUNCATED ? "rounded down" : "rounded",
        "T(%s) = %s",
        k,
        reading.result());
  }
}
