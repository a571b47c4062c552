package histeq.cli;

import histeq.internal.Text;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.atomic.AtomicInteger;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "grade",
    description = "Rerun and mark a folder of submissions. It runs their code with your rights.")
final class GradeCommand implements Callable<Integer> {
  static final int USUAL_TIMEOUT = 20;

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "NAME", description = Assignment.HELP)
  private String name;

  @Parameters(
      index = "1",
      paramLabel = "SUBMISSIONS",
      description = "A folder of ID.zip or ID.ipynb files.")
  private Path submissions;

  @Option(names = "--out", paramLabel = "DIR", description = "Where to write. Default: grades.")
  private Path out = Path.of("grades");

  @Option(
      names = "--jobs",
      paramLabel = "N",
      description = "Submissions to run at once. Default: one for each core, up to 8.")
  private int jobs = Math.min(8, Runtime.getRuntime().availableProcessors());

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The longest that a cell may take. Default: 20.")
  private int timeout = USUAL_TIMEOUT;

  @Override
  public Integer call() throws IOException, InterruptedException, ExecutionException {
    if (jobs < 1 || timeout < 1) {
      throw new ParameterException(
          spec.commandLine(), (jobs < 1 ? "--jobs" : "--timeout") + " must be at least 1");
    }
    Console console = new Console(spec);
    try (Scratch scratch = new Scratch()) {
      Path source = Assignment.find(name, scratch, spec);
      List<Submission> all = Submission.in(submissions, console);
      Jupyter jupyter = Jupyter.prepare(console);
      Grader grader =
          new Grader(Assignment.release(source, jupyter, scratch), jupyter, scratch, out, timeout);
      console.say("Running the model solution ...");
      Marking model = grader.model();
      List<Grader.Graded> graded = gradeAll(grader, all, console);
      // Read only now, so that marks entered while the class was running are kept too.
      List<Gradebook.Line> lines = new Gradebook(out, model.tasks()).update(graded);
      new ClassPages(out, grader.assignment().name(), model, lines).write();
      lines.stream()
          .filter(line -> !line.status().equals("ok"))
          .forEach(line -> console.say(printable(line.graded().id() + ": " + line.status())));
      long skipped = graded.stream().filter(one -> !one.fresh()).count();
      console.say(
          "Graded "
              + Text.count(all.size(), "submission")
              + (skipped > 0 ? ", " + skipped + " of them unchanged and not rerun" : "")
              + "; see "
              + out.resolve("grades.csv")
              + " and "
              + out.resolve("index.html"));
      console.say("The written answers are for you to mark: " + out.resolve("answers.html"));
      return 0;
    }
  }

  private List<Grader.Graded> gradeAll(Grader grader, List<Submission> all, Console console)
      throws InterruptedException, ExecutionException {
    AtomicInteger done = new AtomicInteger();
    console.progress(0, all.size(), "submissions");
    Map<String, Callable<Grader.Graded>> tasks = new LinkedHashMap<>();
    for (Submission submission : all) {
      tasks.put(
          submission.id(),
          () -> {
            Grader.Graded graded = grader.grade(submission);
            console.progress(done.incrementAndGet(), all.size(), "submissions");
            return graded;
          });
    }
    return List.copyOf(Parallel.all(tasks, jobs).values());
  }

  /** A name from a student must not steer the terminal. */
  private static String printable(String text) {
    return text.replaceAll("\\p{Cc}", " ");
  }
}
