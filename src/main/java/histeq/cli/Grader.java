package histeq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import histeq.internal.WholeFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.security.DigestInputStream;
import java.security.MessageDigest;
import java.security.NoSuchAlgorithmException;
import java.util.HexFormat;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;

/** Marks submissions into the grader's folder, and skips those that it has marked before. */
record Grader(
    Assignment assignment, Jupyter jupyter, Scratch scratch, Path root, int secondsPerCell) {
  static final String MODEL = "model-solution";

  private static final int FORMAT = 1;
  private static final String RESULT = "result.json";
  private static final Set<String> RESERVED =
      Set.of(MODEL, "grades.csv", "index.html", "answers.html", "checks.json");

  /** What a student's folder remembers. The digest covers all that the marking depends on. */
  record Result(int format, String assignment, String digest, Marking marking) {}

  /** A marking, and whether this run made it. */
  record Graded(String id, String digest, Marking marking, boolean fresh) {}

  /** A student's folder within the grader's. */
  static String folderOf(String id) {
    return RESERVED.contains(id.toLowerCase(Locale.ROOT).replaceAll("_+$", "")) ? id + "_" : id;
  }

  /** Refuses a folder that holds another assignment's marks. */
  Marking model() throws IOException, InterruptedException {
    Optional<Result> earlier = earlier(root.resolve(MODEL));
    if (earlier.isPresent() && !earlier.get().assignment().equals(assignment.name())) {
      throw new Failure(
          root + " holds the marks for " + earlier.get().assignment() + "; choose another --out");
    }
    Marking model =
        grade(new Submission(MODEL, assignment.source(), List.of()), root.resolve(MODEL)).marking();
    List<String> failing =
        model.tasks().stream()
            .filter(task -> task.earned() != null && task.earned() < task.points())
            .map(Marking.Task::name)
            .toList();
    if (model.tasks().isEmpty() || !failing.isEmpty()) {
      Files.deleteIfExists(root.resolve(MODEL).resolve(RESULT));
      throw new Failure(
          "the model solution does not get full marks, so nobody was graded: "
              + String.join(
                  "; ", Stream.concat(failing.stream(), model.notes().stream()).toList()));
    }
    return model;
  }

  /** Whatever goes wrong with one submission goes into its notes. */
  Graded grade(Submission submission) throws InterruptedException {
    try {
      return grade(submission, root.resolve(folderOf(submission.id())));
    } catch (IOException | RuntimeException e) {
      return new Graded(submission.id(), "", Marking.failed(Failure.describe(e)), true);
    }
  }

  private Graded grade(Submission submission, Path target)
      throws IOException, InterruptedException {
    String own = digest(submission.file());
    String digest =
        String.join(
            " ",
            own,
            digest(assignment.source()),
            Integer.toString(secondsPerCell),
            new Main.Version().getVersion()[0]);
    Optional<Result> earlier = earlier(target);
    if (earlier.isPresent()
        && earlier.get().digest().equals(digest)
        && !earlier.get().marking().tasks().isEmpty()) {
      return new Graded(submission.id(), own, earlier.get().marking(), false);
    }
    Path work = scratch.newFolder();
    Marking marking;
    try {
      submission.unpack(assignment.name(), work);
      marking =
          assignment
              .mark(work.resolve("submitted.ipynb"), work, jupyter, secondsPerCell)
              .withNotes(submission.notes());
    } catch (Failure refused) {
      marking = Marking.failed(Failure.describe(refused));
    }
    Set<String> stale = earlier.map(old -> files(old.marking())).orElse(Set.of());
    for (Path file : Folders.list(target)) {
      if (stale.contains(file.getFileName().toString())) {
        Files.delete(file);
      }
    }
    Set<String> made = files(marking);
    for (Path file : Folders.list(work)) {
      if (made.contains(file.getFileName().toString())) {
        WholeFile.write(target.resolve(file.getFileName()), out -> Files.copy(file, out));
      }
    }
    WholeFile.write(
        target.resolve(RESULT),
        new Gson().toJson(new Result(FORMAT, assignment.name(), digest, marking)).getBytes(UTF_8));
    Folders.delete(work);
    return new Graded(submission.id(), own, marking, true);
  }

  private static Set<String> files(Marking marking) {
    return Stream.concat(
            Stream.of("feedback.html", "report.pdf"),
            marking.figures().stream().map(figure -> figure.name() + ".png"))
        .collect(Collectors.toSet());
  }

  private static Optional<Result> earlier(Path folder) {
    try {
      return Optional.ofNullable(
              new Gson().fromJson(Files.readString(folder.resolve(RESULT)), Result.class))
          .filter(result -> result.format() == FORMAT);
    } catch (IOException | JsonParseException none) {
      return Optional.empty();
    }
  }

  private static String digest(Path file) throws IOException {
    try (DigestInputStream in =
        new DigestInputStream(Files.newInputStream(file), MessageDigest.getInstance("SHA-256"))) {
      in.transferTo(OutputStream.nullOutputStream());
      return HexFormat.of().formatHex(in.getMessageDigest().digest());
    } catch (NoSuchAlgorithmException e) {
      throw new IllegalStateException("every Java has SHA-256", e);
    }
  }
}
