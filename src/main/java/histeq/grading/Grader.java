package histeq.grading;

import histeq.grading.platform.Download;
import histeq.grading.platform.Download.Work;
import histeq.grading.platform.Item;
import histeq.grading.platform.Student;
import histeq.internal.Failure;
import histeq.internal.Folders;
import histeq.internal.Parallel;
import histeq.jupyter.Home;
import histeq.jupyter.Jupyter;
import histeq.jupyter.Messages;
import histeq.jupyter.NotebookRun.Drawn;
import histeq.jupyter.Script;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;

/** Marks submissions into the grader's folder, and skips those that it has marked before. */
public record Grader(Assignment assignment, Jupyter jupyter, Path root, int secondsPerCell) {
  /** Raise it when a notebook may get another marking, so that stored ones are made again. */
  private static final int RULES = 2;

  /** A marking, the digest of what was handed in, and whether this run made it. */
  record Graded(Student student, String digest, Marking marking, boolean fresh) {}

  /** Marks the model and then the class, and writes the gradebook and the pages. */
  public Outcome gradeAll(Download given, int atOnce, Messages messages)
      throws IOException, InterruptedException, ExecutionException {
    Download download = given.among(Checks.read(root).known());
    Map<List<Item>, List<Work>> teams = new LinkedHashMap<>();
    for (Work work : download.works()) {
      folder(work); // a name that this locale cannot spell stops the run here, with advice
      teams.computeIfAbsent(work.files(), files -> new ArrayList<>()).add(work);
    }
    messages.say("Running the model solution ...");
    Runnable done = messages.counter(teams.size(), "submissions");
    // The model is the first job, so that the other cores need not wait for it.
    CompletableFuture<Marking> pending = new CompletableFuture<>();
    List<Parallel.Job<CompletableFuture<Marking>, List<Graded>>> jobs = new ArrayList<>();
    jobs.add(this::completeModel);
    teams.values().forEach(team -> jobs.add(model -> gradeOrNote(team, model, done)));
    List<Graded> graded =
        Parallel.map(jobs, atOnce, job -> job.apply(pending)).stream()
            .flatMap(List::stream)
            .toList();
    Marking model = pending.join();
    // Read only now, so that marks entered while the class was running are kept too.
    Gradebook book = new Gradebook(root, model.tasks(), graded, download::idOf);
    book.write();
    ClassPages.write(jupyter, root, book.lines());
    return new Outcome(root, model.tasks(), graded, book.lines());
  }

  private Path folder(Work work) {
    return root.resolve(Result.folderOf(work.student().id()));
  }

  private List<Graded> completeModel(CompletableFuture<Marking> model)
      throws IOException, InterruptedException {
    try {
      model.complete(model());
    } finally {
      model.cancel(false); // if it failed, nobody is graded
    }
    return List.of();
  }

  /** Refuses a folder that holds another assignment's marks. */
  private Marking model() throws IOException, InterruptedException {
    Path target = root.resolve(Result.MODEL);
    Optional<Result> earlier = Result.in(target);
    if (earlier.isPresent() && !earlier.get().assignment().equals(assignment.name())) {
      throw new Failure(
          root + " holds the marks for " + earlier.get().assignment() + "; choose another --out");
    }
    Optional<Marking> stored = stored(target, "");
    if (stored.isPresent()) {
      return stored.get();
    }
    Script script = assignment.model(jupyter, secondsPerCell);
    Marking model = Marking.by(script, assignment.source() + ": ");
    if (model.fault().isPresent()) {
      throw new Failure(
          "the model solution does not get full marks, so nobody was graded: "
              + model.fault().get());
    }
    return store(model, script.folder(), target, "");
  }

  /** A team's files run once. Whatever goes wrong with them goes into their notes. */
  private List<Graded> gradeOrNote(List<Work> team, CompletableFuture<Marking> model, Runnable done)
      throws IOException, InterruptedException {
    List<String> files =
        !model.isDone() && assignment.isTheKits() ? List.of() : model.join().files();
    List<Graded> graded = new ArrayList<>();
    Script script =
        jupyter.script(
            "grade_notebook.py", secondsPerCell, assignment.source(), assignment.release());
    Marking fresh = null;
    for (Work work : team) {
      try {
        String own = digest(work.files().stream().map(Item::file).toList());
        Optional<Marking> stored = stored(folder(work), own);
        Marking marking;
        if (stored.isPresent()) {
          marking = stored.get();
        } else {
          fresh = fresh != null ? fresh : mark(work, files, script);
          model.join();
          marking = store(fresh, script.folder(), folder(work), own);
        }
        graded.add(
            new Graded(work.student(), own, marking.withNotes(work.notes()), stored.isEmpty()));
      } catch (CancellationException noModel) {
        throw noModel;
      } catch (IOException | RuntimeException e) {
        graded.add(new Graded(work.student(), "", Marking.failed(Failure.describe(e)), true));
      }
    }
    Folders.discard(script.folder());
    done.run();
    return graded;
  }

  private Marking mark(Work work, List<String> files, Script script)
      throws IOException, InterruptedException {
    List<String> notes = List.of();
    try {
      notes = Submission.unpack(work.files(), assignment.name(), script.folder());
      for (String name : files) {
        Folders.copy(
            assignment.source().resolveSibling(name),
            script.folder().resolve("work").resolve(name));
      }
      return Marking.by(script, "").withNotes(notes);
    } catch (Failure refused) {
      return Marking.failed(Failure.describe(refused)).withNotes(notes);
    }
  }

  private String conditions(String own) throws IOException {
    return "%s %s %s %s %s"
        .formatted(
            own, digest(List.of(assignment.source())), secondsPerCell, Home.version(), RULES);
  }

  private Optional<Marking> stored(Path target, String own) throws IOException {
    String wanted = conditions(own);
    return Result.in(target)
        .filter(result -> result.digest().equals(wanted))
        .map(Result::marking)
        .filter(marking -> !marking.tasks().isEmpty());
  }

  /** If an old file is in use, the marks count all the same, and the next run tries again. */
  private Marking store(Marking marking, Path made, Path target, String own) throws IOException {
    List<String> stale = Result.in(target).map(old -> files(old.marking())).orElse(List.of());
    try {
      Folders.replace(target, stale, made, files(marking));
    } catch (IOException e) {
      Marking noted =
          marking.withNotes(
              List.of("close this file, and run grade again: " + Failure.describe(e)));
      new Result(Result.FORMAT, assignment.name(), "", noted).write(target);
      return noted;
    }
    new Result(Result.FORMAT, assignment.name(), conditions(own), marking).write(target);
    return marking;
  }

  private static List<String> files(Marking marking) {
    List<String> files = new ArrayList<>(List.of("cells.json", "report.pdf"));
    files.addAll(Drawn.files(marking.figures()));
    marking.figures().forEach(figure -> files.add(figure.name() + ".jpg"));
    return files;
  }

  private static String digest(List<Path> files) throws IOException {
    try {
      MessageDigest sha = MessageDigest.getInstance("SHA-256");
      for (Path file : files) {
        try (DigestInputStream in = new DigestInputStream(Files.newInputStream(file), sha)) {
          in.transferTo(OutputStream.nullOutputStream());
        }
      }
      return HexFormat.of().formatHex(sha.digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
