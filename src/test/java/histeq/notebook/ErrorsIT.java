package histeq.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Wrong Java is told why. ⏎ is a line break, ;; starts a new cell, and … is any text. */
@Isolated("it uses the shared kernel")
class ErrorsIT {
  private final Client kernel = Client.shared();

  private static void assertSays(String shown, String words) {
    assertThat(shown)
        .containsSubsequence(words.split(" … ", -1))
        .doesNotContain("SPI", "REPL", "do_it");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          throw new RuntimeException("unread", new IOException("disk full"));  | RuntimeException: unread … Caused by: IOException: disk full
          class Lut {⏎static int[] t = new int[-1]; }⏎Lut.t                    | Caused by: NegativeArraySizeException: -1 … in the static part of Lut, line 2
          var p = new Error("p");⏎var q = new Error("q", p);⏎p.initCause(q);⏎throw q; | Error: q … Caused by: Error: p
          int[] few = new int[3];⏎// one more⏎few[3] = 1;                      | Index 3 out of bounds … in this cell, line 3
          // a⏎⏎int inv(int k) {⏎return 1 / k;⏎} ;; int one = 1;⏎inv(0)        | / by zero … in inv, line 4 … in this cell, line 2
          String none = null;⏎none.length()                                    | because "none" is null
          sunset.rows()                                                        | cannot find symbol … sunset is not defined … Run All Above
          dusk.size.rows()                                                     | dusk is not defined … Run All Above
          int used = darker(3);                                                | darker is not defined … Run All Above
          class Crate { Lid lid; }                                             | Crate uses the class Lid, which is not defined
          int far(int k) {⏎return k + gap; } ;; far(3)                         | far uses the variable gap … in far, line 2
          final int FIXED = 1; ;; FIXED = 2;                                   | cannot assign a value to … final variable FIXED
          class Loop { public String toString() { return "" + this; } }⏎new Loop() | StackOverflowError … in Loop.toString, line 1
          List.of(new Object() { public String toString() { throw new Error("no text"); } }) | Error: no text
          new long[Integer.MAX_VALUE]                                          | OutOfMemoryError
          """)
  void aCellSaysWhyItFailedAndTheVariablesStay(String cells, String words) {
    assertSays(kernel.fail("int kept = 7; ;; " + cells), words);
    assertThat(kernel.run("kept")).isEqualTo("7");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          int mine(int k) { return k + stepp; }          | mine uses the variable stepp, which is not defined … in mine, line 1
          int mine(int k) {⏎return clampp(k); }          | mine uses the method clampp(int) … in mine, line 2
          int mine(int k) {⏎return 255 / (k - k);⏎}      | For level … / by zero … in mine, line 2
          int aid(int k) { return k + offf; }⏎int mine(int k) { return aid(k); } | aid uses the variable offf … in aid, line 1 … in mine, line 2
          """)
  void aCheckSaysWhatWasThrownAndWhere(String method, String words) {
    String shown = kernel.run(method + " ;; Check.brighter(k -> mine(k))");
    assertSays(shown, words);
  }

  @Test
  void aClassThatWaitsForANameDoesNotFailALaterImport() {
    kernel.fail("class Shelf { Bolt bolt; }");
    assertThat(kernel.run("import java.nio.charset.*;⏎1 + 1")).isEqualTo("2");
  }

  @Test
  void aVariableThatJShellEmptiesIsNamed() {
    assertThat(
            kernel.run(
                "class Cup {}⏎Cup cup = new Cup(), mug = cup; ;; class Cup { int v; }⏎mug = new"
                    + " Cup();"))
        .startsWith("cup is now null")
        .doesNotContain("mug");
  }

  @Test
  void anOverloadThatJShellRefusesIsNotBlamedOnTheStudent() {
    kernel.run("int size(String s) { return s.length(); }");
    Client.Answer answer =
        kernel.answer(
            kernel.submit("int size(long n) { return size(\"\" + n); }⏎size(100)", false));
    assertThat(answer.shown()).matches("(?s)3|.*calls the other size.*another name\\.");
  }

  @Test
  void aThreadSaysWhatItThrew() {
    assertThat(
            kernel.run(
                "var t = new Thread(() -> { throw new Error(\"lost\"); },"
                    + " \"aside\");⏎t.start();⏎t.join();"))
        .isEqualTo("aside threw Error: lost\n    in a lambda, line 1");
  }
}
