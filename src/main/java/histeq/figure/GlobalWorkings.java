package histeq.figure;

import histeq.global.Decision;
import histeq.global.Matching;
import histeq.global.Mode;
import histeq.global.Stretch;
import histeq.histogram.Formula;
import histeq.internal.Text;
import java.util.Locale;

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
    if (reading.formula() == Formula.ANCHORED) {
      working.line("pixels pinned to black", "c(0) = %s", reading.base());
    } else if (reading.formula() == Formula.OPENCV) {
      working.line(
          "pixels pinned to black", "c(m) = %s, m being the lowest occupied level", reading.base());
    }
    working.line(reading.formula() + " formula", "%s", arithmetic(reading));
    return working.line(
        reading.formula() == Formula.TRUNCATED ? "rounded down" : "rounded",
        "T(%s) = %s",
        k,
        reading.result());
  }

  /** The formula, then with its numbers, then its value before rounding. */
  static String arithmetic(Formula.Reading reading) {
    if (reading.base() == reading.total()) {
      return "every pixel is pinned to black, so there is nothing to spread";
    }
    String share =
        switch (reading.formula()) {
          case TEXTBOOK, TRUNCATED -> "c(k) / N";
          case ANCHORED -> "(c(k) − c(0)) / (N − c(0))";
          case OPENCV -> "(c(k) − c(m)) / (N − c(m))";
        };
    return String.format(
        Locale.ROOT,
        "(L − 1) · %s = %d · %d / %d = %s",
        share,
        reading.levels() - 1,
        Math.max(0, reading.cumulative() - reading.base()),
        reading.total() - reading.base(),
        Text.number(reading.exact().toDouble(), 3));
  }

  static Working of(Stretch.Reading reading) {
    Stretch.Range in = reading.input();
    Stretch.Range out = reading.output();
    boolean clamped = reading.level() < in.low() || reading.level() > in.high();
    return new Working()
        .line("level", "k = %s", reading.level())
        .line(
            "place in the input range",
            "(%s − %s) / (%s − %s)%s %s",
            reading.level(),
            in.low(),
            in.high(),
            in.low(),
            clamped ? ", clamped to" : " =",
            reading.position())
        .line(
            "in the output range",
            "%s + (%s − %s) · %s%s = %s",
            out.low(),
            out.high(),
            out.low(),
            reading.position(),
            reading.gamma() == 1 ? "" : "^" + Text.number(reading.gamma(), 3),
            reading.exact())
        .line("rounded", "T(%s) = %s", reading.level(), reading.result());
  }

  static Working of(Decision decision) {
    String why =
        switch (decision.choice()) {
          case OPENS -> "it is the first to go there";
          case JOINS -> "there is room for it, by the " + decision.mode() + " rule";
          case OVERFLOWS -> "there is no room, but no further output level either";
        };
    return new Working()
        .line("level", "k = %s, with %s", decision.level(), Text.count(decision.count(), "pixel"))
        .line("goes to", "output level %s (j = %s): %s", decision.result(), decision.index(), why)
        .line(
            decision.mode() == Mode.CUMULATIVE ? "held up to there" : "held there",
            "%s, which is %s too %s",
            decision.held(),
            Math.abs(decision.deficiency()),
            decision.deficiency() < 0 ? "many" : "few");
  }

  static Working of(Matching.Interpolation step) {
    return new Working()
        .line("level", "k = %s, with c(k)/N = %s", step.level(), Text.number(step.share(), 5))
        .line(
            "the target reaches",
            "%s at level %s, and %s at level %s",
            Text.number(step.belowShare(), 5),
            step.below(),
            Text.number(step.aboveShare(), 5),
            step.above())
        .line("interpolated", "%s", step.exact())
        .line("rounded", "T(%s) = %s", step.level(), step.result());
  }

  static Working of(Matching.Rank rank) {
    return new Working()
        .line("level", "k = %s", rank.level())
        .line(
            "place in the order",
            "%s of %s, with ties broken by %s",
            Text.count(rank.rank()),
            Text.count(rank.total()),
            rank.mode() == Mode.EXACT ? "the surroundings" : "noise")
        .line(
            "result",
            "places %s to %s become level %s",
            Text.count(rank.runFirst()),
            Text.count(rank.runLast()),
            rank.result());
  }
}
