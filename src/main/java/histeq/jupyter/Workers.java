package histeq.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import java.io.BufferedReader;
import java.io.IOException;
import java.io.PrintWriter;
import java.lang.ProcessBuilder.Redirect;
import java.nio.file.Path;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.UUID;
import java.util.concurrent.ConcurrentLinkedDeque;
import java.util.function.Consumer;
import java.util.function.Supplier;

/**
 * The processes of {@code serve.py}, which run scripts. There are as many as were ever busy at
 * once, and they end with the kit. A kernel is never shared: each script starts its own.
 */
final class Workers {
  private final Supplier<ProcessBuilder> program;
  private final Deque<Process> idle = new ConcurrentLinkedDeque<>();

  Workers(Supplier<ProcessBuilder> program) {
    this.program = program;
  }

  /** Runs a script to its end, or to its process's, and passes on each line of its stdout. */
  void run(List<String> argv, Map<String, String> variables, Path log, Consumer<String> lines)
      throws IOException {
    idle.removeIf(process -> !process.isAlive());
    Process worker = idle.poll();
    if (worker == null) {
      worker = Processes.listening(program.get().redirectError(Redirect.appendTo(log.toFile())));
    }
    String end = UUID.randomUUID().toString();
    Map<String, ?> request =
        Map.of("argv", argv, "variables", variables, "log", log.toString(), "end", end);
    boolean sound = false;
    try {
      // If the worker has died, its log says more than a broken pipe would.
      new PrintWriter(worker.outputWriter(UTF_8), true).println(new Gson().toJson(request));
      sound = readUntil(end, worker.inputReader(UTF_8), lines);
    } finally {
      if (sound) {
        idle.push(worker);
      } else {
        Processes.end(worker);
      }
    }
  }

  private static boolean readUntil(String end, BufferedReader output, Consumer<String> lines)
      throws IOException {
    for (String line = output.readLine(); line != null; line = output.readLine()) {
      if (line.endsWith(end)) {
        return true;
      }
      lines.accept(line);
    }
    return false;
  }
}
