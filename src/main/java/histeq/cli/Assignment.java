package histeq.cli;

import com.google.gson.Gson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.ParameterException;

/**
 * An assignment with its model solution, and the version that students get.
 *
 * @param name its file's name without the ending
 */
record Assignment(String name, Path source, Path release) {
  static final List<String> NAMES = List.of("adaptive", "modification");
  static final String HELP = "adaptive, modification, or your own variant as an .ipynb file.";

  /** Finds one of the kit's assignments by its name, or a course's own by its file. */
  static Path find(String given, Scratch scratch, CommandSpec spec) throws IOException {
    if (NAMES.contains(given)) {
      return Files.write(
          scratch.newFolder().resolve(given + ".ipynb"),
          Lessons.bytes("assignments/" + given + ".ipynb"));
    }
    if (given.endsWith(".ipynb") && Files.isRegularFile(Path.of(given))) {
      return Path.of(given).toAbsolutePath();
    }
    throw new ParameterException(
        spec.commandLine(), "'" + given + "' is no assignment; NAME is " + HELP);
  }

  /** Has nbgrader take out the solutions and the hidden tests. */
  static Assignment release(Path source, Jupyter jupyter, Scratch scratch)
      throws IOException, InterruptedException {
    Path folder = scratch.newFolder();
    Path release = folder.resolve("release.ipynb");
    Path log = folder.resolve("stderr.log");
    if (Processes.run(
            jupyter
                .script("assignment.py", source.toString(), release.toString())
                .redirectError(log.toFile()),
            line -> {})
        != 0) {
      throw new Failure(source + ": " + Processes.lastLine(log));
    }
    return new Assignment(NotebookRunner.nameOf(source), source, release);
  }

  /** Reruns a notebook in a fresh kernel and marks it, leaving its files in the folder. */
  Marking mark(Path notebook, Path folder, Jupyter jupyter, int secondsPerCell)
      throws IOException, InterruptedException {
    Path log = folder.resolve("stderr.log");
    ProcessBuilder program =
        jupyter.script(
            "grade_notebook.py",
            notebook.toAbsolutePath().toString(),
            source.toString(),
            release.toString(),
            folder.toString(),
            Integer.toString(secondsPerCell));
    Jupyter.addJavaOptions(program, Jupyter.FOR_ONE_RUN + " -Xmx1g");
    Processes.run(program.redirectError(log.toFile()), line -> {});
    Path report = folder.resolve("report.json");
    return Files.exists(report)
        ? new Gson().fromJson(Files.readString(report), Marking.class)
        : Marking.failed(Processes.lastLine(log));
  }
}
