package histeq.io;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import histeq.TestImages;
import histeq.image.ColorImage;
import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.internal.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class RoundTripTest {
  @TempDir private Path folder;
  private final List<String> notes = new ArrayList<>();

  static ColorImage noise(Random random, int levels, boolean color, boolean alpha) {
    Size size = new Size(1 + random.nextInt(20), 1 + random.nextInt(20));
    Supplier<GrayImage> channel = () -> TestImages.noise(random, size, levels);
    ColorImage image =
        color
            ? ColorImage.of(channel.get(), channel.get(), channel.get())
            : ColorImage.of(channel.get());
    return alpha ? image.withAlpha(channel.get()) : image;
  }

  private ColorImage throughFile(ColorImage image, String name) {
    Images.write(image, folder.resolve(name), notes::add);
    return Images.read(folder.resolve(name), notes::add);
  }

  @ParameterizedTest
  @ValueSource(strings = {"a.png", "a.TIF", "ü ß.tiff"})
  void pngAndTiffKeepEverySample(String name) {
    Random random = new Random(6);
    for (int i = 0; i < 32; i++) {
      ColorImage image = noise(random, i % 2 == 0 ? 256 : 65_536, i / 2 % 2 == 0, i / 4 % 2 == 0);
      assertThat(throughFile(image, name)).isEqualTo(image);
    }
    assertThat(notes).isEmpty();
  }

  @Test
  void pgmAndPpmKeepAnyNumberOfLevels() {
    Random random = new Random(7);
    for (int levels : new int[] {2, 8, 256, 257, 4096, 65_536}) {
      ColorImage gray = noise(random, levels, false, false);
      ColorImage color = noise(random, levels, true, false);
      assertThat(throughFile(gray, "a.pgm")).isEqualTo(gray);
      assertThat(throughFile(color, "a.ppm")).isEqualTo(color);
    }
  }

  @Test
  void bmpKeepsEightBits() {
    for (boolean color : new boolean[] {false, true}) {
      ColorImage image = noise(new Random(8), 256, color, false);
      assertThat(throughFile(image, "a.bmp")).isEqualTo(image);
    }
  }

  @Test
  void jpegSaysWhatItDropped() {
    ColorImage back = throughFile(noise(new Random(9), 65_536, true, true), "a.jpg");
    assertThat(back.levels()).isEqualTo(256);
    assertThat(String.join("\n", notes))
        .contains(
            "transparency was dropped", "65,536 levels were scaled to the 256", "fine detail");
  }

  @Test
  void grayIsNotBent() {
    ColorImage gray = ColorImage.of(GrayImage.generate(new Size(8, 8), 256, (r, c) -> 129));
    assertThat(throughFile(gray, "a.jpg")).isEqualTo(gray);
  }

  @Test
  void aStoppedWriteKeepsTheOldFileAndLeavesNothingElse() throws IOException {
    Path file = Files.writeString(folder.resolve("a.pgm"), "old");
    GrayImage image = Examples.sixBySix();
    assertThatThrownBy(
            () ->
                WholeFile.write(
                    file,
                    out -> {
                      out.write(new byte[100_000]);
                      throw new IOException("the disk is full");
                    }))
        .hasMessage("the disk is full");
    Thread.currentThread().interrupt();
    try {
      assertThatThrownBy(() -> Images.write(image, file)).isInstanceOf(CancellationException.class);
    } finally {
      Thread.interrupted();
    }
    assertThat(file).hasContent("old");
    assertThat(folder.toFile().list()).containsExactly("a.pgm");
  }

  @Test
  void anUnknownEndingIsRefused() {
    assertThatThrownBy(() -> Images.write(Examples.book(), folder.resolve("a.webp")))
        .hasMessageContaining("a.webp: the name must end in .png");
  }

  @Test
  void samplesHaveTheSumsThatPillowReads() {
    Map<String, Long> sums =
        Map.of("camera", 33_832_495L, "coffee", 24_875_976L, "rocket", 16_662_617L);
    sums.forEach(
        (name, sum) ->
            assertThat(
                    Arrays.stream(Images.sample(name).toArray())
                        .flatMapToInt(Arrays::stream)
                        .asLongStream()
                        .sum())
                .as(name)
                .isCloseTo(sum, within(name.equals("rocket") ? 3000L : 0L)));
    assertThatThrownBy(() -> Images.sample("lena")).hasMessageContaining("one of [brick, camera");
  }
}
