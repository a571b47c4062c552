package histeq.grading;

import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonObject;
import com.google.gson.JsonParser;
import histeq.Notebooks;
import histeq.Run;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Makes what students hand in, and reads what they got for it. */
public final class Submissions {
  static final Path RELEASED = Path.of("src/test/resources/histeq/grading/edb6fda");

  private Submissions() {}

  /** Hands an assignment out into work/, and makes in/ for the submissions. */
  static Path assigned(Path folder, String name) throws IOException, InterruptedException {
    Run.jar(folder, "assign", name, "--out", "work").succeeded();
    Files.createDirectories(folder.resolve("in"));
    return folder.resolve("work/" + name + ".ipynb");
  }

  /** Copies a gradebook that the first release made, with marks typed in, as grades/. */
  static Path releasedGradebook(Path folder) throws IOException {
    try (Stream<Path> files = Files.walk(RELEASED.resolve("grades"))) {
      for (Path file : files.toList()) {
        Files.copy(file, folder.resolve(RELEASED.relativize(file)));
      }
    }
    return folder.resolve("grades/grades.csv");
  }

  /** Replaces some text of a cell. */
  static void replace(JsonObject notebook, String id, String text, String with) {
    String source = Notebooks.source(cell(notebook, id));
    assertThat(source).contains(text);
    cell(notebook, id).addProperty("source", source.replace(text, with));
  }

  /** Each student's "score/max_score status". */
  public static Map<String, String> grades(Path folder) throws IOException {
    return Sheet.read(folder.resolve("grades/grades.csv"), List.of("student"), List.of())
        .rows()
        .stream()
        .collect(
            Collectors.toMap(
                row -> row.get("student"),
                row -> row.get("score") + "/" + row.get("max_score") + " " + row.get("status")));
  }

  /** Writes a zip of these entries. */
  public static Path zip(Path file, Map<String, byte[]> entries) throws IOException {
    try (ZipOutputStream zip = new ZipOutputStream(Files.newOutputStream(file))) {
      for (Map.Entry<String, byte[]> entry : new TreeMap<>(entries).entrySet()) {
        zip.putNextEntry(new ZipEntry(entry.getKey()));
        zip.write(entry.getValue());
      }
    }
    return file;
  }

  static JsonObject cell(JsonObject notebook, String id) {
    return Notebooks.cells(notebook).stream()
        .filter(cell -> cell.get("id").getAsString().equals(id))
        .findFirst()
        .orElseThrow();
  }

  /** The handed-out notebook with the model's answers in these cells. */
  static JsonObject answered(Path release, String... ids) throws IOException {
    JsonObject model =
        Notebooks.read(Path.of("notebooks/assignments").resolve(release.getFileName()));
    JsonObject notebook = Notebooks.read(release);
    for (String id : ids) {
      cell(notebook, id).addProperty("source", Notebooks.source(cell(model, id)));
    }
    return notebook;
  }

  /** Puts a statement at the start of an answer. */
  static void startWith(JsonObject notebook, String id, String statement) {
    JsonObject cell = cell(notebook, id);
    cell.addProperty("source", Notebooks.source(cell).replace("// BEGIN SOLUTION", statement));
  }

  /** Adds a cell of the student's own after the title. */
  static void insert(JsonObject notebook, String source) {
    JsonObject cell =
        JsonParser.parseString("{cell_type: code, metadata: {}, outputs: [], execution_count: 1}")
            .getAsJsonObject();
    cell.addProperty("id", "own" + notebook.getAsJsonArray("cells").size());
    cell.addProperty("source", source);
    notebook.getAsJsonArray("cells").asList().add(1, cell);
  }
}
