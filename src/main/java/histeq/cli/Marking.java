package histeq.cli;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * What the checks made of a notebook, as {@code grade_notebook.py} reports it.
 *
 * @param notes repairs and mishaps
 * @param tasks none if the notebook could not be run
 */
record Marking(List<String> notes, List<Task> tasks, List<NotebookRun.Drawn> figures) {

  /** A checked task has {@code earned}; a written one has {@code answer}, empty if not given. */
  record Task(String name, double points, @Nullable Double earned, @Nullable String answer) {}

  static Marking failed(String reason) {
    return new Marking(List.of("not graded: " + reason), List.of(), List.of());
  }

  Optional<Task> task(String name) {
    return tasks.stream().filter(task -> task.name().equals(name)).findFirst();
  }

  Marking withNotes(List<String> earlier) {
    return new Marking(Stream.concat(earlier.stream(), notes.stream()).toList(), tasks, figures);
  }
}
