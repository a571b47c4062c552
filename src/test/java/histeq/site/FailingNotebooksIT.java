package histeq.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import histeq.Notebooks;
import histeq.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** It has a time limit and fills both cores itself, so nothing runs beside it. */
@Isolated("its cells have short time limits")
class FailingNotebooksIT {
  @TempDir private Path folder;

  @Test
  void aFailingNotebookIsNamedAndTheOthersFinish() throws IOException, InterruptedException {
    Notebooks.write(
        folder.resolve("throws.ipynb"), "1", "Images.sample(\"nobody\")", "Examples.book()");
    Notebooks.write(folder.resolve("typo.ipynb"), "int x = y;");
    Notebooks.write(folder.resolve("exits.ipynb"), "System.exit(3);");
    Notebooks.write(folder.resolve("loops.ipynb"), "1", "Thread.sleep(100_000);");
    Notebooks.write(
        folder.resolve("noisy é.ipynb"), "System.err.println(\"psst\");", "Examples.book()");
    Files.writeString(folder.resolve("broken.ipynb"), "{");
    Run.jar(
            folder,
            "figures",
            "loops.ipynb",
            "throws.ipynb",
            "typo.ipynb",
            "exits.ipynb",
            "broken.ipynb",
            "noisy é.ipynb",
            "--timeout",
            20)
        .failed(
            1,
            "throws.ipynb: cell 2 (Images.sample(\"nobody\")) failed:\nIllegalArgumentException: a sample's name",
            "typo.ipynb: cell 1",
            "cannot find symbol",
            "the kernel died",
            "more than 20 s",
            "broken.ipynb: could not be run: it is not a Jupyter notebook",
            "wrote to stderr: psst");
    assertThat(folder.resolve("figures/noisy é/c2.png")).exists();
    assertThat(folder.resolve("figures/index.html"))
        .content(UTF_8)
        .contains("noisy%20%C3%A9/c2.png", "This notebook failed");
  }
}
