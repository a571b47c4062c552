package histeq.notebook;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Shift+Tab and {@code source} on the real kernel. ‸ is the cursor, and ⏎ a line break. */
@Isolated("it uses the shared kernel")
class HelpIT {
  private final Client kernel = Client.shared();

  private String help(String marked) {
    JsonObject data =
        kernel.ask("inspect_request", marked.replace('⏎', '\n')).content().getAsJsonObject("data");
    return data.has("text/plain") ? data.get("text/plain").getAsString() : "";
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          Images.sample‸                          | GrayImage Images.sample(String name)
          Images.sa‸mple("text")                  | GrayImage Images.sample(String name)
          Images.sample("te‸                      | GrayImage Images.sample(String name)
          /*😀😀*/ Images.sample("(")‸            | GrayImage Images.sample(String name)
          Stream.of("a").map(Images::sample‸)     | GrayImage Images.sample(String name)
          Histogram.of‸(photo("text"))            | Histogram Histogram.of(GrayImage image
          Histogram.of(‸photo("text"))            | Histogram Histogram.of(GrayImage image
          Histogram.of(photo("text")‸)            | Histogram Histogram.of(GrayImage image
          GrayImage g;⏎Histogram.of(g‸)           | Histogram Histogram.of(GrayImage image
          Histogram.of(pho‸to("text"))            | GrayImage Lesson.photo(String sample
          photo("text", 1, ‸                      | GrayImage Lesson.photo(String sample, int rows
          ClaheSteps.clip(new long[] {1, ‸2}, 2)  | long[] ClaheSteps.clip(long[] counts
          Histogram‸                              | histeq.histogram.Histogram
          GrayImage g;⏎g‸                         | histeq.image.GrayImage
          RegionSteps.Grid‸                       | histeq.steps.RegionSteps.Grid
          Formula.ANCHORED‸                       | Formula.ANCHORED
          new Size(‸                              | Size(int rows, int columns)
          new Size(1, 2).rows‸()                  | int Size.rows()
          import java.time.*;⏎void f(int k, GrayImage g) {⏎  g.crop‸ | GrayImage GrayImage.crop(int top
          """)
  void theNameAtTheCursorHasItsComment(String typed, String signature) {
    assertThat(help(typed)).startsWith(signature).containsPattern("\n  \\w").doesNotContain("{@");
  }

  @Test
  void aMethodWithoutACommentHasTheOneThatItOverrides() {
    assertThat(help("((GlobalEnhancement<?>) null).apply‸")).contains("whole image");
  }

  @Test
  void otherNamesHaveTheirSignatureOrNothing() {
    assertThat(help("Math.floorMod(‸")).contains("int Math.floorMod(int");
    assertThat(help("nowhere‸")).isEmpty();
  }

  @Test
  void packagesCompleteAndSignaturesKeepToSimpleNames() {
    assertThat(kernel.ask("complete_request", "import tech.tables‸").content().get("matches"))
        .asString()
        .contains("tablesaw");
    assertThat(help("Files.lines(‸")).contains("Stream<String> Files.lines(Path ");
  }

  @Test
  void aListingIsFencedJavaAndPlainText() {
    String code = Lesson.source(Lesson.class, "source").toString();
    Client.Answer answer =
        kernel.answer(kernel.submit("source(histeq.notebook.Lesson.class, \"source\")", false));
    assertThat(answer.shown()).isEqualTo(code);
    assertThat(answer.published())
        .filteredOn(message -> message.type().equals("execute_result"))
        .extracting(
            result -> result.content().getAsJsonObject("data").get("text/markdown").getAsString())
        .containsExactly("```java\n" + code + "\n```");
  }
}
