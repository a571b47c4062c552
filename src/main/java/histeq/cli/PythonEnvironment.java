package histeq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import histeq.internal.Resources;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.channels.FileChannel;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Consumer;
import java.util.stream.Stream;

/** The kit's own virtual environment. Each set of pinned requirements has a folder of its own. */
final class PythonEnvironment {
  private final String requirements = Resources.text("environment/requirements.txt");
  private final Path folder =
      Home.folder().resolve("python-" + Home.fingerprint(requirements.getBytes(UTF_8)));

  /** Written last, so that a set-up that was cut short is never taken for a finished one. */
  private final Path finished = folder.resolve("histeq-ready");

  Path folder() {
    return folder;
  }

  Path python() {
    return folder.resolve(Home.WINDOWS ? "Scripts/python.exe" : "bin/python");
  }

  boolean isReady() {
    return Files.exists(finished) && Files.isExecutable(python());
  }

  /** Makes the environment if it is missing or unfinished. Only this step needs the network. */
  void prepare(Console console) throws IOException, InterruptedException {
    if (isReady()) {
      return;
    }
    Files.createDirectories(Home.folder());
    try (FileChannel lock =
        FileChannel.open(
            Home.folder().resolve("setup.lock"),
            StandardOpenOption.CREATE,
            StandardOpenOption.WRITE)) {
      if (lock.tryLock() == null) {
        console.say("Waiting for another histeq to finish the set-up ...");
        lock.lock();
      }
      if (!isReady()) {
        create(console);
      }
    }
  }

  /** A Python command that the user's own Python settings cannot disturb. */
  ProcessBuilder command(String... arguments) {
    ProcessBuilder program =
        new ProcessBuilder(
            Stream.concat(
                    Stream.of(python().toString(), "-I", "-u", "-X", "utf8"), Stream.of(arguments))
                .toArray(String[]::new));
    program
        .environment()
        .keySet()
        .removeAll(List.of("PYTHONHOME", "PYTHONPATH", "PIP_USER", "PIP_TARGET", "PIP_PREFIX"));
    return program;
  }

  private void create(Console console) throws IOException, InterruptedException {
    Prerequisites.Python base = Prerequisites.python();
    console.say(
        (Files.exists(folder)
                ? "The last set-up did not finish; starting again in "
                : "First run: setting up Jupyter in ")
            + folder);
    Folders.delete(folder);
    Path log = Home.folder().resolve("setup.log");
    Files.deleteIfExists(log);
    step(
        new ProcessBuilder(base.executable(), "-m", "venv", folder.toString()),
        log,
        line -> {},
        "make a Python environment");
    Path pins = Files.writeString(folder.resolve("requirements.txt"), requirements);
    int total =
        (int)
            requirements
                .lines()
                .filter(line -> line.contains("=="))
                .map(line -> line.substring(0, line.indexOf("==")))
                .distinct()
                .count();
    AtomicInteger fetched = new AtomicInteger();
    step(
        command(
            "-m",
            "pip",
            "install",
            "--disable-pip-version-check",
            "--no-input",
            "--prefer-binary",
            "--no-deps",
            "-r",
            pins.toString()),
        log,
        line -> {
          if (line.startsWith("Collecting ")) {
            console.progress(Math.min(total, fetched.incrementAndGet()), total, "packages fetched");
          } else if (line.startsWith("Installing collected")) {
            console.progress(total, total, "packages fetched");
            console.say("Installing them, which takes about a minute ...");
          }
        },
        "install Jupyter (the first run needs the network)");
    removeUnusedExtensions(folder);
    Files.createFile(finished);
    console.say("Set-up is done. From now on the kit needs no network.");
  }

  private static void step(ProcessBuilder program, Path log, Consumer<String> lines, String aim)
      throws IOException, InterruptedException {
    int status;
    try (PrintWriter record =
        new PrintWriter(
            Files.newBufferedWriter(log, StandardOpenOption.CREATE, StandardOpenOption.APPEND),
            true)) {
      status = Processes.run(program.redirectErrorStream(true), lines.andThen(record::println));
    }
    if (status != 0) {
      throw new Failure(
          "could not "
              + aim
              + ": "
              + Processes.lastLine(log)
              + "\nRun the command again to retry; the whole log is in "
              + log);
    }
  }

  /** nbgrader brings menus and servers for an exchange folder that a student has not got. */
  private static void removeUnusedExtensions(Path environment) throws IOException {
    Folders.delete(environment.resolve("share/jupyter/labextensions/@jupyter/nbgrader"));
    for (Path file : Folders.list(environment.resolve("etc/jupyter/jupyter_server_config.d"))) {
      if (file.getFileName().toString().startsWith("nbgrader")) {
        Files.deleteIfExists(file);
      }
    }
  }
}
