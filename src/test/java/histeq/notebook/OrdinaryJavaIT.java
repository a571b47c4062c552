package histeq.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Right Java runs on the real kernel. ⏎ is a line break, and ;; starts a new cell. */
@Isolated("it uses the shared kernel")
class OrdinaryJavaIT {
  private final Client kernel = Client.shared();

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '`',
      textBlock =
          """
          String who = "gray"; ;; // dates⏎import java.time.*; ;; who                  | gray
          var ks = List.of(7); ;; import java.text.*;⏎import java⏎  .math.*;⏎ks        | [7]
          import org.knowm.xchart.*; ;; Histogram.class                                | class histeq.histogram.Histogram
          import java.awt.*; ;; List.of(Color.RED.getRed())                            | [255]
          import java.sql.Date; ;; import java.util.Date; ;; Date.class                | class java.util.Date
          record Lock() {} ;; import java.util.concurrent.locks.Lock; ;; Lock.class    | interface java.util.concurrent.locks.Lock
          import java.util.zip.CRC32; ;; record CRC32(int n) {} ;; new CRC32(1)        | CRC32[n=1]
          int odd = 17⏎  %2;⏎odd                                                       | 1
          int load = 7;⏎int left = 17⏎%load;⏎left                                      | 3
          \"""⏎%d bins\""".formatted(64)                                               | 64 bins
          \"""⏎%load\"""                                                               | %load
          Files.writeString(Path.of("a.jsh"), "int loaded = 9;");⏎%load a.jsh⏎loaded   | 9
          int n = switch (2) { case 2 -> 4; default -> throw new Error(); };⏎n         | 4
          int arm(int k) { return switch (k) { case 0 -> throw new Error("}"); default -> k; }; }⏎arm(5) | 5
          class Pair { Item a; }⏎class Item {}⏎new Pair().a == null                    | true
          sealed interface Tone permits Dark {}⏎record Dark() implements Tone {}⏎(Tone) new Dark() | Dark[]
          sealed interface Form {}⏎record Dot() implements Form {}⏎Form.class.isSealed() | true
          record Bin(int k) { Bin { k *= 2; } Bin() { this(3); } }⏎new Bin()           | Bin[k=6]
          final int L = 256, TOP = L - 1; ;; switch (255) { case TOP -> "top"; default -> "other"; } | top
          final byte B = 1; ;; int b() { return B; } ;; final byte B = 2; ;; b()       | 2
          final int M = 1; ;; int M = 2; ;; ++M                                        | 3
          final int SIZE = "four".length(); ;; SIZE                                    | 4
          int add(int a) { return a; } ;; int add(int a, int b) { return add(a) + b; } ;; int add(int a, int b) { return add(a) + 2 * b; } ;; add(1, 2) | 5
          int up1(int k) { return k + 1; }⏎int up1(double x) { return up1((int) x); }⏎up1(2.5) | 3
          class Box { int v = 1; }⏎Box box = new Box(); ;; // moved⏎class Box { int v = 1; } ;; box.v | 1
          new Object() { public String toString() { return null; } }                   | null
          int[] two = {1, 2} ;; two                                                    | [1, 2]
          System.out.printf("%d rows%n", 48);                                          | 48 rows
          new PrintWriter(System.out, true).format("%d", 64)                           | 64
          new Thread(() -> System.out.println("left")).start();                        | left
          """)
  void itRuns(String cells, String shown) {
    assertThat(kernel.run(cells)).isEqualTo(shown);
  }

  @Test
  void aChartThatWantsAWindowIsDrawnAndKeepsItsSettings() {
    String pie = "var pie = new org.knowm.xchart.PieChart(200, 200);⏎pie.addSeries(\"dark\", 3);⏎";
    String xy =
        "var xy = new org.knowm.xchart.XYChart(200, 200);⏎xy.addSeries(\"h\", new int[3]);⏎";
    assertThat(kernel.run(pie + "pie.getStyler().setToolTipsEnabled(true);⏎pie"))
        .isEqualTo("A chart.");
    assertThat(kernel.run(xy + "xy.getStyler().setZoomEnabled(true).setCursorEnabled(true);⏎xy"))
        .isEqualTo("A chart.");
    assertThat(kernel.run("pie.getStyler().isToolTipsEnabled() && xy.getStyler().isZoomEnabled()"))
        .isEqualTo("true");
  }
}
