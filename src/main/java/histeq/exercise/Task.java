package histeq.exercise;

import histeq.internal.Stop;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/**
 * One task of an assignment. Unlike a lesson's exercise it throws if the answer is not right, since
 * that is how nbgrader tells a failed test from a passed one.
 *
 * @param <I> an input
 * @param method the name of the student's method
 * @param inputs from the smallest up
 */
record Task<I>(
    String method, List<I> inputs, Function<I, String> describe, List<Mistake> mistakes) {

  /** The answer that these mistakes lead to, with exact ties rounded up or down. */
  interface Model<I> {
    Object answer(I input, Set<Mistake> made, boolean tiesUp);
  }

  /** The answer must follow one of the models on every input. */
  Verdict check(Function<I, ?> answer, List<Model<I>> models) {
    return Attempt.run(method, () -> judge(answer, models), inputs.size());
  }

  private Optional<String> judge(Function<I, ?> answer, List<Model<I>> models) {
    Map<Integer, Object> outcomes = new HashMap<>();
    IntFunction<Object> outcome =
        i -> outcomes.computeIfAbsent(i, key -> outcome(() -> answer.apply(inputs.get(i))));
    Model<I> nearest =
        models.stream()
            .max(Comparator.comparingInt(model -> firstMiss(outcome, model, Set.of())))
            .orElseThrow();
    int miss = firstMiss(outcome, nearest, Set.of());
    if (miss == inputs.size()) {
      return Optional.empty();
    }
    I input = inputs.get(miss);
    String result =
        outcome.apply(miss) instanceof Rows got
            ? got.beside(
                Rows.of(nearest.answer(input, Set.of(), false)),
                Rows.of(nearest.answer(input, Set.of(), true)))
            : "it threw " + Attempt.describe((Throwable) outcome.apply(miss));
    return Optional.of(
        diagnose(outcome, models)
            + "\nThe smallest input that fails is "
            + describe.apply(input)
            + "\n"
            + result);
  }

  /** Names one mistake, or two together, if that accounts for the answer on every input. */
  private String diagnose(IntFunction<Object> outcome, List<Model<I>> models) {
    Stream<Set<Mistake>> pairs =
        mistakes.stream()
            .flatMap(
                first ->
                    mistakes.stream()
                        .filter(second -> first.compareTo(second) < 0)
                        .map(second -> EnumSet.of(first, second)));
    return Stream.concat(mistakes.stream().map(EnumSet::of), pairs)
        .filter(
            made ->
                models.stream().anyMatch(model -> firstMiss(outcome, model, made) == inputs.size()))
        .findFirst()
        .stream()
        .flatMap(Set::stream)
        .map(mistake -> " " + mistake.advice())
        .collect(Collectors.joining());
  }

  private int firstMiss(IntFunction<Object> outcome, Model<I> model, Set<Mistake> made) {
    for (int i = 0; i < inputs.size(); i++) {
      I input = inputs.get(i);
      Object low = outcome(() -> model.answer(input, made, false));
      boolean fits =
          outcome.apply(i) instanceof Rows got
              ? low instanceof Rows least
                  && (got.liesBetween(least, least)
                      || got.liesBetween(least, Rows.of(model.answer(input, made, true))))
              : !(low instanceof Rows);
      if (!fits) {
        return i;
      }
    }
    return inputs.size();
  }

  /** The answer as {@link Rows}, or what it threw. */
  private static Object outcome(Supplier<?> answer) {
    try {
      return Rows.of(answer.get());
    } catch (NotAttempted | Attempt.ChangedInput | CancellationException e) {
      throw e;
    } catch (RuntimeException | StackOverflowError | AssertionError e) {
      Stop.ifAsked();
      return e;
    }
  }
}
