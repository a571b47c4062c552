package histeq.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.zeromq.ZMQ;

/** What Jupyter expects of a kernel: Run All, Tab, and output that is neither lost nor endless. */
@Isolated("it uses the shared kernel")
class ProtocolIT {
  private final Client kernel = Client.shared();

  @ParameterizedTest
  @CsvSource({
    "int q = 1 / 0;, true, aborted, 5",
    "int q = ;, true, aborted, 5",
    "int q = 1 / 0;, false, ok, -2"
  })
  void runAllStopsAtAFailureIfAsked(String failing, boolean stop, String rest, String saved) {
    List<String> requests =
        Stream.of("int saved = 5;", failing, "saved = -1;", "saved--;")
            .map(cell -> kernel.submit(cell, stop))
            .toList();
    assertThat(requests)
        .extracting(request -> kernel.answer(request).status())
        .containsExactly("ok", "error", rest, rest);
    assertThat(kernel.run("saved")).isEqualTo(saved);
  }

  @Test
  void aBadlySignedMessageIsDropped() {
    kernel.run("int signed = 4;");
    for (ZMQ.Socket socket : List.of(kernel.shell, kernel.control)) {
      kernel.send(socket, "execute_request", Map.of("code", "signed = 0;"), "another key");
      kernel.answer(kernel.send(socket, "kernel_info_request", Map.of()));
    }
    assertThat(kernel.run("signed")).isEqualTo("4");
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "for (int i = 0; i < 500_000; i++) System.out.println(i);",
        "System.err.print(\"é\".repeat(5_000_000));",
        "for (int i = 0; i < 50_000; i++) (i % 2 == 0 ? System.out : System.err).print(i);",
        "for (int i = 0; i < 5_000; i++) display(i);",
        "for (int i = 0; i < 400; i++) display(\"x\".repeat(10_000));",
        "\"ab\".repeat(5_000_000)"
      })
  void aFloodIsCutWithANote(String cell) {
    Client.Answer answer = kernel.answer(kernel.submit(cell, false));
    assertThat(answer.status()).isEqualTo("ok");
    assertThat(answer.published()).hasSizeLessThan(600);
    assertThat(answer.shown()).hasSizeLessThan(220_000).containsOnlyOnce("(Output cut: ");
    assertThat(kernel.run("System.out.print(\"whole\");")).isEqualTo("whole");
  }

  @Test
  void whatAThreadPrintsAfterItsCellIsShown(@TempDir Path folder) throws IOException {
    Path signal = folder.resolve("go");
    String request =
        kernel.submit(
            """
            new Thread(() -> {
              while (!Files.exists(Path.of(java.net.URI.create("%s")))) Thread.yield();
              System.out.print("late");
            }).start();\
            """
                .formatted(signal.toUri()),
            false);
    assertThat(kernel.answer(request).shown()).isEmpty();
    Files.createFile(signal);
    assertThat(kernel.await(message -> message.text("text").equals("late")).request())
        .isEqualTo(request);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          /*😀*/ Histogr‸                   | /*😀*/ Histogram
          "😀😀é".toUpperC‸ + "😀"          | "😀😀é".toUpperCase( + "😀"
          import java.util.conc‸            | import java.util.concurrent.
          void f(int[] row) { row.len‸ }    | void f(int[] row) { row.length }
          """)
  void tabReplacesJustTheNameBeingTyped(String typed, String completed) {
    Client.Message reply = kernel.ask("complete_request", typed);
    String code = typed.replace("‸", "");
    int from = code.offsetByCodePoints(0, reply.content().get("cursor_start").getAsInt());
    int to = code.offsetByCodePoints(0, reply.content().get("cursor_end").getAsInt());
    assertThat(reply.content().getAsJsonArray("matches"))
        .extracting(match -> code.substring(0, from) + match.getAsString() + code.substring(to))
        .contains(completed);
  }
}
