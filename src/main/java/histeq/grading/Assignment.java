package histeq.grading;

import histeq.internal.Failure;
import histeq.internal.Folders;
import histeq.internal.Resources;
import histeq.internal.Scratch;
import histeq.jupyter.Jupyter;
import histeq.jupyter.Lessons;
import histeq.jupyter.Messages;
import histeq.jupyter.NotebookRunner;
import histeq.jupyter.Script;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;

/**
 * An assignment with its model solution, and the version that students get.
 *
 * @param name its file's name without the ending
 */
public record Assignment(String name, Path source, Path release) {
  private static final List<String> NAMES = List.of("adaptive", "modification", "clahe");
  public static final String HELP =
      "adaptive, modification, clahe, or your own variant as an .ipynb file.";

  /** Finds one of the kit's assignments by its name, or a course's own by its file. */
  public static Path find(String given, Scratch scratch) throws IOException {
    if (NAMES.contains(given)) {
      return Lessons.find(scratch).folder().resolve("assignments/" + given + ".ipynb");
    }
    if (given.endsWith(".ipynb") && Files.isRegularFile(Path.of(given))) {
      return Path.of(given).toAbsolutePath();
    }
    throw new Failure.Usage("'" + given + "' is no assignment; NAME is " + HELP);
  }

  /** Has nbgrader take out the solutions and the hidden tests. */
  public static Assignment release(Path source, Jupyter jupyter)
      throws IOException, InterruptedException {
    Path release =
        jupyter.script("assignment.py", source).make("release.ipynb", source + ": ", line -> {});
    return new Assignment(NotebookRunner.nameOf(source), source, release);
  }

  /** Whether it is one of the kit's own, unchanged. None of those reads a file. */
  boolean isTheKits() throws IOException {
    return NAMES.contains(name)
        && Arrays.equals(
            Files.readAllBytes(source),
            Resources.bytes("notebooks/assignments/" + name + ".ipynb"));
  }

  /** Runs the model solution in its own folder, so that it finds its files. */
  Script model(Jupyter jupyter, int secondsPerCell) throws IOException {
    return jupyter.script("grade_notebook.py", secondsPerCell, "--model", source);
  }

  /** Refuses a course's own variant if its model fails its checks. */
  public void tryOut(Jupyter jupyter, int secondsPerCell, Messages messages)
      throws IOException, InterruptedException {
    messages.say("Running the model solution ...");
    Marking model = Marking.by(model(jupyter, secondsPerCell), source + ": ");
    if (model.fault().isPresent()) {
      throw new Failure(
          "the model solution does not get full marks, so nothing was handed out: "
              + model.fault().get());
    }
    model.notes().forEach(messages::note);
    if (!model.files().isEmpty()) {
      messages.note("it reads " + String.join(", ", model.files()) + ", which students will need.");
    }
  }

  /** Writes the students' version into a folder, and returns the file. */
  public Path handOut(Path folder) throws IOException {
    Path file = folder.resolve(name + ".ipynb");
    if (Files.exists(file) && Files.mismatch(file, release) >= 0) {
      throw new Failure(
          file
              + " is there already, and may hold someone's work; move it, or choose another --out");
    }
    Folders.copy(release, file);
    return file;
  }
}
