package histeq.jupyter;

import com.google.gson.Gson;
import histeq.internal.Failure;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;

/** One run of a script in {@code src/main/python}, which leaves what it makes in a folder. */
public final class Script {
  /**
   * One run of a notebook is over before Java's second compiler has paid for itself. Even the first
   * would take a quarter of the time, so it inlines less, and waits longer for all but loops.
   */
  static final List<String> ONE_RUN =
      List.of(
          "-Dhisteq.unattended=true",
          "-XX:TieredStopAtLevel=1",
          "-XX:C1MaxInlineSize=15",
          "-XX:C1MaxInlineLevel=3",
          "-XX:Tier3InvocationThreshold=400",
          "-XX:Tier3MinInvocationThreshold=200",
          "-XX:Tier3CompileThreshold=2000",
          "-XX:Tier3BackEdgeThreshold=2000");

  private static final String JAVA_OPTIONS = "JDK_JAVA_OPTIONS";

  private final Workers workers;
  private final List<String> argv;
  private final Path folder;
  private final Map<String, String> variables = new HashMap<>();

  Script(Workers workers, List<String> argv, Path folder) {
    this.workers = workers;
    this.argv = argv;
    this.folder = folder;
  }

  public Path folder() {
    return folder;
  }

  /** Sets a variable in its environment, and in that of the kernel that it starts. */
  Script with(String variable, String value) {
    variables.put(variable, value);
    return this;
  }

  /** Sets the kernel for one run. These options for Java come after the user's, and win. */
  public Script forOneRun(String... moreOptions) throws IOException {
    List<String> options = new ArrayList<>(ONE_RUN);
    options.addAll(List.of(moreOptions));
    if (Home.LINUX) {
      options.addAll(List.of("-XX:+UseTransparentHugePages", "-XX:-PrintWarnings"));
    }
    // A kernel that is killed leaves its temporary files. Only a plain path passes through whole.
    if (folder.toString().matches("[\\w/\\\\:.~-]+")) {
      options.add("-Djava.io.tmpdir=" + Files.createDirectories(folder.resolve("tmp")));
    }
    Home.variable(JAVA_OPTIONS).ifPresent(own -> options.add(0, own));
    return with(JAVA_OPTIONS, String.join(" ", options));
  }

  /**
   * Runs it, and returns the file that it writes last.
   *
   * @throws Failure if there is none: {@code trouble}, and then the script's last words
   */
  public Path make(String file, String trouble, Consumer<String> lines)
      throws IOException, InterruptedException {
    Path log = folder.resolve("stderr.log");
    workers.run(argv, variables, log, lines);
    if (!Files.exists(folder.resolve(file))) {
      throw new Failure(trouble + Processes.lastLine(log));
    }
    return folder.resolve(file);
  }

  /** As {@link #make}, for a script that ends with a report.json. */
  public <R> R report(Class<R> type, String trouble, Consumer<String> lines)
      throws IOException, InterruptedException {
    return new Gson().fromJson(Files.readString(make("report.json", trouble, lines)), type);
  }
}
