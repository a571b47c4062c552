package histeq.cli;

import histeq.internal.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "assign", description = "Write the student's version of an assignment.")
final class AssignCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Parameters(paramLabel = "NAME", description = Assignment.HELP)
  private String name;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write NAME.ipynb. Default: here.")
  private Path out = Path.of("");

  @Override
  public Integer call() throws IOException, InterruptedException {
    Console console = new Console(spec);
    try (Scratch scratch = new Scratch()) {
      Path source = Assignment.find(name, scratch, spec);
      Assignment assignment = Assignment.release(source, Jupyter.prepare(console), scratch);
      Path file = out.resolve(assignment.name() + ".ipynb");
      if (Files.exists(file) && Files.mismatch(file, assignment.release()) >= 0) {
        throw new Failure(
            file
                + " is there already, and may hold someone's work; move it, or choose another --out");
      }
      WholeFile.write(file, Files.readAllBytes(assignment.release()));
      console.say("Wrote " + file + ". Open its folder with 'histeq lab DIR'.");
      return 0;
    }
  }
}
