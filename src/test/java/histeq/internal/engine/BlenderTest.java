package histeq.internal.engine;

import static org.assertj.core.api.Assertions.assertThat;

import histeq.image.GrayImage;
import histeq.image.Size;
import java.util.Random;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** The fixed-point loops against whole numbers, on tables far wilder than any photograph's. */
class BlenderTest {
  @ParameterizedTest
  @CsvSource({
    // Small patches, up to the limit and just past it; then large ones.
    "256, 64, 64",
    "256, 69, 69",
    "256, 50, 96",
    "256, 70, 70",
    "256, 35, 33",
    "200, 31, 40",
    "256, 96, 640",
    "256, 95, 639",
    "256, 13, 1400",
    "65536, 128, 512",
    "65536, 95, 601",
    "4096, 64, 64",
    "600, 21, 1301",
    "257, 7, 33"
  })
  void everyPixelIsTheExactBlendWithTiesToEven(int levels, int height, int width) {
    Random random = new Random(levels + width);
    Size size = new Size(3 * height, 4 * width);
    GrayImage image = GrayImage.generate(size, levels, (r, c) -> random.nextInt(levels));
    // Half of the entries are black or white, which makes errors largest and ties common.
    IntUnaryOperator wild = k -> random.nextInt(2) * (levels - 1);
    RegionLookup[] tables =
        IntStream.range(0, 12)
            .mapToObj(
                n ->
                    RegionLookup.of(
                        levels, k -> k % 2 == 0 ? wild.applyAsInt(k) : random.nextInt(levels)))
            .toArray(RegionLookup[]::new);
    RegionLookup.Maker maker = (top, left, h, w, entries) -> tables[4 * (top / h) + left / w];
    for (boolean likeOpenCv : new boolean[] {false, true}) {
      Cuts rows = cuts(3, height, likeOpenCv);
      Cuts columns = cuts(4, width, likeOpenCv);
      GrayImage exact =
          GrayImage.generate(
              size,
              levels,
              (r, c) -> {
                IntUnaryOperator row =
                    i -> (int) blend(columns, c, j -> tables[4 * i + j].table()[image.get(r, c)]);
                return (int) Math.rint(blend(rows, r, row) / (rows.whole(r) * columns.whole(c)));
              });
      assertThat(new Blender<>(image, rows, columns, maker).run(true, true)).isEqualTo(exact);
    }
  }

  private static Cuts cuts(int count, int length, boolean likeOpenCv) {
    return new Cuts(IntStream.rangeClosed(0, count).map(i -> i * length).toArray(), likeOpenCv);
  }

  /** The blend of the two nearest parts' values, times the weights' denominator. */
  private static double blend(Cuts cuts, int at, IntUnaryOperator value) {
    return (cuts.whole(at) - cuts.way(at)) * value.applyAsInt(cuts.before(at))
        + cuts.way(at) * value.applyAsInt(cuts.after(at));
  }
}
