package histeq.cli;

import histeq.internal.WholeFile;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(
    name = "submit",
    description = "Rerun your assignment, and pack it with a report as ID.zip.")
final class SubmitCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(
      paramLabel = "NOTEBOOK",
      description = "Your assignment. Save it first; it is not changed.")
  private Path notebook;

  @Option(
      names = "--id",
      required = true,
      paramLabel = "ID",
      description = "Your student number or name.")
  private String id;

  @Option(
      names = "--report",
      paramLabel = "FILE",
      description =
          "Your own PDF. Default: the rerun notebook, printed by Chrome, Chromium or Edge.")
  private @Nullable Path report;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write ID.zip. Default: here.")
  private Path out = Path.of("");

  @Option(
      names = "--timeout",
      paramLabel = "SECONDS",
      description = "The longest that a cell may take. Default: 20, as in grading.")
  private int timeout = GradeCommand.USUAL_TIMEOUT;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (!id.matches("[A-Za-z0-9][A-Za-z0-9._-]{0,63}")) {
      throw new ParameterException(
          spec.commandLine(),
          "--id must be up to 64 of A-Z, a-z, 0-9, dot, - and _, starting with a letter or digit, but is '"
              + id
              + "'");
    }
    if (timeout < 1) {
      throw new ParameterException(spec.commandLine(), "--timeout must be at least 1");
    }
    if (!Files.isRegularFile(notebook)) {
      throw new Failure(notebook + ": no such notebook");
    }
    Optional<byte[]> own = ownReport();
    Optional<Printer> printer = own.isPresent() ? Optional.empty() : Printer.find();
    if (own.isEmpty() && printer.isEmpty()) {
      throw new Failure(
          "no Chrome, Chromium or Edge was found to print the report. Install one, or print the notebook to a PDF (in JupyterLab: File, Print) and pass it with --report FILE");
    }
    Console console = new Console(spec);
    try (Scratch scratch = new Scratch()) {
      Path folder = rerun(scratch, console);
      Files.createDirectories(out.toAbsolutePath());
      byte[] pdf =
          own.isPresent()
              ? own.get()
              : printer.orElseThrow().print(folder.resolve("page.html"), out);
      String name = NotebookRunner.nameOf(notebook);
      String entry = (name.matches("[A-Za-z0-9][\\w-]*") ? name : "notebook") + ".ipynb";
      Path zip = out.resolve(id + ".zip");
      WholeFile.write(
          zip, bytes -> pack(bytes, entry, Files.readAllBytes(folder.resolve("rerun.ipynb")), pdf));
      console.say("Wrote " + zip + ", with " + entry + " and report.pdf. Hand that in.");
      return 0;
    }
  }

  /** Against the notebook's own checks, so that it works for a course's variant too. */
  private Path rerun(Scratch scratch, Console console) throws IOException, InterruptedException {
    Jupyter jupyter = Jupyter.prepare(console);
    console.say("Rerunning " + notebook + " in a fresh kernel ...");
    Path folder = scratch.newFolder();
    Path file = notebook.toAbsolutePath();
    Marking marking = new Assignment(id, file, file).mark(file, folder, jupyter, timeout);
    if (marking.tasks().isEmpty()) {
      throw new Failure(
          notebook
              + ": "
              + (Files.exists(folder.resolve("report.json"))
                  ? "it has no graded cells; is it the assignment?"
                  : Processes.lastLine(folder.resolve("stderr.log"))));
    }
    for (Marking.Task task : marking.tasks()) {
      String state =
          task.earned() == null
              ? Objects.toString(task.answer(), "").isEmpty() ? "NOT ANSWERED" : "answered"
              : task.earned() < task.points() ? "DOES NOT PASS" : "passes";
      console.say(String.format(Locale.ROOT, "  %-22s %s", task.name(), state));
    }
    marking.notes().forEach(note -> console.say("Note: " + note));
    return folder;
  }

  private Optional<byte[]> ownReport() throws IOException {
    if (report == null) {
      return Optional.empty();
    }
    byte[] bytes = Files.isDirectory(report) ? new byte[0] : Files.readAllBytes(report);
    if (!new String(bytes, 0, Math.min(1024, bytes.length), StandardCharsets.ISO_8859_1)
        .contains("%PDF-")) {
      throw new Failure("--report " + report + ": it is not a PDF");
    }
    return Optional.of(bytes);
  }

  private static void pack(OutputStream out, String name, byte[] notebook, byte[] pdf)
      throws IOException {
    ZipOutputStream zip = new ZipOutputStream(out);
    zip.putNextEntry(new ZipEntry(name));
    zip.write(notebook);
    zip.putNextEntry(new ZipEntry("report.pdf"));
    zip.write(pdf);
    zip.close();
  }
}
