package histeq.cli;

import histeq.internal.Resources;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Locale;
import java.util.concurrent.Callable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Spec;

@Command(
    name = "doctor",
    description = "Check Java, Python, fonts and the kernel, and say how to mend each.")
final class DoctorCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Override
  public Integer call() {
    Console console = new Console(spec);
    PythonEnvironment python = new PythonEnvironment();
    boolean sound = check(console, "JDK", Prerequisites::jdk);
    sound &= check(console, "fonts", Prerequisites::fonts);
    sound &= check(console, "Python", () -> Prerequisites.python().toString());
    if (!python.isReady()) {
      console.say(
          "later  kernel  not set up yet; 'histeq lab' or 'histeq figures' will do that, and needs the network once");
    } else if (sound) {
      sound = check(console, "kernel", () -> tryKernel(console, python));
    }
    return sound ? 0 : 1;
  }

  private static boolean check(Console console, String what, Callable<String> check) {
    try {
      console.say(String.format(Locale.ROOT, "ok     %-7s %s", what, check.call()));
      return true;
    } catch (Exception e) {
      console.complain(what + ": " + Failure.describe(e));
      return false;
    }
  }

  private static String tryKernel(Console console, PythonEnvironment python)
      throws IOException, InterruptedException {
    try (Scratch scratch = new Scratch()) {
      Path notebook =
          Files.write(
              scratch.folder().resolve("doctor.ipynb"), Resources.bytes("cli/doctor.ipynb"));
      NotebookRun run =
          new NotebookRunner(Jupyter.prepare(console), scratch, 60, null, false, true)
              .run(notebook, () -> {});
      if (run.error() != null) {
        throw new Failure(run.error() + "\nTo set it up afresh, delete " + python.folder());
      }
      return "starts and draws a figure, from " + python.folder();
    }
  }
}
