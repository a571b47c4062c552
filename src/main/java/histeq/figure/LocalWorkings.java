package histeq.figure;

import histeq.histogram.Fraction;
import histeq.internal.Text;
import histeq.local.Blend;
import histeq.local.Neighbourhood;
import histeq.local.OverlapEqualization;
import histeq.local.SlidingEqualization;
import histeq.local.Span;
import histeq.local.TileEqualization;
import java.util.stream.Collectors;
import java.util.stream.IntStream;

/** The arithmetic of the local methods. */
final class LocalWorkings {
  private static final int MOST_VOTES = 16;

  private LocalWorkings() {}

  /** The quadrant diagram, beside the four staircases as they lie in the image. */
  static Figure figure(Blend blend) {
    Figure[] staircases =
        IntStream.of(0, 2, 1, 3)
            .mapToObj(
                i ->
                    Plot.of("level", "T")
                        .steps("", blend.transforms().get(i), Theme.color(i))
                        .marked(Marks.readOff(blend.level(), blend.values().get(i)))
                        .titled(
                            "region "
                                + blend.around().regions().get(i).name()
                                + ": "
                                + blend.level()
                                + " → "
                                + blend.values().get(i)))
            .toArray(Figure[]::new);
    return Figures.beside(0.42, Diagrams.quadrant(blend.around()), Figures.grid(2, staircases));
  }

  static Working of(Blend blend) {
    Neighbourhood around = blend.around();
    return new Working()
        .line(
            "pixel",
            "%s has level v = %s, and lies in region %s",
            around.pixel(),
            blend.level(),
            around.own().name())
        .line("across", "a = %s", way(around.across()))
        .line("down", "b = %s", way(around.down()))
        .line(
            "weight · T(v)",
            "%s",
            IntStream.range(0, 4)
                .mapToObj(i -> around.weights().get(i) + " · " + blend.values().get(i))
                .collect(Collectors.joining(" + ")))
        .line("sum", "%s", exactly(blend.sum()))
        .line("rounded", "%s", blend.result());
  }

  private static String way(Span span) {
    if (span.before() == span.after()) {
      return "0, as there is only one centre";
    }
    double plain = (span.position() - span.before()) / (span.after() - span.before());
    String before = Text.number(span.before(), 1);
    String sum =
        "("
            + span.position()
            + " − "
            + before
            + ") / ("
            + Text.number(span.after(), 1)
            + " − "
            + before
            + ")";
    if (plain < 0 || plain > 1) {
      return sum + ", clamped to " + span.weight();
    }
    return Math.abs(plain - span.weight().toDouble()) < 1e-12
        ? sum + " = " + span.weight()
        : span.weight() + ", as an outer pixel uses its own region alone";
  }

  static Working of(TileEqualization.Reading reading) {
    return new Working()
        .line("counted in", "%s", reading.region())
        .then(GlobalWorkings.of(reading.step()));
  }

  static Working of(OverlapEqualization.Reading reading) {
    Working working =
        new Working()
            .line(
                "level",
                "v = %s, covered by %s",
                reading.level(),
                Text.count(reading.votes().size(), "window"));
    reading.votes().stream()
        .limit(MOST_VOTES)
        .forEach(
            vote ->
                working.line(
                    "window " + vote.window().name(),
                    "T(v) = %s, with weight %s",
                    vote.value(),
                    vote.weight()));
    if (reading.votes().size() > MOST_VOTES) {
      working.line("…", "%s more", reading.votes().size() - MOST_VOTES);
    }
    return working
        .line("weighted mean", "%s", exactly(reading.mean()))
        .line("rounded", "%s", reading.result());
  }

  static Working of(SlidingEqualization.Reading reading) {
    long n = reading.histogram().total();
    Working working =
        new Working()
            .line("level", "v = %s", reading.level())
            .line(
                "window",
                "%s from %s, with n = %s pixels",
                reading.window().size(),
                reading.window().name(),
                n);
    if (reading.excess() == 0) {
      working
          .line("pixels at v or below", "%s", reading.kept().toDouble())
          .line(
              "scaled",
              "%s · %s / %s = %s",
              reading.levels() - 1,
              reading.kept().toDouble(),
              n,
              reading.exact().toDouble());
    } else {
      working
          .line("limit", "a cap of %s leaves an excess of %s", reading.cap(), reading.excess())
          .line(
              "at v or below",
              "%s kept, and %s given back",
              reading.kept().toDouble(),
              reading.givenBack().toDouble())
          .line(
              "scaled",
              "%s · (%s + %s) / %s = %s",
              reading.levels() - 1,
              reading.kept().toDouble(),
              reading.givenBack().toDouble(),
              n,
              reading.exact().toDouble());
    }
    return working.line("rounded down", "%s", reading.result());
  }

  private static String exactly(Fraction value) {
    return value.denominator() == 1
        ? value.toString()
        : value + " = " + Text.number(value.toDouble(), 3);
  }
}
