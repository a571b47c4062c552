package histeq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.JsonParseException;
import histeq.internal.Resources;
import histeq.internal.Text;
import histeq.internal.WholeFile;
import histeq.io.ImageFileException;
import histeq.io.Images;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;

/** The folder that {@code histeq figures} fills. It removes only files that it wrote itself. */
record FigureFolder(Path root) {
  private static final String MANIFEST = "figures.json";

  /** What a notebook's folder holds. The index is made from these, so it outlasts a partial run. */
  record Manifest(String title, List<NotebookRun.Drawn> figures, boolean failed) {}

  /** Replaces a notebook's figures and page with those of a run. */
  void publish(String notebook, NotebookRun run) throws IOException {
    Path source = Path.of(run.folder());
    Path folder = root.resolve(notebook);
    Set<String> stale = new HashSet<>();
    manifest(folder)
        .ifPresent(old -> old.figures().forEach(figure -> stale.add(figure.name() + ".png")));
    for (NotebookRun.Drawn figure : run.figures()) {
      String file = figure.name() + ".png";
      WholeFile.write(folder.resolve(file), Files.readAllBytes(source.resolve(file)));
      stale.remove(file);
    }
    for (Path file : Folders.list(folder)) {
      if (stale.contains(file.getFileName().toString())) {
        Files.delete(file);
      }
    }
    for (Map.Entry<String, String> page :
        Map.of("page.html", ".html", "slides.html", ".slides.html").entrySet()) {
      if (Files.exists(source.resolve(page.getKey()))) {
        WholeFile.write(
            root.resolve(notebook + page.getValue()),
            Files.readAllBytes(source.resolve(page.getKey())));
      }
    }
    WholeFile.write(
        folder.resolve(MANIFEST),
        new Gson()
            .toJson(new Manifest(run.title(), run.figures(), run.error() != null))
            .getBytes(UTF_8));
  }

  Path writeIndex() throws IOException {
    StringBuilder sections = new StringBuilder();
    for (Path folder : Folders.list(root)) {
      manifest(folder)
          .ifPresent(
              manifest -> sections.append(section(folder.getFileName().toString(), manifest)));
    }
    Path index = root.resolve("index.html");
    WholeFile.write(
        index,
        Resources.text("cli/index.html")
            .replace("/*STYLE*/", Resources.text("environment/page.css"))
            .replace("<!--SECTIONS-->", sections)
            .getBytes(UTF_8));
    return index;
  }

  /** How a notebook's figures differ from those in an earlier run's folder: a line for each. */
  List<String> differences(String notebook, NotebookRun run, Path earlier) throws IOException {
    Set<String> before = new TreeSet<>();
    Folders.list(earlier.resolve(notebook)).stream()
        .map(file -> file.getFileName().toString())
        .filter(name -> name.endsWith(".png"))
        .forEach(before::add);
    List<String> lines = new ArrayList<>();
    for (NotebookRun.Drawn figure : run.figures()) {
      String file = notebook + "/" + figure.name() + ".png";
      if (!before.remove(figure.name() + ".png")) {
        lines.add("new: " + file);
      } else if (!samePicture(root.resolve(file), earlier.resolve(file))) {
        lines.add("changed: " + file);
      }
    }
    before.forEach(file -> lines.add("missing: " + notebook + "/" + file));
    return lines;
  }

  /** Another Java may compress the same pixels into other bytes. */
  private static boolean samePicture(Path one, Path other) throws IOException {
    try {
      return Files.mismatch(one, other) < 0 || Images.read(one).equals(Images.read(other));
    } catch (ImageFileException unreadable) {
      return false;
    }
  }

  private static Optional<Manifest> manifest(Path folder) {
    try {
      return Optional.ofNullable(
              new Gson().fromJson(Files.readString(folder.resolve(MANIFEST)), Manifest.class))
          .filter(manifest -> manifest.title() != null && manifest.figures() != null);
    } catch (IOException | JsonParseException notOurs) {
      return Optional.empty();
    }
  }

  private String section(String notebook, Manifest manifest) {
    String link = Text.url(notebook);
    StringBuilder html =
        new StringBuilder(
            "<h2><a href=\"" + link + ".html\">" + Text.html(manifest.title()) + "</a></h2>\n");
    if (Files.exists(root.resolve(notebook + ".slides.html"))) {
      html.append("<p><a href=\"" + link + ".slides.html\">Slides</a></p>\n");
    }
    if (manifest.failed()) {
      html.append("<p class=\"failed\">This notebook failed, so figures may be missing.</p>\n");
    }
    html.append("<div class=\"thumbnails\">\n");
    for (NotebookRun.Drawn figure : manifest.figures()) {
      String file = link + "/" + Text.html(figure.name()) + ".png";
      html.append(
          "<a href=\""
              + file
              + "\"><img loading=\"lazy\" src=\""
              + file
              + "\" alt=\""
              + Text.html(figure.alt())
              + "\">"
              + Text.html(figure.name())
              + "</a>\n");
    }
    return html.append("</div>\n").toString();
  }
}
