package histeq.grading;

import histeq.jupyter.NotebookRun.Drawn;
import histeq.jupyter.Script;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the checks made of a notebook, as {@code grade_notebook.py} reports it.
 *
 * @param notes repairs and mishaps
 * @param tasks none if the notebook could not be run
 * @param files those that it read from its own folder, if it ran there
 */
record Marking(List<String> notes, List<Task> tasks, List<Drawn> figures, List<String> files) {
  Marking {
    files = Objects.requireNonNullElse(files, List.of()); // not every stored one has them
  }

  /** A checked task has {@code earned}; a written one has {@code answer}, empty if not given. */
  record Task(String name, double points, @Nullable Double earned, @Nullable String answer) {
    boolean fails() {
      return earned != null && earned < points;
    }
  }

  /** Runs that script, which reruns the notebook in a fresh kernel. */
  static Marking by(Script script, String trouble) throws IOException, InterruptedException {
    return script.forOneRun("-Xmx1g").report(Marking.class, trouble, line -> {});
  }

  static Marking failed(String reason) {
    return new Marking(List.of("not graded: " + reason), List.of(), List.of(), List.of());
  }

  /** What is wrong with it as a model solution, if anything is. */
  Optional<String> fault() {
    List<String> faults = new ArrayList<>();
    tasks.stream()
        .filter(Task::fails)
        .forEach(task -> faults.add(task.name() + " fails its check"));
    if (tasks.isEmpty()) {
      faults.add("it has no graded cells");
    }
    return faults.isEmpty()
        ? Optional.empty()
        : Optional.of(String.join("; ", withNotes(faults).notes()));
  }

  Optional<Task> task(String name) {
    return tasks.stream().filter(task -> task.name().equals(name)).findFirst();
  }

  Marking withNotes(List<String> earlier) {
    return new Marking(
        Stream.concat(earlier.stream(), notes.stream()).toList(), tasks, figures, files);
  }
}
