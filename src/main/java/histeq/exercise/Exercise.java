package histeq.exercise;

import histeq.internal.Stop;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;

/**
 * Inputs from the smallest up, the right answer, and the wrong answers that students often give.
 *
 * @param <I> an immutable input, from which each call gets arrays of its own
 */
final class Exercise<I> {
  private final List<I> inputs;
  private final Function<I, String> describe;
  private final Function<I, ?> right;
  private final Map<String, Function<I, ?>> mistakes = new LinkedHashMap<>();

  /** A fault found while the answer ran, in words for the student. */
  private static final class Complaint extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Complaint(String message) {
      super(message);
    }
  }

  Exercise(List<I> inputs, Function<I, String> describe, Function<I, ?> right) {
    this.inputs = inputs;
    this.describe = describe;
    this.right = right;
  }

  /** Adds a known mistake: what to tell the student, and the answer it leads to. */
  Exercise<I> mistake(String advice, Function<I, ?> answer) {
    mistakes.put(advice, answer);
    return this;
  }

  /** Calls the student's function on an array, and objects if it writes into that array. */
  static <R> R keeping(long[] array, Function<long[], R> answer) {
    long[] copy = array.clone();
    R result = answer.apply(copy);
    if (!Arrays.equals(copy, array)) {
      throw new Complaint(
          "a changed input. Leave the array you were given as it is, and work in a new one.");
    }
    return result;
  }

  Verdict check(Function<I, ?> answer) {
    for (I input : inputs) {
      Object expected = right.apply(input);
      Object got;
      try {
        got = answer.apply(input);
      } catch (NotAttempted e) {
        return new Verdict(Verdict.Status.NOT_ATTEMPTED, "This exercise is not attempted yet.");
      } catch (Complaint e) {
        return wrong(input, expected, Objects.requireNonNull(e.getMessage()), "");
      } catch (RuntimeException | StackOverflowError | AssertionError e) {
        Stop.ifAsked();
        return wrong(input, expected, Attempt.describe(e), diagnose(answer));
      }
      if (!Values.same(got, expected)) {
        return wrong(input, expected, Values.show(got), diagnose(answer));
      }
    }
    return new Verdict(Verdict.Status.CORRECT, "Correct on all " + inputs.size() + " inputs.");
  }

  private Verdict wrong(I input, Object expected, String got, String advice) {
    return new Verdict(
        Verdict.Status.WRONG,
        "Not yet."
            + advice
            + "\nFor "
            + describe.apply(input)
            + "\nexpected "
            + Values.show(expected)
            + "\nbut got "
            + got);
  }

  /** A mistake is named only if it accounts for the answer on every input. */
  private String diagnose(Function<I, ?> answer) {
    return mistakes.entrySet().stream()
        .filter(
            mistake ->
                inputs.stream()
                    .allMatch(
                        input ->
                            Values.same(
                                outcome(answer, input), outcome(mistake.getValue(), input))))
        .map(mistake -> " " + mistake.getKey())
        .findFirst()
        .orElse("");
  }

  private Object outcome(Function<I, ?> function, I input) {
    try {
      return function.apply(input);
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      return e.getClass();
    }
  }
}
