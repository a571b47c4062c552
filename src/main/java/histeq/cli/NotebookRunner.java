package histeq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import histeq.notebook.Lesson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Runs notebooks through nbclient, each on a kernel of its own. */
record NotebookRunner(
    Jupyter jupyter,
    Scratch scratch,
    int secondsPerCell,
    @Nullable Path image,
    boolean slides,
    boolean asInLab) {

  NotebookRun run(Path notebook, Runnable afterCell) throws IOException, InterruptedException {
    Path folder = scratch.newFolder();
    Path log = folder.resolve("stderr.log");
    ProcessBuilder program =
        jupyter.script(
            "run_notebook.py",
            notebook.toAbsolutePath().toString(),
            folder.toString(),
            Integer.toString(secondsPerCell),
            slides ? "slides" : "page");
    if (!asInLab) {
      Jupyter.addJavaOptions(program, Jupyter.FOR_ONE_RUN);
    }
    if (image != null) {
      program.environment().put(Lesson.IMAGE_VARIABLE, image.toString());
    }
    Processes.run(
        program.redirectError(log.toFile()),
        line -> {
          if (line.equals("cell done")) {
            afterCell.run();
          }
        });
    Path report = folder.resolve("report.json");
    if (!Files.exists(report)) {
      return new NotebookRun(
          folder.toString(),
          nameOf(notebook),
          List.of(),
          "could not be run: " + Processes.lastLine(log),
          List.of(),
          0,
          0);
    }
    return new Gson().fromJson(Files.readString(report), NotebookRun.class);
  }

  /** The file's name without its ending. */
  static String nameOf(Path notebook) {
    return notebook.getFileName().toString().replaceFirst("\\.ipynb$", "");
  }

  /** How many code cells a notebook seems to have, for the progress bar. */
  static int countCells(Path notebook) throws IOException {
    String json = new String(Files.readAllBytes(notebook), UTF_8).replace("\0", "");
    return (int) Pattern.compile("\"cell_type\"\\s*:\\s*\"code\"").matcher(json).results().count();
  }
}
