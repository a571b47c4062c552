package histeq.figure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import histeq.TestImages;
import histeq.histogram.Formula;
import histeq.histogram.Histogram;
import histeq.histogram.Transform;
import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.io.Examples;
import histeq.io.Images;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import tech.tablesaw.api.StringColumn;
import tech.tablesaw.api.Table;

class ViewTest {
  private record Boxed(int[] values) {}

  private static GrayImage decoded(Figure figure, Path folder) {
    figure.save(folder.resolve("figure.png"));
    return Images.readGray(folder.resolve("figure.png"));
  }

  @Test
  void noValueShowsAHash() {
    assertThat(View.of(new int[] {1, 2}).text()).isEqualTo("[1, 2]");
    assertThat(View.of(new long[][] {{1}, {2}}).text()).isEqualTo("[[1],\n [2]]");
    assertThat(View.of(Map.of("a", List.of(new double[] {0.5}))).text()).isEqualTo("{a=[[0.5]]}");
    assertThat(View.of(new Boxed(new int[] {3})).text()).isEqualTo("Boxed[values=[3]]");
    assertThat(View.of(new Object()).text()).isEqualTo("(an object of class Object)");
    assertThat(View.of((Runnable) () -> {}).text()).isEqualTo("(a function)");
    assertThat(View.of(new int[1000]).text()).endsWith("… 700 more]");
  }

  @Test
  void anExplanationShowsItsArithmetic() {
    Histogram book = Histogram.of(Examples.book());
    assertThat(View.of(Formula.TEXTBOOK.explain(book, 2)).text())
        .contains("7 · 2663 / 4096 = 4.551", "T(2) = 5");
    assertThat(View.of(Formula.ANCHORED.explain(book, 2)).text())
        .contains("7 · 1873 / 3306 = 3.966", "T(2) = 4");
  }

  @Test
  void tablesHoldTheNumbersAndKeepTextAsText() {
    Histogram book = Histogram.of(Examples.book());
    assertThat(Tables.of(book).longColumn("c(k)").asLongArray())
        .containsExactly(book.cumulativeCounts());
    assertThat(Tables.formulas(book).intColumn("truncated").asList())
        .containsExactly(1, 3, 4, 5, 6, 6, 6, 7);
    assertThat(View.of(Tables.of(Transform.identity(256))).text())
        .contains("(256 rows)", "…", "255\t255");
    assertThat(
            View.of(Table.create("<b>", StringColumn.create("<i>", "<script>")))
                .html()
                .orElseThrow())
        .doesNotContain("<b>", "<i>", "<script>");
  }

  @Test
  void grayIsShownAsItIs(@TempDir Path folder) {
    GrayImage shown =
        decoded(
            Figures.of(GrayImage.generate(new Size(50, 50), 256, (r, c) -> c < 25 ? 100 : 129)),
            folder);
    assertThat(shown.get(shown.rows() / 2, shown.columns() / 4)).isEqualTo(100);
    assertThat(shown.get(shown.rows() / 2, 3 * shown.columns() / 4)).isEqualTo(129);
  }

  @Test
  void aDarkDeepImageAndAPreviewSaySo() {
    assertThat(View.of(GrayImage.generate(new Size(20, 20), 65_536, (r, c) -> 4095)).text())
        .contains("highest level is 4,095");
    assertThat(View.of(GrayImage.generate(new Size(20, 3000), 256, (r, c) -> 0)).text())
        .contains("reduced preview", "20x3000");
  }

  @Test
  void anyImageCanBeDrawnAndTheBytesRepeat() {
    Random random = new Random(10);
    for (int i = 0; i < 8; i++) {
      GrayImage image = TestImages.any(random, 1 + 5 * i);
      Histogram histogram = Histogram.of(image);
      Figure figure =
          Figures.column(
              Figures.beforeAndAfter(image, image).zoom(0, 1, 0.5),
              Figures.through(histogram, Formula.ANCHORED.transform(histogram)));
      assertThat(figure.png()).isEqualTo(figure.png());
    }
  }

  @Test
  void aFigureKeepsItsNameAndAltText() {
    Figure figure =
        Figures.of(Examples.book()).named("book").described("\"quoted\"").titled("Title");
    View view = View.of(figure);
    assertThat(view.png().orElseThrow().name()).contains("book");
    assertThat(view.html().orElseThrow()).contains("alt=\"Title: &quot;quoted&quot;\"");
    assertThatThrownBy(() -> figure.named("../up")).hasMessageContaining("letters, digits");
  }

  @Test
  void aPlotIsAnXChartThatShowsItself() {
    org.knowm.xchart.XYChart chart = Figures.of(Histogram.ofCounts(3, 1)).toXChart();
    assertThat(chart.getSeriesMap().values().iterator().next().getYMax()).isEqualTo(3);
    assertThat(View.of(chart).png()).isPresent();
  }
}
