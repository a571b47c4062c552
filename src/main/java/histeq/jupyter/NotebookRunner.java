package histeq.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;

import histeq.internal.Failure;
import histeq.internal.Text;
import histeq.notebook.Lesson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import org.jspecify.annotations.Nullable;

/** Runs notebooks through nbclient, each on a kernel of its own. */
public record NotebookRunner(
    Jupyter jupyter,
    int secondsPerCell,
    @Nullable OwnPicture image,
    Set<Extra> extras,
    boolean asInLab) {

  /** What may be asked for beyond the figures and the page. */
  public enum Extra {
    SLIDES,
    VECTOR,
    NO_SOLUTIONS
  }

  /** A picture for {@code photo(...)}, and what a page that shows it must tell its reader. */
  public record OwnPicture(Path file, String notice) {}

  /** Whatever goes wrong with the notebook is in the result. */
  public NotebookRun run(Path notebook, Runnable afterCell)
      throws IOException, InterruptedException {
    String pages = extras.stream().map(Text::name).collect(Collectors.joining(",", "page,", ""));
    Script script =
        jupyter.script(
            "run_notebook.py",
            notebook.toAbsolutePath(),
            secondsPerCell,
            pages,
            image == null ? "" : image.notice());
    if (!asInLab) {
      script.forOneRun();
    }
    if (image != null) {
      script.with(Lesson.IMAGE_VARIABLE, image.file().toString());
    }
    try {
      return script.report(
          NotebookRun.class,
          "could not be run: ",
          line -> {
            if (line.equals("cell done")) {
              afterCell.run();
            }
          });
    } catch (Failure e) {
      return new NotebookRun(
          script.folder().toString(),
          nameOf(notebook),
          List.of(),
          e.getMessage(),
          List.of(),
          0,
          0,
          null);
    }
  }

  /** The file's name without its ending. */
  public static String nameOf(Path notebook) {
    return notebook.getFileName().toString().replaceFirst("\\.ipynb$", "");
  }

  /** How many code cells some notebooks seem to have, for the progress bar. */
  public static int countCells(List<Path> notebooks) throws IOException {
    long cells = 0;
    for (Path notebook : notebooks) {
      String json = new String(Files.readAllBytes(notebook), UTF_8).replace("\0", "");
      cells += Pattern.compile("\"cell_type\"\\s*:\\s*\"code\"").matcher(json).results().count();
    }
    return (int) cells;
  }
}
