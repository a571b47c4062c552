package histeq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import histeq.image.ColorImage;
import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.internal.Text;
import histeq.io.Images;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "figures", description = "Rerun notebooks, and write their figures and pages.")
final class FiguresCommand implements Callable<Integer> {
  /** The lessons' regions and windows are sized for pictures of about this many pixels a side. */
  private static final int LESSON_SIDE = 1024;

  @Spec private CommandSpec spec;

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
          "Report the time to the first figure and the slowest cell, with the kernel set as for lab.")
  private boolean timings;

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    if (jobs < 1 || timeout < 1) {
      throw usage((jobs < 1 ? "--jobs" : "--timeout") + " must be at least 1");
    }
    Console console = new Console(spec);
    FigureFolder folder = new FigureFolder(outputFolder());
    try (Scratch scratch = new Scratch()) {
      List<Path> notebooks = notebooks(scratch);
      Path picture = image == null ? null : lessonSized(image, scratch, console);
      Files.createDirectories(folder.root());
      NotebookRunner runner =
          new NotebookRunner(Jupyter.prepare(console), scratch, timeout, picture, slides, timings);
      Map<String, NotebookRun> runs = runAll(notebooks, runner, folder, console);
      int figures = runs.values().stream().mapToInt(run -> run.figures().size()).sum();
      console.say("Wrote " + Text.count(figures, "figure") + "; see " + folder.writeIndex());
      boolean same = earlier == null || compare(runs, folder, earlier, console);
      return same && runs.values().stream().allMatch(run -> run.error() == null) ? 0 : 1;
    }
  }

  private Map<String, NotebookRun> runAll(
      List<Path> notebooks, NotebookRunner runner, FigureFolder folder, Console console)
      throws IOException, InterruptedException, ExecutionException {
    int cells = 0;
    for (Path notebook : notebooks) {
      cells += NotebookRunner.countCells(notebook);
    }
    int total = cells;
    AtomicInteger done = new AtomicInteger();
    console.progress(0, total, "cells");
    Map<String, Callable<NotebookRun>> tasks = new LinkedHashMap<>();
    for (Path notebook : notebooks) {
      String name = NotebookRunner.nameOf(notebook);
      tasks.put(
          name,
          () -> {
            NotebookRun run =
                runner.run(
                    notebook, () -> console.progress(done.incrementAndGet(), total, "cells"));
            folder.publish(name, run);
            report(notebook, run, console);
            return run;
          });
    }
    return Parallel.all(tasks, jobs);
  }

  private void report(Path notebook, NotebookRun run, Console console) throws IOException {
    String file = notebook.getFileName().toString();
    run.warnings().forEach(warning -> console.complain(file + ": " + warning));
    if (run.error() != null) {
      console.complain(file + ": " + run.error());
      return;
    }
    String times =
        " (first after "
            + Text.number(run.firstFigure(), 1)
            + " s, slowest cell "
            + Text.number(run.slowestCell(), 1)
            + " s)";
    console.say(
        NotebookRunner.nameOf(notebook)
            + ": "
            + Text.count(run.figures().size(), "figure")
            + (timings ? times : ""));
    if (image != null && !new String(Files.readAllBytes(notebook), UTF_8).contains("hoto(")) {
      console.say("Note: " + file + " never calls photo(...), so --image does not change it.");
    }
  }

  private static boolean compare(
      Map<String, NotebookRun> runs, FigureFolder folder, Path earlier, Console console)
      throws IOException {
    List<String> differences = new ArrayList<>();
    for (Map.Entry<String, NotebookRun> run : runs.entrySet()) {
      differences.addAll(folder.differences(run.getKey(), run.getValue(), earlier));
    }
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
    if (out != null) {
      throw usage("--out and --check must be different folders, or the earlier run would be lost");
    }
    return Path.of("figures-new");
  }

  private List<Path> notebooks(Scratch scratch) throws IOException {
    List<Path> lessons = Lessons.all(scratch.newFolder());
    List<Path> notebooks =
        given.isEmpty()
            ? lessons
            : given.stream().map(name -> find(name, lessons)).distinct().toList();
    Set<String> names = new HashSet<>();
    for (Path notebook : notebooks) {
      String name = NotebookRunner.nameOf(notebook).toLowerCase(Locale.ROOT);
      if (!names.add(name) || name.matches("index|\\.*")) {
        throw usage(
            notebook + ": its figures or page would take the place of another's; rename it");
      }
    }
    return notebooks;
  }

  private static Path find(Path name, List<Path> lessons) {
    if (Files.isRegularFile(name)) {
      return name;
    }
    return lessons.stream()
        .filter(
            lesson ->
                name.getNameCount() == 1
                    && (NotebookRunner.nameOf(lesson) + "-")
                        .startsWith(NotebookRunner.nameOf(name) + "-"))
        .findFirst()
        .orElseThrow(
            () ->
                new Failure(
                    name
                        + (Files.isDirectory(name)
                            ? ": it is a folder; name the notebooks in it"
                            : ": no such notebook or lesson")));
  }

  /** Reads the user's picture once, so that a bad one fails here and not in every notebook. */
  private static Path lessonSized(Path file, Scratch scratch, Console console) {
    ColorImage picture = Images.read(file, note -> console.say("Note: " + note));
    Size size = picture.size();
    double scale = (double) LESSON_SIDE / Math.max(size.rows(), size.columns());
    if (scale < 1) {
      picture =
          picture.reshaped(
              channel ->
                  channel.resized(
                      Math.max(1, (int) Math.round(scale * size.rows())),
                      Math.max(1, (int) Math.round(scale * size.columns()))));
      console.say(
          "Note: " + file + " is " + size + "; the lessons use it at " + picture.size() + ".");
    }
    boolean wholeBytes = picture.levels() == 256 || picture.levels() == GrayImage.MAX_LEVELS;
    Path copy =
        scratch
            .folder()
            .resolve(wholeBytes ? "picture.png" : picture.isGray() ? "picture.pgm" : "picture.ppm");
    Images.write(picture, copy, note -> console.say("Note: " + note));
    return copy;
  }

  private ParameterException usage(String message) {
    return new ParameterException(spec.commandLine(), message);
  }
}
