package histeq.exercise;

import histeq.histogram.ClipLimit;
import histeq.histogram.Histogram;
import histeq.image.GrayImage;
import histeq.image.Padding;
import histeq.image.Size;
import histeq.local.RegionGrid;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;

/** The exercises of lessons 05 to 08. */
final class LocalExercises {
  private LocalExercises() {}

  /** Two whole numbers, whose meaning the exercise gives. */
  record Pair(int first, int second) {}

  record Between(int position, int before, int after) {
    double plain() {
      return (double) (position - before) / (after - before);
    }

    double clamped() {
      return Math.max(0, Math.min(1, plain()));
    }
  }

  /** Four values in reading order, and the pixel's place between them. */
  record Corners(List<Integer> values, double a, double b) {
    double blend(double across, double down) {
      return (1 - down) * ((1 - across) * values.get(0) + across * values.get(1))
          + down * ((1 - across) * values.get(2) + across * values.get(3));
    }
  }

  record Capped(Histogram histogram, long cap) {
    long kept(int k) {
      return Math.min(cap, histogram.count(k));
    }

    long excess() {
      return histogram.total() - IntStream.range(0, histogram.levels()).mapToLong(this::kept).sum();
    }
  }

  static Exercise<Pair> regionCount() {
    List<Pair> inputs =
        List.of(
            new Pair(6, 3),
            new Pair(7, 3),
            new Pair(8, 3),
            new Pair(360, 64),
            new Pair(130, 64),
            new Pair(96, 64),
            new Pair(20, 64),
            new Pair(12, 5));
    return new Exercise<>(
            inputs,
            in -> "length = " + in.first() + ", side = " + in.second(),
            in -> RegionGrid.bySize(new Size(in.first(), 1), in.second(), 1).count().rows())
        .mistake(
            "A remainder of half a side or more is a region too.",
            in -> Math.max(1, in.first() / in.second()))
        .mistake(
            "A remainder of half a side or more is a region too, and there is always one.",
            in -> in.first() / in.second())
        .mistake(
            "A remainder under half a side joins the last region.",
            in -> (in.first() + in.second() - 1) / in.second())
        .mistake(
            "An image shorter than half a side still has one region.",
            in -> Math.round((double) in.first() / in.second()))
        .mistake(
            "side / 2 rounds down when the side is odd. Compare twice the remainder with the side.",
            in ->
                Math.max(
                    1,
                    in.first() / in.second()
                        + (in.first() % in.second() >= in.second() / 2 ? 1 : 0)));
  }

  static List<Integer> cutsOf(int length) {
    return RegionGrid.bySize(new Size(length, 1), 4, 1).rowCuts();
  }

  static Exercise<Pair> regionStart() {
    List<Pair> inputs =
        Inputs.pairs(
            List.of(10, 13, 16),
            List.of(1, 5, 0, 4, 8, 9, 12),
            (length, position) -> new Pair(Math.min(position, length - 1), length));
    return new Exercise<>(
            inputs,
            in -> "position = " + in.first() + ", cuts = " + cutsOf(in.second()),
            in -> 4 * part(in, 0))
        .mistake(
            "A pixel on a cut is the first of the next region: test ≤, not <.",
            in -> 4 * part(in, 1))
        .mistake("That is the region's number; its name is its first pixel.", in -> part(in, 0))
        .mistake(
            "The last region may be longer than the others, so dividing by the side is not enough.",
            in -> in.first() / 4 * 4);
  }

  private static int part(Pair in, int back) {
    return Math.min(cutsOf(in.second()).size() - 2, Math.max(0, in.first() - back) / 4);
  }

  static Exercise<Between> weight() {
    List<Between> inputs =
        List.of(
            new Between(2, 1, 4),
            new Between(1, 1, 4),
            new Between(4, 1, 4),
            new Between(40, 32, 96),
            new Between(0, 1, 4),
            new Between(350, 288, 340));
    return new Exercise<>(
            inputs,
            in ->
                "position = "
                    + in.position()
                    + ", before = "
                    + in.before()
                    + ", after = "
                    + in.after(),
            Between::clamped)
        .mistake("An outer pixel falls outside 0 to 1; clamp it.", Between::plain)
        .mistake("You divide whole numbers, which gives only 0 or 1.", in -> (int) in.clamped())
        .mistake(
            "That is the weight of the earlier centre; we want the later one's.",
            in -> 1 - in.clamped());
  }

  static Exercise<Corners> blend() {
    List<Corners> inputs =
        Inputs.pairs(
            List.of(List.of(0, 100, 200, 40), List.of(255, 85, 0, 0)),
            List.of(
                new double[] {0, 0},
                new double[] {1, 0},
                new double[] {0.25, 0.5},
                new double[] {0.75, 0.125}),
            (values, at) -> new Corners(values, at[0], at[1]));
    return new Exercise<>(
            inputs,
            in -> "the values " + in.values() + ", a = " + in.a() + ", b = " + in.b(),
            in -> in.blend(in.a(), in.b()))
        .mistake(
            "a and b are swapped: a runs across, and b runs down.", in -> in.blend(in.b(), in.a()))
        .mistake(
            "The nearer centre must count for more: at a = 0 the left ones have all the weight.",
            in -> in.blend(1 - in.a(), 1 - in.b()))
        .mistake("That is the plain mean; weigh each value by a and b.", in -> in.blend(0.5, 0.5));
  }

