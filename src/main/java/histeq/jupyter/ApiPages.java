package histeq.jupyter;

import histeq.internal.Failure;
import histeq.internal.Folders;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.spi.ToolProvider;

/** The API's sources, out of the jar, and the pages that the JDK's javadoc makes of them. */
public final class ApiPages {
  private ApiPages() {}

  /** Writes the pages into a folder, and returns the sources, which are in a scratch folder. */
  public static Path write(Jupyter jupyter, Path pages) throws IOException {
    Path folder = jupyter.scratch().newFolder();
    Path sources = Files.move(Home.unpack("sources", folder), folder.resolve("histeq"));
    List<String> command =
        new ArrayList<>(
            List.of(
                "-locale en -quiet -notimestamp -nohelp -Xdoclint:none -encoding UTF-8 -windowtitle histeq"
                    .split(" ")));
    command.addAll(
        List.of("-d", "" + pages, "-sourcepath", "" + folder, "-classpath", "" + Home.jar()));
    Folders.names(sources).forEach(name -> command.add("histeq." + name));
    StringWriter log = new StringWriter();
    ToolProvider javadoc =
        ToolProvider.findFirst("javadoc")
            .orElseThrow(
                () -> new Failure("this JDK has no javadoc, which the API reference needs"));
    if (javadoc.run(new PrintWriter(log), new PrintWriter(log), command.toArray(String[]::new))
        != 0) {
      throw new Failure("javadoc could not write the API reference: " + log.toString().strip());
    }
    return sources;
  }
}
