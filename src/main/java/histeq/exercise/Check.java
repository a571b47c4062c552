package histeq.exercise;

import java.util.function.BiFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import java.util.function.IntUnaryOperator;

/** The lessons' checks. Each takes the student's function, and returns a {@link Verdict}. */
public final class Check {
  private Check() {}

  /** Stands for an answer that is still to be written. */
  @SuppressWarnings({"TypeParameterUnusedInFormals", "DoNotCallSuggester"}) // it fits any return
  public static <T> T todo() {
    throw new NotAttempted();
  }

  /**
   * Confirms that a result equals the library's. Numbers, arrays, images, histograms and transforms
   * are compared by their values.
   *
   * @throws AssertionError at the first difference
   */
  public static Verdict same(Object mine, Object library) {
    Values.assertSame(mine, library, "your result");
    String shown = Values.show(mine);
    return new Verdict(
        Verdict.Status.CORRECT, "The two agree" + (shown.length() > 80 ? "." : ": " + shown));
  }

  /** Lesson 00: an 8-bit level's negative. */
  public static Verdict negative(IntUnaryOperator answer) {
    return HistogramExercises.negative().check(answer::applyAsInt);
  }

  /** Lesson 00: twice an 8-bit level, up to white. */
  public static Verdict brighter(IntUnaryOperator answer) {
    return HistogramExercises.brighter().check(answer::applyAsInt);
  }

  /** Lesson 01: from h(k) to c(k). */
  public static Verdict cumulativeSums(Function<long[], long[]> answer) {
    return HistogramExercises.cumulativeSums().check(h -> Exercise.keeping(h.counts(), answer));
  }

  /** Lesson 01: the first level at which c(k) reaches N/2. */
  public static Verdict median(Function<long[], Integer> answer) {
    return HistogramExercises.median().check(h -> Exercise.keeping(h.counts(), answer));
  }

  /** Lesson 01: the bin of a value in [0, 1]. */
  public static Verdict bin(BiFunction<Double, Integer, Integer> answer) {
    return HistogramExercises.bin().check(in -> answer.apply(in.x(), in.bins()));
  }

  /** Lesson 02: the anchored formula. */
  public static Verdict anchored(Function<long[], int[]> answer) {
    return HistogramExercises.anchored().check(h -> Exercise.keeping(h.counts(), answer));
  }

  /** Lesson 02: the output's histogram, from the input's and the table. */
  public static Verdict outputCounts(BiFunction<long[], int[], long[]> answer) {
    return HistogramExercises.outputCounts()
        .check(
            in ->
                Exercise.keeping(
                    in.histogram().counts(),
                    counts -> answer.apply(counts, in.transform().toArray())));
  }

  /** Lesson 02: the transform that flattens the density 2(1 − r). */
  public static Verdict flattening(DoubleUnaryOperator answer) {
    return HistogramExercises.flattening().check(answer::applyAsDouble);
  }
}
