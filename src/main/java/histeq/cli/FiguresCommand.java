package histeq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import histeq.internal.Failure;
import histeq.internal.Folders;
import histeq.internal.Parallel;
import histeq.internal.Scratch;
import histeq.internal.Text;
import histeq.jupyter.Jupyter;
import histeq.jupyter.Lessons;
import histeq.jupyter.NotebookRun;
import histeq.jupyter.NotebookRunner;
import histeq.jupyter.NotebookRunner.Extra;
import histeq.site.FigureFolder;
import histeq.site.Sources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(name = "figures", description = "Rerun notebooks, and write their figures and pages.")
final class FiguresCommand extends Subcommand {
  @Parameters(
      paramLabel = "NOTEBOOK",
      description =
          "A notebook file, or a lesson's name or number, such as 02. Default: every lesson.")
  private List<Path> given = List.of();

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write. Default: figures, or figures-new if --check names that.")
  private @Nullable Path out;

  @Option(
      names = "--image",
      paramLabel = "FILE",
      description = "Use this picture wherever a notebook calls photo(...).")
  private @Nullable Path image;

  @Option(
      names = "--check",
      paramLabel = "DIR",
      description = "Compare with the earlier run in DIR, and exit 1 if any figure differs.")
  private @Nullable Path earlier;

  @Option(names = "--slides", description = "Also write each notebook as a deck, NAME.slides.html.")
  private boolean slides;

  @Option(names = "--vector", description = "Also write each figure as NAME.svg and NAME.pdf.")
  private boolean vector;

  @Option(
      names = "--no-solutions",
      description =
          "Leave the folded solutions and workings out of the pages, decks and downloads.")
  private boolean noSolutions;

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Notebooks to run at once. Default: one for each core, up to 4.")
  private int jobs = Math.min(4, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The longest that a cell may take. Default: 300.")
  private int timeout = 300;

  @Option(
      names = "--timings",
      description =
          "Report the time to the first figure and the slowest cell, with the kernel set as for"
              + " lab.")
  private boolean timings;

  @Override
  boolean run(Console console, Scratch scratch) throws Exception {
    require(jobs >= 1, "--jobs must be at least 1");
    require(timeout >= 1, "--timeout must be at least 1");
    FigureFolder folder = new FigureFolder(outputFolder());
    Lessons lessons = Lessons.find(scratch);
    List<Path> notebooks = Sources.notebooks(given, lessons.all());
    NotebookRunner.OwnPicture picture =
        image == null ? null : Sources.ownPicture(image, scratch.newFolder(), console::note);
    Files.createDirectories(folder.root());
    Jupyter jupyter = Jupyter.prepare(console, scratch);
    NotebookRunner runner = new NotebookRunner(jupyter, timeout, picture, extras(), timings);
    Runnable afterCell = console.counter(NotebookRunner.countCells(notebooks), "cells");
    List<NotebookRun> runs =
        Parallel.map(
            jobs == 1 ? notebooks : longestFirst(notebooks),
            jobs,
            notebook -> {
              NotebookRun run = runner.run(notebook, afterCell);
              folder.publish(notebook, run, noSolutions);
              report(notebook, run, console);
              return run;
            });
    folder.publishReference(lessons, jupyter);
    if (noSolutions && !folder.withSolutions().isEmpty()) {
      console.complain(
          "an earlier run's pages still have their solutions: "
              + String.join(", ", folder.withSolutions()));
    }
    int figures = runs.stream().mapToInt(run -> run.figures().size()).sum();
    console.say(
        "Wrote " + Text.count(figures, "figure") + "; see " + folder.writeIndex(lessons, jupyter));
    boolean same = earlier == null || isSame(folder.differences(notebooks, earlier), console);
    return same && runs.stream().allMatch(run -> run.error() == null);
  }

  /** So that no core is left with a long one at the end, when the others are done. */
  private static List<Path> longestFirst(List<Path> notebooks) {
    return notebooks.stream()
        .sorted(Comparator.comparingLong(notebook -> -notebook.toFile().length()))
        .toList();
  }

  private Set<Extra> extras() {
    Map<Extra, Boolean> asked =
        Map.of(Extra.SLIDES, slides, Extra.VECTOR, vector, Extra.NO_SOLUTIONS, noSolutions);
    return Stream.of(Extra.values()).filter(asked::get).collect(Collectors.toSet());
  }

  private void report(Path notebook, NotebookRun run, Console console) throws IOException {
    String file = notebook.getFileName().toString();
    run.warnings().forEach(warning -> console.complain(file + ": " + warning));
    if (run.error() != null) {
      console.complain(file + ": " + run.error());
      return;
    }
    String times =
        " (first after %s s, slowest cell %s s)"
            .formatted(Text.number(run.firstFigure(), 1), Text.number(run.slowestCell(), 1));
    String figures = Text.count(run.figures().size(), "figure");
    console.say(NotebookRunner.nameOf(notebook) + ": " + figures + (timings ? times : ""));
    if (image != null && !new String(Files.readAllBytes(notebook), UTF_8).contains("hoto(")) {
      console.note(file + " never calls photo(...), so --image does not change it.");
    }
  }

  private boolean isSame(List<String> differences, Console console) {
    differences.forEach(console::complain);
    console.say(
        differences.isEmpty()
            ? "Every figure is the same as in " + earlier
            : "Not the same as in " + earlier + ": " + Text.count(differences.size(), "figure"));
    return differences.isEmpty();
  }

  /** Never the folder that is being checked against. */
  private Path outputFolder() throws IOException {
    Path folder = Objects.requireNonNullElse(out, Path.of("figures"));
    if (earlier != null && !Files.isDirectory(earlier)) {
      throw new Failure("--check " + earlier + ": no such folder");
    }
    if (earlier == null || !Folders.identity(earlier).equals(Folders.identity(folder))) {
      return folder;
    }
    require(
        out == null,
        "--out and --check must be different folders, or the earlier run would be lost");
    return Path.of("figures-new");
  }
}
