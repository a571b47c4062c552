package histeq.local;

import static org.assertj.core.api.Assertions.assertThat;

import histeq.OpenCv;
import histeq.histogram.Histogram;
import histeq.image.GrayImage;
import histeq.io.Images;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.opencv.imgproc.Imgproc;

class OpenCvClaheTest {
  @ParameterizedTest
  @CsvSource({
    "camera, 512, 512, 8, 8, 2",
    "camera, 512, 500, 8, 8, 2",
    "coins, 303, 384, 5, 7, 4",
    "coffee, 400, 600, 8, 8, 40",
    "text, 171, 445, 3, 5, 0",
    "cell, 97, 131, 1, 4, 1.3",
    "rocket, 427, 640, 16, 9, 3"
  })
  void isWithinOneLevelEverywhereAndEqualAlmostEverywhere(
      String name, int rows, int columns, int gridRows, int gridColumns, double clip) {
    GrayImage eight = Images.sample(name).crop(0, 0, rows, columns);
    Random random = new Random(16);
    for (GrayImage image : List.of(eight, eight.map(k -> 256 * k + random.nextInt(256), 65_536))) {
      GrayImage ours = OpenCvClahe.of(gridRows, gridColumns, clip).apply(image);
      GrayImage theirs =
          OpenCv.apply(
              image,
              (from, to) ->
                  Imgproc.createCLAHE(clip, new org.opencv.core.Size(gridColumns, gridRows))
                      .apply(from, to));
      Histogram gaps =
          Histogram.of(
              GrayImage.generate(
                  image.size(),
                  image.levels(),
                  (r, c) -> Math.abs(ours.get(r, c) - theirs.get(r, c))));
      assertThat(gaps.highest()).isLessThanOrEqualTo(1);
      assertThat(gaps.probability(0)).isGreaterThan(0.99);
    }
  }
}
