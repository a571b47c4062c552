package histeq.jupyter;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.parallel.ExecutionMode.CONCURRENT;

import histeq.Notebooks;
import histeq.Run;
import histeq.figure.Figures;
import histeq.grading.Submissions;
import histeq.io.Examples;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Base64;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Execution;

/** What the notebooks of one run share, to save time, and what they must not. */
class BatchIT {
  private static final String PYTHON = "ProcessHandle.current().parent().get()";

  @TempDir private Path folder;

  private List<String> printed(String name) throws IOException {
    return Notebooks.printed(folder.resolve("figures/" + name + ".html"));
  }

  @Test
  @Execution(CONCURRENT)
  @DisabledOnOs(value = OS.WINDOWS, disabledReason = "a kernel's parent may be cmd")
  void theyShareAPythonAndNoKernelAndADeadPythonIsReplaced()
      throws IOException, InterruptedException {
    String[] cells = {
      PYTHON + ".pid()",
      "ProcessHandle.current().pid()",
      "String.valueOf(System.setProperty(\"left\", \"over\"))",
      "Files.createTempFile(\"litter\", \"\").toString()"
    };
    Notebooks.write(folder.resolve("a.ipynb"), PYTHON + ".destroyForcibly(); System.exit(0);");
    Notebooks.write(folder.resolve("b.ipynb"), cells);
    Notebooks.write(folder.resolve("c.ipynb"), cells);
    Run run = Run.jar(folder, "figures", "a.ipynb", "b.ipynb", "c.ipynb", "--jobs", 1);
    run.failed(1, "a.ipynb: could not be run");
    assertThat(run.err().lines()).hasSize(1);
    assertThat(printed("c").get(0)).isEqualTo(printed("b").get(0));
    assertThat(printed("c").get(1)).isNotEqualTo(printed("b").get(1));
    assertThat(printed("c").get(2)).isEqualTo("null");
    assertThat(Path.of(printed("c").get(3))).doesNotExist();
    assertThat(ProcessHandle.of(Long.parseLong(printed("c").get(0)))).isEmpty();
  }

  @Test
  @Execution(CONCURRENT)
  void aKernelWhosePortIsTakenEndsAndSaysSo() throws IOException, InterruptedException {
    try (ServerSocket taken = new ServerSocket(0, 1, InetAddress.getLoopbackAddress())) {
      Files.writeString(
          folder.resolve("ports.json"),
          """
          {"ip": "127.0.0.1", "transport": "tcp", "signature_scheme": "hmac-sha256", "key": "k",
           "hb_port": 0, "shell_port": 0, "control_port": 0, "stdin_port": 0, "iopub_port": %d}
          """
              .formatted(taken.getLocalPort()));
      ProcessBuilder program = Run.jarCommand(folder, "histeq.notebook.Kernel", "ports.json");
      program.command().set(1, "-cp");
      Run run = Run.process(program);
      assertThat(run.err()).contains("the kernel could not start", "Address already in use");
      assertThat(run.status()).isOne();
    }
  }

  @Test
  @Execution(CONCURRENT)
  void figuresTriesASecondKernel() throws IOException, InterruptedException {
    Notebooks.write(folder.resolve("n.ipynb"), "6 * 7");
    assertThat(heapOfAFailedKernel("figures", "n.ipynb")).isGreaterThan(2500);
    assertThat(printed("n")).containsExactly("42");
  }

  @Test
  @Execution(CONCURRENT)
  void gradingTriesASecondKernelAndKeepsItsOwnHeapLimit() throws IOException, InterruptedException {
    Path in = Files.createDirectory(folder.resolve("in"));
    Files.copy(Path.of("notebooks/assignments/adaptive.ipynb"), in.resolve("ann.ipynb"));
    assertThat(heapOfAFailedKernel("grade", "adaptive", "in")).isBetween(900, 1024);
    assertThat(Submissions.grades(folder).get("ann")).startsWith("80/80 ");
  }

  /** Runs a command for a user who gives Java 3 GB, and whose first kernel does not start. */
  private int heapOfAFailedKernel(Object... arguments) throws IOException, InterruptedException {
    Path heap = folder.resolve("heap");
    ProcessBuilder program = Run.jarCommand(folder, arguments);
    program.environment().put("JDK_JAVA_OPTIONS", "-Xmx3g " + FailsOnce.option(heap));
    Run run = Run.process(program);
    assertThat(run.err()).doesNotContain("histeq: ");
    assertThat(run.status()).isZero();
    return Integer.parseInt(Files.readString(heap));
  }

  @Test
  @Execution(CONCURRENT)
  void aKernelStartsFromTheArchiveAndItsFiguresArriveWhole()
      throws IOException, InterruptedException {
    Notebooks.write(
        folder.resolve("n.ipynb"),
        "String id = display(Examples.book()); updateDisplay(id, Examples.sixBySix());",
        """
        java.lang.management.ManagementFactory.getRuntimeMXBean().getInputArguments().stream()
            .filter(option -> option.startsWith("-XX:SharedArchiveFile")).count()
        """);
    Run.jar(folder, "figures", "n.ipynb").succeeded();
    byte[] png = Figures.of(Examples.sixBySix()).png();
    assertThat(folder.resolve("figures/n/c1.png")).hasBinaryContent(png);
    assertThat(Files.readString(folder.resolve("figures/n.html")))
        .contains("base64," + Base64.getEncoder().encodeToString(png) + "\"");
    // Only a Java that has an archive of its own can add to it.
    boolean able = System.getProperty("java.vm.info").contains("sharing");
    assertThat(printed("n")).containsExactly(able ? "1" : "0");
  }
}
