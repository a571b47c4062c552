package histeq.grading;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonArray;
import com.google.gson.JsonObject;
import histeq.Notebooks;
import histeq.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;

/** Submissions that loop, crash or are a mess. It has a time limit, so nothing runs beside it. */
@Isolated("its cells have short time limits")
class MishapsIT {
  private static final String[] ALL = {
    "transform-answer", "equalize-answer", "regions-answer", "tiles-answer", "adaptive-answer"
  };

  @TempDir private Path folder;

  @Test
  void aMishapCostsOnlyItsOwnTask() throws IOException, InterruptedException {
    Path release = Submissions.assigned(folder, "adaptive");
    JsonObject wild = Submissions.answered(release, ALL);
    Submissions.insert(wild, "while (true) display(\"flood\".repeat(20000), \"text/html\");");
    Submissions.startWith(wild, "transform-answer", "System.err.println(\"debug\");");
    Submissions.startWith(wild, "equalize-answer", "if (image.length == 1) System.exit(0);");
    Submissions.startWith(
        wild,
        "tiles-answer",
        "for (var all = new ArrayList<long[]>(); image.length == 1; ) all.add(new"
            + " long[9_999_999]);");
    Submissions.startWith(wild, "adaptive-answer", "while (image.length == 1) {}");
    Files.writeString(folder.resolve("in/wild.ipynb"), wild.toString());

    handInAMess(release);
    Files.writeString(folder.resolve("in/broken.ipynb"), "{");
    Files.copy(Path.of("notebooks/00-start.ipynb"), folder.resolve("in/other.ipynb"));

    Run.jar(folder, "grade", "adaptive", "in", "--timeout", 15).succeeded();
    Map<String, String> grades = Submissions.grades(folder);
    assertThat(grades.get("wild"))
        .startsWith("35/80 ")
        .contains(
            "printed too much",
            "equalize ended the kernel",
            "tiles ran out of memory",
            "adaptive took over 15 s");
    assertThat(grades.get("messy"))
        .startsWith("45/80 ")
        .contains(
            "equalize-answer was taken from another cell",
            "a copy of regions-answer",
            "written-seams is missing",
            "restored cuts, adaptive",
            "redefines the checks");
    assertThat(grades.get("broken")).startsWith("0/80 not graded: it is not a Jupyter notebook");
    assertThat(grades.get("other")).startsWith("0/80 the notebook has none");
    assertThat(folder.resolve("grades/messy/feedback.html"))
        .content(UTF_8)
        .contains("own TileEqualization, so it earns nothing", "&lt;script&gt;alert(1)")
        .doesNotContain("<script", "7919");
    assertThat(folder.resolve("grades/answers.html"))
        .content(UTF_8)
        .contains("&lt;script&gt;alert(1)")
        .doesNotContain("<script>alert");
    assertThat(folder.resolve("grades/wild/seams.png"))
        .hasSameBinaryContentAs(folder.resolve("grades/model-solution/seams.png"));
    assertThat(folder.resolve("grades/index.html"))
        .content(UTF_8)
        .contains("model-solution/seams.png", "wild/seams.png", "messy: not drawn");
  }

  private void handInAMess(Path release) throws IOException {
    JsonObject messy =
        Submissions.answered(release, "transform-answer", "regions-answer", "equalize-answer");
    Submissions.cell(messy, "adaptive").addProperty("source", "true");
    Submissions.cell(messy, "tiles-answer")
        .addProperty(
            "source",
            "int[][] tiles(int[][] i, int h, int w) { return TileEqualization.regions(h,"
                + " w).apply(GrayImage.of(i)).toArray(); }");
    Submissions.cell(messy, "written-flat").addProperty("source", "<script>alert(1)</script>");
    Submissions.insert(messy, Notebooks.source(Submissions.cell(messy, "equalize-answer")));
    Submissions.insert(messy, "display(\"<script>alert(2)</script>\", \"text/html\");");
    Submissions.insert(messy, "class AdaptiveChecks {}");
    JsonArray cells = messy.getAsJsonArray("cells");
    Stream.of("equalize-answer", "cuts", "written-seams")
        .forEach(id -> cells.remove(Submissions.cell(messy, id)));
    cells.add(Submissions.cell(messy, "regions-answer").deepCopy());
    Submissions.zip(
        folder.resolve("in/messy.zip"),
        Map.of(
            "hw/final (2).ipynb",
            ("\ufeff" + messy).getBytes(UTF_8),
            "__MACOSX/hw/._final (2).ipynb",
            new byte[9]));
  }
}
