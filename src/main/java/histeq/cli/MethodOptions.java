package histeq.cli;

import histeq.global.Equalization;
import histeq.histogram.Formula;
import histeq.image.Enhancement;
import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

/** The options that choose a method and set it up. */
final class MethodOptions {
  @Spec private CommandSpec spec;

  @Option(
      names = "--method",
      required = true,
      paramLabel = "M",
      description = "One of ${COMPLETION-CANDIDATES}.")
  private Method method;

  @Option(
      names = "--formula",
      paramLabel = "F",
      description = "One of ${COMPLETION-CANDIDATES}. Default: anchored.")
  private @Nullable Formula formula;

  /** The method, or an {@link IllegalArgumentException} that says which option is wrong. */
  Enhancement enhancement() {
    refuseForeignOptions();
    return switch (method) {
      case EQUALIZE -> Equalization.of(Objects.requireNonNullElse(formula, Formula.ANCHORED));
    };
  }

  private void refuseForeignOptions() {
    for (String option :
        Arrays.stream(Method.values()).flatMap(any -> any.options().stream()).toList()) {
      if (given(option) && !method.options().contains(option)) {
        throw new IllegalArgumentException(
            option
                + " does not belong to "
                + method
                + ", which takes "
                + String.join(", ", method.options()));
      }
    }
  }

  private boolean given(String option) {
    return spec.commandLine().getParseResult().hasMatchedOption(option);
  }
}
