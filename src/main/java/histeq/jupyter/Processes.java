package histeq.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.StringJoiner;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.TimeUnit;
import java.util.function.Consumer;

/** Runs other programs, and makes sure that they end when the kit does. */
public final class Processes {
  private static final Set<Process> RUNNING = ConcurrentHashMap.newKeySet();

  static {
    Runtime.getRuntime().addShutdownHook(new Thread(() -> RUNNING.forEach(Processes::end)));
  }

  private Processes() {}

  /** Runs a program to its end, passing on each line of its stdout. Returns its exit status. */
  static int run(ProcessBuilder program, Consumer<String> lines)
      throws IOException, InterruptedException {
    Process process = start(program);
    try (BufferedReader reader = process.inputReader(UTF_8)) {
      reader.lines().forEach(lines);
      return process.waitFor();
    } finally {
      end(process);
    }
  }

  /** What a program prints, or nothing if it is missing or fails. */
  static Optional<String> output(String... command) throws InterruptedException {
    StringJoiner output = new StringJoiner("\n");
    try {
      ProcessBuilder program = new ProcessBuilder(command).redirectError(Redirect.DISCARD);
      return run(program, output::add) == 0 ? Optional.of(output.toString()) : Optional.empty();
    } catch (IOException notInstalled) {
      return Optional.empty();
    }
  }

  /** Starts a program that gets no input. */
  public static Process start(ProcessBuilder program) throws IOException {
    Process process = listening(program);
    process.getOutputStream().close();
    return process;
  }

  /** Starts a program whose input stays open. */
  static Process listening(ProcessBuilder program) throws IOException {
    Process process = program.start();
    RUNNING.add(process);
    return process;
  }

  /** Asks a program to end, and after a while insists. */
  public static void end(Process process) {
    if (process.isAlive()) {
      List<ProcessHandle> children = process.descendants().toList();
      process.destroy();
      process.onExit().completeOnTimeout(process, 10, TimeUnit.SECONDS).join().destroyForcibly();
      children.stream()
          .filter(child -> child.info().command().orElse("").matches(".*java(\\.exe)?"))
          .forEach(ProcessHandle::destroyForcibly);
    }
    RUNNING.remove(process);
  }

  /** The last thing that a log says. */
  public static String lastLine(Path log) throws IOException {
    return new String(Files.readAllBytes(log), UTF_8)
        .lines()
        .filter(line -> !line.isBlank())
        .reduce("no message", (first, second) -> second)
        .strip();
  }
}
