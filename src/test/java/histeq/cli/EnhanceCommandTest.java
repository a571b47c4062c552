package histeq.cli;

import static org.assertj.core.api.Assertions.assertThat;

import histeq.TestImages;
import histeq.io.Examples;
import histeq.io.Images;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class EnhanceCommandTest {
  @TempDir private Path folder;
  private Path in;
  private Path out;

  @BeforeEach
  void writeInput() {
    in = folder.resolve("in/four.png");
    out = folder.resolve("out/four.png");
    Images.write(TestImages.parse("10 20 30 40"), in);
  }

  private Run equalize(Path from, Path to, Object... more) {
    return Run.of(
        Stream.concat(Stream.of("enhance", from, to, "--method", "equalize"), Stream.of(more))
            .toArray());
  }

  @Test
  void equalizesAFileAndDrawsAFigure() {
    equalize(in, out, "--formula", "opencv", "--figure", folder.resolve("f.png")).succeeded();
    assertThat(Images.readGray(out)).isEqualTo(TestImages.parse("0 85 170 255"));
    assertThat(Images.read(folder.resolve("f.png")).isGray()).isFalse();
  }

  @Test
  void takesAMask() {
    Path mask = folder.resolve("mask.png");
    Images.write(TestImages.parse("0 0 255 255"), mask);
    equalize(in, out, "--mask", mask).succeeded();
    assertThat(Images.readGray(out)).isEqualTo(TestImages.parse("10 20 128 255"));
    equalize(in, mask, "--mask", mask).failed(2, "is an input");
    Images.write(Examples.sixBySix(), mask);
    equalize(in, out, "--mask", mask).failed(1, "four.png", "mask must be 1x4, but is 6x6");
  }

  @Test
  void aBadFileInAFolderIsReportedAndTheRestGoOn() throws IOException {
    Files.writeString(in.resolveSibling("bad.jpg"), "<html>");
    Files.writeString(in.resolveSibling("notes.txt"), "not an image, and not named like one");
    Files.copy(in, in.resolveSibling("z.gif"));
    Run run = equalize(in.getParent(), out.getParent());
    run.failed(1, "bad.jpg: not an image");
    assertThat(run.out()).contains("3/3 images", "Wrote 2 of 3");
    assertThat(out.getParent().toFile().list()).containsExactlyInAnyOrder("four.png", "z.gif.png");
  }

  @Test
  void neverWritesOverItsInput() throws IOException {
    byte[] before = Files.readAllBytes(in);
    equalize(in, folder.resolve("in/../in/four.png")).failed(2, "is an input");
    equalize(in, Files.createLink(folder.resolve("link.png"), in)).failed(2, "is an input");
    equalize(in.getParent(), in.getParent()).failed(2, "is an input");
    equalize(in, out, "--figure", in).failed(2, "is an input");
    equalize(in, out, "--figure", out).failed(2, "written twice");
    assertThat(in).hasBinaryContent(before);
  }

  @Test
  void wrongUsageIsTwoAndFailureIsOne() {
    equalize(in, out, "--formula", "mine")
        .failed(2, "--formula", "anchored, textbook, truncated, opencv");
    equalize(in, folder.resolve("out.xyz")).failed(2, "out.xyz", ".png");
    Run.of("enhance", in, out).failed(2, "--method");
    Run.of("figures", "--jobs", "0").failed(2, "--jobs must be at least 1");
    equalize(folder.resolve("gone.png"), out).failed(1, "gone.png: no such file");
    assertThat(out).doesNotExist();
    assertThat(Run.of("--help").succeeded().out()).contains("lab", "figures", "enhance", "doctor");
  }
}
