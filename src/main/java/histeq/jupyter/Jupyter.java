package histeq.jupyter;

import histeq.internal.Folders;
import histeq.internal.Resources;
import histeq.internal.Scratch;
import histeq.internal.WholeFile;
import histeq.notebook.Lesson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.time.Duration;
import java.time.Instant;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/**
 * The kit's own Jupyter, ready to run. It reads none of the user's Jupyter settings, and its kernel
 * runs from a copy of the jar, so that a rebuild cannot pull the jar from under a running notebook.
 */
public final class Jupyter {
  private static final Duration KEEP_UNUSED_COPIES = Duration.ofDays(14);

  private final PythonEnvironment venv;
  private final Path kit;
  private final Scratch scratch;
  private final Workers workers = new Workers(this::worker);

  private Jupyter(PythonEnvironment venv, Path kit, Scratch scratch) {
    this.venv = venv;
    this.kit = kit;
    this.scratch = scratch;
  }

  /** The folder of what belongs to this build of the jar. */
  public Path kit() {
    return kit;
  }

  public Scratch scratch() {
    return scratch;
  }

  /** Sets up whatever is missing. Its scripts will work in the scratch folders. */
  public static Jupyter prepare(Messages messages, Scratch scratch)
      throws IOException, InterruptedException {
    Prerequisites.jdk();
    PythonEnvironment python = new PythonEnvironment();
    python.prepare(messages);
    byte[] jar = Files.readAllBytes(Home.jar());
    Path kits = Home.folder().resolve("kits");
    Path kit = kits.resolve(Home.fingerprint(jar));
    Path copy = kit.resolve("histeq.jar");
    if (!Files.exists(copy)) {
      Prerequisites.fonts();
      Home.unpack("python", kit);
      Path templates = Home.unpack("templates", kit);
      for (String weight : List.of("Regular", "Semibold")) {
        WholeFile.write(
            templates.resolve(weight + ".ttf"),
            Resources.bytes("figure/SourceSans3-" + weight + ".ttf"));
      }
      WholeFile.write(
          templates.resolve("mathjax.js"),
          Resources.bytes("/META-INF/resources/webjars/mathjax/3.2.2/es5/tex-svg-full.js"));
      WholeFile.write(copy, jar);
    }
    // The kit's folder comes first on Jupyter's path, so two checkouts can share the environment.
    KernelSpec.write(kit.resolve(KernelSpec.FOLDER), copy, messages);
    Path shared = python.folder().resolve("share/jupyter");
    KernelSpec.write(shared.resolve(KernelSpec.FOLDER), copy, messages);
    WholeFile.write(
        shared.resolve("lab/settings/overrides.json"),
        Resources.bytes("environment/overrides.json"));

    Files.setLastModifiedTime(kit, FileTime.from(Instant.now()));
    removeUnused(kits);
    return new Jupyter(python, kit, scratch);
  }

  /** One of the kit's scripts, with a new folder as its first argument. */
  public Script script(String name, Object... arguments) throws IOException {
    Path folder = scratch.newFolder();
    Stream<Object> argv = Stream.concat(Stream.of(name, folder), Stream.of(arguments));
    return new Script(workers, argv.map(String::valueOf).toList(), folder);
  }

  private ProcessBuilder worker() {
    ProcessBuilder program = python(kit.resolve("python/serve.py").toString());
    // The scripts import one another, and -I would keep their folder off the path.
    program.command().set(program.command().indexOf("-I"), "-Es");
    return program;
  }

  /** Writes a page from one of the Jinja templates, which sees the data as JSON. */
  public void render(String template, Map<String, ?> data, Path page)
      throws IOException, InterruptedException {
    Script script = script("templates.py", template);
    Json.write(script.folder().resolve("data.json"), data);
    Folders.copy(script.make("page.html", page + ": ", line -> {}), page);
  }

  ProcessBuilder python(String... arguments) {
    ProcessBuilder program = venv.command(arguments);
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
    Instant limit = Instant.now().minus(KEEP_UNUSED_COPIES);
    for (Path old : Folders.list(kits)) {
      // The jar goes first: with it the copy counts as whole, and Windows keeps one that is in use.
      if (Files.getLastModifiedTime(old).toInstant().isBefore(limit)
          && old.resolve("histeq.jar").toFile().delete()) {
        Folders.discard(old);
      }
    }
  }
}
