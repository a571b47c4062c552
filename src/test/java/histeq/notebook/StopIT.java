package histeq.notebook;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import histeq.Notebooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;

/** Stop ends the student's own loop and keeps the variables, though JDKs differ in their JShell. */
@Isolated("it uses the shared kernel")
class StopIT {
  private static final List<String> ENDLESS =
      List.of(
          "long spins = 0;⏎go();⏎for (;;) spins++;",
          "new Object() { public String toString() { go(); while (true) {} } }",
          "Check.brighter(k -> { go(); while (true) {} })",
          "while (true) try { go(); Thread.sleep(100_000); } catch (Throwable e) {}",
          "int s = 0;⏎for (int i = go(); i < 1 << 30; i++) for (int j = 0; j < 1 << 30; j++) s += i"
              + " ^ j;",
          "long fib(int n) { return n < 2 ? n : fib(n - 1) + fib(n - 2); }⏎fib(90 + go())",
          "IntStream.iterate(go(), k -> k).sum()",
          "SlidingSteps.sliding(new int[1000][1000], 256 + go(), 999, 999)",
          "var spinner = new Thread(() -> { go(); for (;;) {}"
              + " });⏎spinner.start();⏎spinner.join();");

  /** {@code go} lets a loop say that it has begun, and {@code busy} counts threads in a cell. */
  private static final String TOOLS =
      """
      int go() { display("go"); return 0; }
      long busy() {
        return Thread.getAllStackTraces().values().stream()
            .filter(stack -> Arrays.toString(stack).contains("REPL.")).count();
      }
      int[] treasure = {42};\
      """;

  @Test
  void onThisJdk() {
    stopEachLoop(Client.shared());
  }

  /** That is {@code -Dhisteq.otherJdk}, or else the newest that is installed beside this one. */
  @Test
  void onAnotherJdk() throws IOException {
    String named = System.getProperty("histeq.otherJdk");
    TreeMap<Integer, Path> beside = new TreeMap<>();
    for (Path jdk : Notebooks.list(Path.of(System.getProperty("java.home")).getParent())) {
      if (Files.isReadable(jdk.resolve("release"))) {
        Matcher version =
            Pattern.compile("(?s)JAVA_VERSION=\"(\\d+).*jdk\\.jshell")
                .matcher(Files.readString(jdk.resolve("release")));
        if (version.find() && Integer.parseInt(version.group(1)) >= 17) {
          beside.put(Integer.parseInt(version.group(1)), jdk);
        }
      }
    }
    beside.remove(Runtime.version().feature());
    assumeTrue(named != null || !beside.isEmpty(), "no other JDK was found");
    stopEachLoop(Client.on(named == null ? beside.lastEntry().getValue() : Path.of(named)));
  }

  private static void stopEachLoop(Client kernel) {
    kernel.run(TOOLS);
    for (String cell : ENDLESS) {
      String request = kernel.submit(cell, false);
      kernel.await(one -> one.request().equals(request) && one.type().equals("display_data"));
      String stop = kernel.send(kernel.control, "interrupt_request", Map.of());
      kernel.await(one -> one.request().equals(stop) && one.type().equals("interrupt_reply"));
      assertThat(kernel.answer(request).shown()).as(cell).endsWith("Your variables are kept.");
      assertThat(kernel.run("treasure[0] + \", and running: \" + busy()"))
          .as(cell)
          .isEqualTo("42, and running: 1");
    }
  }
}
