package histeq.site;

import histeq.internal.Folders;
import histeq.jupyter.ApiPages;
import histeq.jupyter.Jupyter;
import histeq.jupyter.Lessons;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Stream;

/** What a site with lessons has besides them: the glossary, the steps' source, and the API. */
final class Reference {
  static final String FOLDER = "reference";

  private Reference() {}

  /** Writes the steps and the API under a site's root. */
  static void publish(Path root, Jupyter jupyter) throws IOException, InterruptedException {
    Path pages = made(jupyter);
    try (Stream<Path> files = Files.walk(pages)) {
      for (Path file : files.filter(Files::isRegularFile).toList()) {
        Folders.copy(file, root.resolve(FOLDER).resolve(pages.relativize(file)));
      }
    }
  }

  /** They depend only on the jar, so they are made once, and kept beside it. */
  private static Path made(Jupyter jupyter) throws IOException, InterruptedException {
    Path kept = jupyter.kit().resolve(FOLDER);
    if (!Files.exists(kept)) {
      Path folder = Files.createTempDirectory(jupyter.kit(), FOLDER);
      try {
        write(folder, jupyter);
        folder.toFile().renameTo(kept.toFile()); // which fails if another run got there first
      } finally {
        Folders.discard(folder);
      }
    }
    return kept;
  }

  private static void write(Path folder, Jupyter jupyter) throws IOException, InterruptedException {
    Path sources = ApiPages.write(jupyter, folder.resolve("api"));
    Map<String, String> steps = new LinkedHashMap<>();
    for (Path file : Folders.list(sources.resolve("steps"))) {
      String name = file.getFileName().toString().replace(".java", "");
      if (name.endsWith("Steps")) {
        steps.put(name, Files.readString(file));
      }
    }
    jupyter.render("steps.html.j2", Map.of("sources", steps), folder.resolve("steps.html"));
  }

  /** The text of a link to each of its pages that a site has. */
  static Map<String, String> links(Path root) {
    Map<String, String> links = new LinkedHashMap<>();
    links.put(Lessons.GLOSSARY, "Glossary and formula sheet");
    links.put(FOLDER + "/steps.html", "Every algorithm's source");
    links.put(FOLDER + "/api/index.html", "API reference");
    links.keySet().removeIf(link -> !Files.exists(root.resolve(link)));
    return links;
  }
}
