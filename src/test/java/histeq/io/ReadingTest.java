package histeq.io;

import static java.nio.charset.StandardCharsets.US_ASCII;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowable;

import histeq.image.ColorImage;
import histeq.image.GrayImage;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;
import javax.imageio.ImageWriteParam;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class ReadingTest {
  private static final GrayImage PHOTO = Images.sample("camera").crop(100, 200, 24, 40);
  private static final BufferedImage BUFFERED = Rasters.toBuffered(ColorImage.of(PHOTO));

  @TempDir private Path folder;
  private final List<String> notes = new ArrayList<>();

  /** The name's ending is wrong on purpose: the content decides. */
  private ColorImage read(byte[] bytes) throws IOException {
    return Images.read(Files.write(folder.resolve("picture.jpg"), bytes), notes::add);
  }

  private int[] firstRow(byte[] bytes) throws IOException {
    return read(bytes).gray().row(0);
  }

  private void assertRefused(byte[] bytes, String... reason) {
    assertThatThrownBy(() -> read(bytes))
        .isInstanceOf(ImageFileException.class)
        .hasMessageContaining("picture.jpg: ")
        .hasMessageContainingAll(reason);
  }

  @ParameterizedTest
  @ValueSource(strings = {"png", "gif", "bmp", "tiff"})
  void aPaletteGivesItsColoursAndNotItsIndices(String format) throws IOException {
    byte[] grays = Arrays.copyOf(new byte[] {(byte) 200, 10, (byte) 129}, 16);
    BufferedImage image =
        new BufferedImage(
            3, 1, BufferedImage.TYPE_BYTE_BINARY, new IndexColorModel(4, 16, grays, grays, grays));
    image.getRaster().setSamples(0, 0, 3, 1, 0, new int[] {0, 1, 2});
    assertThat(firstRow(TestFiles.written(format, image))).containsExactly(200, 10, 129);
  }

  @Test
  void eachKindOfTiffSampleBecomesTheRightLevel() throws IOException {
    assertThat(firstRow(TestFiles.tiff(1, 2, new byte[] {0, 55}, 262, 0)))
        .as("white is zero")
        .containsExactly(255, 200);
    assertThat(firstRow(TestFiles.tiff(1, 2, new byte[] {0, 0, 1, 0}, 258, 16, 262, 0)))
        .as("white is zero")
        .containsExactly(65_535, 65_534);
    assertThat(firstRow(TestFiles.tiff(1, 2, new byte[] {-1, -1, 5, 0}, 258, 16, 339, 2)))
        .as("signed")
        .containsExactly(32_767, 32_773);
    assertThat(firstRow(TestFiles.tiff(1, 4, new byte[] {0x0f, 0x51}, 258, 4)))
        .as("4 bits")
        .containsExactly(0, 255, 85, 17);
    assertThat(firstRow(TestFiles.tiff(1, 3, new byte[] {(byte) 0xa0, 0}, 258, 1)))
        .as("1 bit")
        .containsExactly(255, 0, 255);
    assertThat(firstRow(TestFiles.floats(0.25f, 1))).containsExactly(16_384, 65_535);
    assertThat(notes).isEmpty();
    assertThat(firstRow(TestFiles.floats(-2, 0, 6))).containsExactly(0, 16_384, 65_535);
    assertThat(notes).singleElement().asString().contains("from -2.0 to 6.0");
    assertRefused(TestFiles.floats(0, Float.NaN, Float.NaN), "2 NaN");
  }

  @Test
  void compressedAndProgressiveFilesAreRead() throws IOException {
    assertThat(
            read(TestFiles.written(
                    "tiff",
                    settings -> {
                      settings.setCompressionMode(ImageWriteParam.MODE_EXPLICIT);
                      settings.setCompressionType("LZW");
                    },
                    BUFFERED))
                .gray())
        .isEqualTo(PHOTO);
    assertThat(
            read(
                TestFiles.written(
                    "jpeg",
                    settings -> settings.setProgressiveMode(ImageWriteParam.MODE_DEFAULT),
                    BUFFERED)))
        .isEqualTo(read(TestFiles.written("jpeg", BUFFERED)));
    assertThat(read(TestFiles.webp()).gray().toArray())
        .isDeepEqualTo(new int[][] {{0, 50, 100}, {129, 200, 255}});
  }

  @ParameterizedTest
  @CsvSource({
    "1, 24, 0, 1",
    "2, 24, 0, 38",
    "3, 24, 23, 38",
    "4, 24, 23, 1",
    "5, 40, 1, 0",
    "6, 40, 1, 23",
    "7, 40, 38, 23",
    "8, 40, 38, 0"
  })
  void exifOrientationIsApplied(int orientation, int rows, int row, int column) throws IOException {
    byte[] jpeg =
        TestFiles.written(
            "jpeg",
            Rasters.toBuffered(
                ColorImage.of(
                    GrayImage.generate(PHOTO.size(), 256, (r, c) -> r == 0 && c == 1 ? 255 : 0))));
    GrayImage upright = read(TestFiles.oriented(jpeg, orientation)).gray();
    assertThat(upright.rows()).isEqualTo(rows);
    assertThat(upright.get(row, column)).isGreaterThan(200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"tiff", "gif"})
  void ofSeveralPagesTheFirstIsReadWithANote(String format) throws IOException {
    assertThat(
            read(TestFiles.written(
                    format, BUFFERED, Rasters.toBuffered(ColorImage.of(PHOTO.map(k -> 0)))))
                .gray())
        .isEqualTo(PHOTO);
    assertThat(notes).singleElement().asString().contains("only the first");
  }

  @Test
  void aTypedPgmKeepsItsLevels() throws IOException {
    assertThat(read("P2 # comment\n3 1\n7\n0 3 7".getBytes(US_ASCII)).gray())
        .isEqualTo(GrayImage.of(new int[][] {{0, 3, 7}}, 8));
  }

  @Test
  void whatCannotBeReadIsRefusedWithItsCause() {
    assertRefused(new byte[0], "empty");
    assertRefused("just some text".getBytes(US_ASCII), "not an image");
    assertRefused("\0\0\0\30ftypheic\0\0\0\0".getBytes(US_ASCII), "HEIC", "export it as a JPEG");
    assertRefused("\0\0\0\30ftypavif\0\0\0\0".getBytes(US_ASCII), "AVIF", "export it as a JPEG");
    assertRefused(TestFiles.tiff(20_000, 20_000, new byte[2]), "20000x20000", "250 megapixels");
    assertRefused("P5 20000 20000 255 ".getBytes(US_ASCII), "250 megapixels");
    assertThatThrownBy(() -> Images.read(folder.resolve("gone.png")))
        .hasMessageContaining("gone.png: no such file");
  }

  static Stream<Arguments> files() throws IOException {
    ByteArrayOutputStream pgm = new ByteArrayOutputStream();
    Netpbm.write(List.of(PHOTO.withLevels(1000)), pgm);
    List<Arguments> files =
        new ArrayList<>(
            List.of(
                Arguments.of("pgm", pgm.toByteArray()),
                Arguments.of("webp", TestFiles.webp()),
                Arguments.of(
                    "progressive",
                    TestFiles.written(
                        "jpeg",
                        settings -> settings.setProgressiveMode(ImageWriteParam.MODE_DEFAULT),
                        BUFFERED))));
    for (String format : List.of("png", "jpeg", "gif", "bmp", "tiff")) {
      files.add(Arguments.of(format, TestFiles.written(format, BUFFERED)));
    }
    return files.stream();
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void aCutOffFileIsRefusedUnlessNoPixelIsLost(String kind, byte[] whole) throws IOException {
    ColorImage expected = read(whole);
    Random random = new Random(41);
    for (int i = 0; i < 60; i++) {
      byte[] cut =
          Arrays.copyOf(whole, i < 10 ? whole.length - 1 - i : random.nextInt(whole.length));
      try {
        assertThat(read(cut))
            .as("%s cut to %s of %s bytes", kind, cut.length, whole.length)
            .isEqualTo(expected);
      } catch (ImageFileException refused) {
        assertThat(refused).hasMessageMatching(".*picture.jpg: .*(truncated|empty|not an image).*");
      }
    }
  }

  @ParameterizedTest(name = "{0}")
  @MethodSource("files")
  void anAlteredFileIsReadOrRefusedInWords(String kind, byte[] whole) {
    Random random = new Random(42);
    for (int i = 0; i < 100; i++) {
      byte[] altered = whole.clone();
      altered[random.nextInt(i % 2 == 0 ? altered.length : Math.min(200, altered.length))] =
          (byte) random.nextInt();
      Throwable thrown = catchThrowable(() -> read(altered));
      assertThat(thrown)
          .as("%s, try %s", kind, i)
          .satisfiesAnyOf(
              none -> assertThat(none).isNull(),
              some -> assertThat(some).isInstanceOf(ImageFileException.class));
    }
  }
}
