package histeq.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.FieldNamingPolicy;
import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import histeq.internal.Folders;
import histeq.internal.WholeFile;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Tells a Jupyter how to start the kernel. */
public final class KernelSpec {
  /** Its place within one of Jupyter's data folders. */
  static final String FOLDER = "kernels/histeq";

  private static final String CONNECTION = "{connection_file}";

  private KernelSpec() {}

  record Spec(List<String> argv, String displayName, String interruptMode, String language) {}

  /** Adds the kernel to the user's Jupyter, or to the one under a prefix. Returns its folder. */
  public static Path install(@Nullable Path prefix, Messages messages)
      throws IOException, InterruptedException {
    Prerequisites.jdk();
    Prerequisites.fonts();
    Path data = prefix == null ? Home.usersJupyter() : prefix.resolve("share/jupyter");
    Path folder = data.resolve(FOLDER).toAbsolutePath().normalize();
    // The kernel gets a jar of its own, so the checkout can be moved, cleaned or deleted.
    Folders.copy(Home.jar(), folder.resolve("histeq.jar"));
    for (Path file : Folders.list(folder)) {
      if (file.toString().endsWith(".jsa")) {
        Folders.discard(file); // the archive of the jar that was here
      }
    }
    write(folder, folder.resolve("histeq.jar"), messages);
    return folder;
  }

  /** Writes the {@code kernel.json} that starts the kernel from this jar. */
  static void write(Path folder, Path jar, Messages messages)
      throws IOException, InterruptedException {
    String java = Path.of(System.getProperty("java.home"), "bin", "java").toString();
    List<String> options =
        new ArrayList<>(
            List.of(
                "-ea",
                "-XX:+UseSerialGC",
                // That collector leaves no way into a nest of for loops, and Stop needs one.
                "-XX:+UseCountedLoopSafepoints",
                "-XX:LoopStripMiningIter=1000",
                // Spend the second compiler on loops over pixels, and not on JShell's own start.
                "-XX:Tier4InvocationThreshold=60000",
                "-XX:Tier4MinInvocationThreshold=20000",
                "-XX:Tier4CompileThreshold=200000",
                "-XX:-UsePerfData",
                // Java would warn of an archive that it passes over.
                "-Xlog:disable",
                "--add-opens=jdk.jshell/jdk.jshell=ALL-UNNAMED",
                "-Djava.awt.headless=true",
                "-Dfile.encoding=UTF-8",
                // A notebook prints the same on the student's machine as on the grader's.
                "-Duser.language=en",
                "-Duser.country=US"));
    if (Runtime.version().feature() >= 23) {
      // tablesaw's class scanner uses it, and Java would warn of that in the first cell with a
      // table.
      options.add("--sun-misc-unsafe-memory-access=allow");
    }
    Home.variable("HISTEQ_MEMORY").ifPresent(size -> options.add("-Xmx" + size));
    // Jupyter puts its connection file somewhere below the user's folder.
    boolean unreadable = Home.WINDOWS && !isAnsi(java + jar + Home.folder() + Home.usersJupyter());
    if (!unreadable) {
      ClassArchive.of(jar, Stream.concat(Stream.of(java), options.stream()).toList(), messages)
          .ifPresent(archive -> options.add("-XX:SharedArchiveFile=" + archive));
    }
    List<String> argv =
        unreadable
            ? throughShortNames(folder, java, options, jar)
            : command(java, options, jar.toString(), CONNECTION);
    Spec spec = new Spec(argv, "Java (histeq)", "message", "java");
    Gson gson =
        new GsonBuilder()
            .setFieldNamingPolicy(FieldNamingPolicy.LOWER_CASE_WITH_UNDERSCORES)
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create();
    WholeFile.write(folder.resolve("kernel.json"), gson.toJson(spec).getBytes(UTF_8));
  }

  private static List<String> command(
      String java, List<String> options, String jar, String connection) {
    List<String> command = new ArrayList<>(List.of(java));
    command.addAll(options);
    command.addAll(List.of("-cp", jar, "histeq.notebook.Kernel", connection));
    return command;
  }

  /**
   * Whether java.exe, which reads its arguments in the ANSI code page, would get this text whole.
   */
  private static boolean isAnsi(String text) {
    return Charset.forName(System.getProperty("native.encoding")).newEncoder().canEncode(text);
  }

  /** A command that hands Java each path as its short name, which cmd can look up. */
  static List<String> throughShortNames(Path folder, String java, List<String> options, Path jar)
      throws IOException {
    Path script = folder.resolve("kernel.cmd");
    String line = String.join(" ", command("\"%~s1\"", options, "\"%~s2\"", "\"%~s3\""));
    WholeFile.write(script, ("@" + line + "\r\n").getBytes(UTF_8));
    return List.of(
        "cmd", "/d", "/c", "call", script.toString(), java + ".exe", jar.toString(), CONNECTION);
  }
}
