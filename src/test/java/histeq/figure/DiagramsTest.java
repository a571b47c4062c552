package histeq.figure;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import com.google.gson.Gson;
import histeq.TestImages;
import histeq.global.Matching;
import histeq.global.Mode;
import histeq.global.Stretch;
import histeq.histogram.Histogram;
import histeq.image.Enhancement;
import histeq.image.GrayImage;
import histeq.image.Padding;
import histeq.image.Pixel;
import histeq.image.Size;
import histeq.io.Examples;
import histeq.local.AdaptiveEqualization;
import histeq.local.OverlapEqualization;
import histeq.local.RegionGrid;
import histeq.local.SlidingEqualization;
import histeq.local.TileEqualization;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import tech.tablesaw.api.Table;

class DiagramsTest {
  private static final GrayImage SIX = Examples.sixBySix();

  @Test
  void anyGridAndAnyPixelCanBeDrawn() {
    Random random = new Random(51);
    for (int i = 0; i < 10; i++) {
      GrayImage image = TestImages.any(random, 1 + 6 * i);
      Size size = new Size(1 + random.nextInt(12), 1 + random.nextInt(12));
      RegionGrid grid = RegionGrid.bySize(image.size(), size.rows(), size.columns());
      Pixel at = new Pixel(random.nextInt(image.rows()), random.nextInt(image.columns()));
      Figure all =
          Figures.grid(
              2,
              Diagrams.grid(image, grid),
              Diagrams.pixel(image, grid, at.row(), at.column()),
              Diagrams.zones(grid),
              Diagrams.quadrant(grid, at.row(), at.column()),
              Diagrams.weight(grid, 0, grid.count().columns() - 1),
              Diagrams.regions(image, RegionGrid.byCount(image.size(), 1, 2)),
              Diagrams.window(
                  image,
                  new SlidingEqualization(size, Padding.values()[i % 4], 0, 256),
                  at.row(),
                  at.column()));
      assertThat(all.alt()).contains(grid.toString(), at.toString());
      assertThat(all.png()).hasSizeGreaterThan(10_000);
    }
  }

  @Test
  void everyExplanationShowsItsArithmetic() {
    Map<Enhancement, String> expected =
        Map.of(
            AdaptiveEqualization.regions(3, 3),
                "4/9 · 255 + 2/9 · 0 + 2/9 · 85 + 1/9 · 0\nsum: 1190/9",
            TileEqualization.regions(3, 3), "255 · 9 / 9",
            OverlapEqualization.windows(4, 4), "1270/9",
            SlidingEqualization.window(3, 3), "255 · 7 / 9",
            SlidingEqualization.window(3, 3).withClip(32), "a cap of 1 leaves an excess of 2",
            Stretch.range(0, 0.4), "(60 − 0) / (102 − 0)",
            Matching.flatten(2).withMode(Mode.GREEDY), "output level 0 (j = 0)",
            Matching.flatten(2).withMode(Mode.INTERPOLATED), "c(k)/N = 0.44444",
            Matching.flatten(2).withMode(Mode.EXACT), "places 1 to 18 become level 0");
    expected.forEach(
        (method, text) ->
            assertThat(View.of(method.explain(SIX, 2, 2)).text()).as("%s", method).contains(text));
  }

  @Test
  void tracesRegionsAndComparisonsAreTables() {
    Table trace =
        Tables.trace(Histogram.of(Examples.book()), Matching.flatten(4).withMode(Mode.GREEDY));
    assertThat(trace.columnNames())
        .containsExactly("input level", "count", "output level", "held", "deficiency", "decision");
    assertThat(trace.doubleColumn("deficiency").asList()).startsWith(234.0, -789.0, 174.0);
    RegionGrid grid = RegionGrid.bySize(SIX.size(), 3, 3);
    assertThat(Tables.regions(SIX, grid).intColumn("highest").asList())
        .containsExactly(60, 230, 90, 255);
    assertThat(Tables.transforms(SIX, grid).intColumn("T(k)").asList())
        .startsWith(85, 142, 170, 227, 255, 28);
    Table measures = Comparison.of(SIX, Stretch.range(0, 1).withOutput(1, 0)).table();
    assertThat(measures.getString(0, "method")).isEqualTo("input");
    assertThat(measures.doubleColumn("mean").sum()).isCloseTo(255, within(1e-9));
    assertThatThrownBy(() -> Figures.bars(measures, "beauty"))
        .hasMessageContaining("one of [levels used");
  }

  @Test
  void anExplorerStaysUnderTwoMegabytesAndSaysWhatItReduced() {
    GrayImage noise = TestImages.noise(new Random(52), new Size(1100, 1000), 65_536);
    for (Explorer explorer :
        List.of(
            Explorers.staircase(noise),
            Explorers.matching(noise),
            Explorers.quadrants(noise, 4, 4),
            Explorers.clip(noise),
            Explorers.wipe(noise, noise))) {
      assertThat(
              new Gson()
                  .newBuilder()
                  .disableHtmlEscaping()
                  .create()
                  .toJson(explorer.html())
                  .getBytes(UTF_8))
          .hasSizeLessThan(2_000_000);
      assertThat(explorer.html()).contains("Reduced from");
    }
    GrayImage one = GrayImage.of(new int[][] {{0}}, 2);
    assertThat(
            List.of(
                Explorers.staircase(one),
                Explorers.matching(one),
                Explorers.quadrants(one),
                Explorers.clip(one),
                Explorers.wipe(one, one)))
        .allSatisfy(
            explorer ->
                assertThat(explorer.html())
                    .contains("histeq-explorer")
                    .doesNotContain("Reduced from"));
  }
}
