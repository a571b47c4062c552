package histeq.global;

import histeq.image.Explanation;
import histeq.internal.Text;

/**
 * Where one input level went in a greedy, non-greedy or cumulative matching.
 *
 * @param count the pixels at the input level
 * @param index j, the output level's place in the target
 * @param held the pixels that the output level holds with these; in the cumulative mode, together
 *     with all the output levels below it
 * @param deficiency what it still lacks, counted likewise; negative if it has too many
 */
public record Decision(
    Mode mode,
    int level,
    long count,
    int index,
    int result,
    long held,
    double deficiency,
    Choice choice)
    implements Explanation {

  /** Why the input level went there. */
  public enum Choice {
    /** It is the first in its output level. */
    OPENS,
    /** The output level had room for it, by the mode's rule. */
    JOINS,
    /** There was no room, but there is no further output level. */
    OVERFLOWS;

    @Override
    public String toString() {
      return Text.name(this);
    }
  }
}
