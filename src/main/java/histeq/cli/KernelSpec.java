package histeq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.GsonBuilder;
import histeq.internal.WholeFile;
import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;

/** Tells a Jupyter how to start the kernel. */
final class KernelSpec {
  private KernelSpec() {}

  /** Writes {@code kernels/histeq/kernel.json} under one of Jupyter's data folders. */
  static Path register(Path jupyterData, Path jar) throws IOException {
    List<String> argv =
        new ArrayList<>(
            List.of(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-ea",
                "-XX:+UseSerialGC",
                // Spend the second compiler on loops over pixels, and not on JShell's own start.
                "-XX:Tier4InvocationThreshold=60000",
                "-XX:Tier4MinInvocationThreshold=20000",
                "-XX:Tier4CompileThreshold=200000",
                "-Djava.awt.headless=true",
                "-Dfile.encoding=UTF-8",
                // A notebook prints the same on the student's machine as on the grader's.
                "-Duser.language=en",
                "-Duser.country=US"));
    if (Runtime.version().feature() >= 23) {
      // tablesaw's class scanner uses it, and Java would warn of that in the first cell with a
      // table.
      argv.add("--sun-misc-unsafe-memory-access=allow");
    }
    Home.variable("HISTEQ_MEMORY").ifPresent(size -> argv.add("-Xmx" + size));
    argv.addAll(List.of("-cp", jar.toString(), "histeq.notebook.Kernel", "{connection_file}"));
    Map<String, Object> spec =
        new TreeMap<>(
            Map.of(
                "argv",
                argv,
                "display_name",
                "Java (histeq)",
                "language",
                "java",
                "interrupt_mode",
                "message"));
    Path file = jupyterData.resolve("kernels/histeq/kernel.json");
    WholeFile.write(
        file,
        new GsonBuilder()
            .setPrettyPrinting()
            .disableHtmlEscaping()
            .create()
            .toJson(spec)
            .getBytes(UTF_8));
    return file;
  }
}
