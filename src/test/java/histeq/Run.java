package histeq;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import histeq.cli.Main;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Collectors;

/** One run of the command line: its exit status and what it printed. */
public record Run(int status, String out, String err) {
  private static final String JAVA =
      Path.of(System.getProperty("java.home"), "bin", "java").toString();

  /** Runs in this JVM. */
  public static Run of(Object... arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    int status =
        Main.run(
            new PrintWriter(out, true),
            new PrintWriter(err, true),
            Arrays.stream(arguments).map(String::valueOf).toArray(String[]::new));
    return new Run(status, out.toString(), err.toString());
  }

  /** The command that runs the packaged jar. Index 1 is -jar, and more options can go in there. */
  public static ProcessBuilder jarCommand(Path folder, Object... arguments) {
    List<String> command = new ArrayList<>(List.of(JAVA, "-jar", System.getProperty("histeq.jar")));
    if (arguments.length > 0 && List.of("figures", "grade", "submit").contains(arguments[0])) {
      command.add(2, "-XX:TieredStopAtLevel=1"); // as the launcher does
    }
    Arrays.stream(arguments).map(String::valueOf).forEach(command::add);
    ProcessBuilder program = new ProcessBuilder(command).directory(folder.toFile());
    program
        .environment()
        .keySet()
        .removeAll(List.of("JAVA_TOOL_OPTIONS", "_JAVA_OPTIONS", "JDK_JAVA_OPTIONS"));
    return program;
  }

  /** Runs the packaged jar in a folder. */
  public static Run jar(Path folder, Object... arguments) throws IOException, InterruptedException {
    return process(jarCommand(folder, arguments));
  }

  /** Runs any program to its end. */
  public static Run process(ProcessBuilder program) throws IOException, InterruptedException {
    Path err = Files.createTempFile("histeq-", ".err");
    Process process = program.redirectError(err.toFile()).start();
    try (BufferedReader lines = process.inputReader(UTF_8)) {
      process.getOutputStream().close();
      String out = lines.lines().collect(Collectors.joining("\n"));
      return new Run(process.waitFor(), out, Files.readString(err));
    } finally {
      process.destroy();
      Files.delete(err);
    }
  }

  /** Asserts exit 0 and a silent stderr. */
  public Run succeeded() {
    assertThat(err).isEmpty();
    assertThat(status).isZero();
    return this;
  }

  /** Asserts this exit status, and a message with these parts and no stack trace. */
  public void failed(int expected, String... parts) {
    assertThat(err).startsWith("histeq: ").contains(parts).doesNotContain("\tat ");
    assertThat(status).isEqualTo(expected);
  }
}
