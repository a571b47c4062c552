package histeq.cli;

import histeq.internal.Resources;
import histeq.internal.WholeFile;
import histeq.notebook.Lesson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The kit's own Jupyter, ready to run. It reads none of the user's Jupyter settings, and its kernel
 * runs from a copy of the jar, so that a rebuild cannot pull the jar from under a running notebook.
 */
final class Jupyter {
  /** One run of a notebook is over before Java's second compiler has paid for itself. */
  static final String FOR_ONE_RUN = "-XX:TieredStopAtLevel=1";

  private static final Duration KEEP_UNUSED_COPIES = Duration.ofDays(14);

  private final PythonEnvironment python;
  private final Path kit;

  private Jupyter(PythonEnvironment python, Path kit) {
    this.python = python;
    this.kit = kit;
  }

  static Jupyter prepare(Console console) throws IOException, InterruptedException {
    Prerequisites.jdk();
    Prerequisites.fonts();
    PythonEnvironment python = new PythonEnvironment();
    python.prepare(console);
    byte[] jar = Files.readAllBytes(Home.jar());
    Path kits = Home.folder().resolve("kits");
    Path kit = kits.resolve(Home.fingerprint(jar));
    Path copy = kit.resolve("histeq.jar");
    if (!Files.exists(copy)) {
      for (String name : Home.packed("environment")) {
        WholeFile.write(kit.resolve(name), Resources.bytes("environment/" + name));
      }
      WholeFile.write(
          kit.resolve("mathjax.js"),
          Resources.bytes("/META-INF/resources/webjars/mathjax/3.2.2/es5/tex-svg-full.js"));
      WholeFile.write(copy, jar);
    }
    // The kit's folder comes first on Jupyter's path, so two checkouts can share the environment.
    KernelSpec.register(kit, copy);
    KernelSpec.register(python.folder().resolve("share/jupyter"), copy);
    WholeFile.write(
        python.folder().resolve("share/jupyter/lab/settings/overrides.json"),
        Resources.bytes("environment/overrides.json"));

    Files.setLastModifiedTime(kit, FileTime.from(Instant.now()));
    removeUnused(kits);
    return new Jupyter(python, kit);
  }

  /** Runs one of the kit's Python scripts. */
  ProcessBuilder script(String name, String... arguments) {
    ProcessBuilder program =
        python(
            Stream.concat(Stream.of(kit.resolve(name).toString()), Stream.of(arguments))
                .toArray(String[]::new));
    // The scripts import one another, and -I would keep their folder off the path.
    program.command().set(program.command().indexOf("-I"), "-Es");
    return program;
  }

  /** Gives the kernel that a script starts some options for Java. Its own come later, and win. */
  static void addJavaOptions(ProcessBuilder script, String options) {
    script.environment().merge("JDK_JAVA_OPTIONS", options, (own, ours) -> own + " " + ours);
  }

  ProcessBuilder python(String... arguments) {
    ProcessBuilder program = python.command(arguments);
    Map<String, String> environment = program.environment();
    environment
        .keySet()
        .removeIf(name -> name.startsWith("JUPYTER") || name.equals(Lesson.IMAGE_VARIABLE));
    environment.put("JUPYTER_PATH", kit.toString());
    environment.put("JUPYTER_CONFIG_DIR", Home.folder().resolve("jupyter/config").toString());
    environment.put("JUPYTER_DATA_DIR", Home.folder().resolve("jupyter/data").toString());
    environment.put("IPYTHONDIR", Home.folder().resolve("ipython").toString());
    environment.put("PYTHONNOUSERSITE", "1");
    return program;
  }

  private static void removeUnused(Path kits) throws IOException {
    for (Path old : Folders.list(kits)) {
      if (Files.getLastModifiedTime(old)
          .toInstant()
          .isBefore(Instant.now().minus(KEEP_UNUSED_COPIES))) {
        Folders.delete(old);
      }
    }
  }
}
