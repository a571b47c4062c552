package histeq.global;

import histeq.internal.Require;

/** Hands the occupied input levels, in rising order, to a target's output levels. */
final class Filling {
  private final Mode mode;
  private final Target target;
  private final long total;
  private int j;
  private long held; // by output level j
  private long handedOut;

  Filling(Mode mode, Target target, long total) {
    this.mode = mode;
    this.target = target;
    this.total = total;
  }

  /** Places the next input level. */
  Decision place(int level, long count) {
    while (j < target.count() - 1 && !hasRoom(count)) {
      j++;
      held = 0;
    }
    Decision.Choice choice =
        held == 0
            ? Decision.Choice.OPENS
            : hasRoom(count) ? Decision.Choice.JOINS : Decision.Choice.OVERFLOWS;
    held += count;
    handedOut += count;
    boolean cumulative = mode == Mode.CUMULATIVE;
    long has = cumulative ? handedOut : held;
    double wants = (double) total * (cumulative ? target.cumulativeShare(j) : target.share(j));
    return new Decision(mode, level, count, j, target.level(j), has, wants - (double) has, choice);
  }

  /** The three rules, doubled where need be to keep the numbers whole. */
  private boolean hasRoom(long count) {
    return switch (mode) {
      // held < t(j)
      case GREEDY -> held < target.ceiling(total, j);
      // t(j) − held ≥ count/2
      case NON_GREEDY -> held == 0 || target.floor(2 * total, j) - 2 * held >= count;
      // t(0) + … + t(j) ≥ c(k) − h(k)/2
      case CUMULATIVE -> target.cumulativeFloor(2 * total, j) - 2 * handedOut >= count;
      default ->
          throw Require.refusal("the mode of a trace", "greedy, non-greedy or cumulative", mode);
    };
  }
}
