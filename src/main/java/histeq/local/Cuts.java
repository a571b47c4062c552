package histeq.local;

import histeq.histogram.Fraction;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** One axis cut into parts. Both axes of a grid are cut on their own, by the same rules. */
final class Cuts {
  private final int[] edges;

  /** Twice each centre, because OpenCV's can fall between two pixels. */
  private final long[] doubledCentres;

  private Cuts(int[] edges, boolean betweenPixels) {
    this.edges = edges;
    doubledCentres = new long[edges.length - 1];
    Arrays.setAll(
        doubledCentres, i -> 2L * start(i) + (betweenPixels ? length(i) : 2 * (length(i) / 2)));
  }

  /** At multiples of {@code side}. A remainder under half a side joins the last part. */
  static Cuts every(int side, int length) {
    int count = Math.max(1, length / side + (2L * (length % side) >= side ? 1 : 0));
    return new Cuts(
        IntStream.rangeClosed(0, count).map(i -> i < count ? i * side : length).toArray(), false);
  }

  /** Into this many parts, as equal as can be, and never more parts than pixels. */
  static Cuts into(int parts, int length) {
    int count = Math.min(parts, length);
    return new Cuts(
        IntStream.rangeClosed(0, count).map(i -> (int) ((long) i * length / count)).toArray(),
        false);
  }

  /** The same parts, with each centre at exactly half its length. */
  Cuts likeOpenCv() {
    return new Cuts(edges, true);
  }

  List<Integer> edges() {
    return Arrays.stream(edges).boxed().toList();
  }

  int count() {
    return edges.length - 1;
  }

  int start(int part) {
    return edges[part];
  }

  int length(int part) {
    return edges[part + 1] - edges[part];
  }

  int partOf(int position) {
    int found = Arrays.binarySearch(edges, position);
    return found >= 0 ? found : -found - 2;
  }

  boolean isCentre(int position) {
    return 2L * position == doubledCentres[partOf(position)];
  }

  boolean isOuter(int position) {
    return 2L * position < doubledCentres[0] || 2L * position > doubledCentres[count() - 1];
  }

  /** Whether a position looks back from its own centre. One on the last centre has to. */
  boolean looksBack(int position) {
    int own = partOf(position);
    return 2L * position < doubledCentres[own]
        || (isCentre(position) && own == count() - 1 && own > 0);
  }

  /** The part that holds the earlier of a position's two centres. */
  int before(int position) {
    return Math.max(0, Math.min(count() - 2, partOf(position) - (looksBack(position) ? 1 : 0)));
  }

  /** The part that holds the later one; the same part if there is no other. */
  int after(int position) {
    return Math.min(count() - 1, before(position) + 1);
  }

  /** Twice the distance between a position's two centres. */
  long doubledGap(int position) {
    return doubledCentres[after(position)] - doubledCentres[before(position)];
  }

  /** The next position that has other centres, or is outer where this one is not or the reverse. */
  int nextChange(int position, boolean orOwnPart) {
    long last = doubledCentres[count() - 1];
    long next;
    if (2L * position < doubledCentres[0]) {
      next = (doubledCentres[0] + 1) / 2;
    } else if (2L * position > last) {
      next = edges[count()];
    } else {
      next =
          after(position) == count() - 1 ? last / 2 + 1 : (doubledCentres[after(position)] + 1) / 2;
    }
    return (int) Math.min(next, edges[orOwnPart ? partOf(position) + 1 : count()]);
  }

  /** With {@code ownOnly}, all the weight goes to the centre of the position's own part. */
  Span span(int position, boolean ownOnly) {
    long from = doubledCentres[before(position)];
    long to = doubledCentres[after(position)];
    long way =
        ownOnly
            ? doubledCentres[partOf(position)] - from
            : Math.max(0, Math.min(to - from, 2L * position - from));
    return new Span(
        position, from / 2.0, to / 2.0, new Fraction(way, Math.max(1, to - from)).reduced());
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Cuts that
        && Arrays.equals(edges, that.edges)
        && Arrays.equals(doubledCentres, that.doubledCentres);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(edges);
  }
}