  static Exercise<Pair> reflect() {
    List<Pair> inputs =
        Inputs.pairs(
            List.of(4, 6),
            List.of(2, -1, -2, 0, 4, 5, 6),
            (length, position) -> new Pair(position, length));
    return new Exercise<>(
            inputs,
            in -> "position = " + in.first() + ", length = " + in.second(),
            in -> Padding.REFLECT.source(in.first(), in.second()))
        .mistake(
            "That repeats the edge pixel, which is replicate padding.",
            in -> Padding.REPLICATE.source(in.first(), in.second()))
        .mistake(
            "Your mirror stands beside the edge pixel and shows it twice; stand it on that pixel.",
            in ->
                in.first() < 0
                    ? -in.first() - 1
                    : Math.min(in.first(), 2 * in.second() - 1 - in.first()))
        .mistake("The far end needs a mirror too.", in -> Math.abs(in.first()))
        .mistake(
            "That wraps round to the other side.", in -> Math.floorMod(in.first(), in.second()));
  }

  static Exercise<GrayImage> rank() {
    Random random = new Random(7);
    List<GrayImage> inputs =
        IntStream.range(0, 20)
            .mapToObj(
                i ->
                    GrayImage.generate(
                        new Size(3 + i / 10 * 2, 3 + i / 10 * 2),
                        256,
                        (r, c) -> 10 * random.nextInt(6)))
            .toList();
    return new Exercise<>(
            inputs,
            in -> "window = " + Values.show(in),
            in -> 255 * atOrBelow(in, 0) / in.size().area())
        .mistake(
            "Count the pixels equal to the middle one too: ≤, not <.",
            in -> 255 * atOrBelow(in, 1) / in.size().area())
        .mistake(
            "This method rounds down.",
            in -> Math.round(255.0 * (double) atOrBelow(in, 0) / in.size().area()))
        .mistake("That is the rank; scale it to 0 to 255.", in -> atOrBelow(in, 0))
        .mistake(
            "You divide whole numbers before multiplying, which gives only 0 or 1.",
            in -> atOrBelow(in, 0) < in.size().area() ? 0 : 255);
  }

  private static long atOrBelow(GrayImage window, int less) {
    int middle = window.get(window.rows() / 2, window.columns() / 2);
    return middle < less ? 0 : Histogram.of(window).cumulative(middle - less);
  }

  static Exercise<Pair> cap() {
    List<Pair> inputs =
        List.of(
            new Pair(2, 4096),
            new Pair(3, 961),
            new Pair(4, 1000),
            new Pair(2, 64),
            new Pair(40, 64));
    return new Exercise<>(
            inputs,
            in -> "limit = " + in.first() + ", pixels = " + in.second(),
            in -> ClipLimit.of(in.first()).cap(in.second(), 256))
        .mistake(
            "A cap of 0 would keep nothing; it is at least 1.",
            in -> in.first() * in.second() / 256)
        .mistake(
            "You round the mean height down before multiplying; multiply first.",
            in -> Math.max(1, in.first() * (in.second() / 256)))
        .mistake(
            "The cap rounds down.",
            in -> Math.max(1, Math.round(in.first() * in.second() / 256.0)));
  }

  static Exercise<Capped> giveBack() {
    List<Capped> inputs =
        Inputs.histograms().stream()
            .map(h -> new Capped(h, Math.max(1, h.total() / h.levels())))
            .toList();
    return new Exercise<>(
            inputs,
            in -> Inputs.counts(in.histogram()) + ", cap = " + in.cap(),
            in -> ClipLimit.openCv(1).apply(in.histogram()))
        .mistake(
            "You cut the bars, but do not give the excess back.",
            in -> Inputs.table(in.histogram().levels(), in::kept))
        .mistake(
            "The remainder of the excess is lost: the total must not change.",
            in ->
                Inputs.table(
                    in.histogram().levels(),
                    k -> in.kept(k) + in.excess() / in.histogram().levels()))
        .mistake(
            "That is this kit's even spread; OpenCV steps through the levels from 0.",
            in -> ClipLimit.of(1).apply(in.histogram()))
        .mistake(
            "The remainder goes to levels 0, s, 2s, …, not to the lowest ones.",
            in ->
                Inputs.table(
                    in.histogram().levels(),
                    k ->
                        in.kept(k)
                            + (in.excess() + in.histogram().levels() - 1 - k)
                                / in.histogram().levels()));
  }
}
