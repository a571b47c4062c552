package histeq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import histeq.internal.Resources;
import histeq.internal.Text;
import histeq.internal.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;

/** The grader's two pages: everyone's marks and figures, and the written answers. */
record ClassPages(Path root, String assignment, Marking model, List<Gradebook.Line> lines) {

  void write() throws IOException {
    write(
        "index.html",
        "marks and figures",
        "<p><a href=\"answers.html\">Written answers</a> · <a href=\"grades.csv\">grades.csv</a></p>\n"
            + marks()
            + figures());
    write(
        "answers.html",
        "written answers",
        "<p>Enter each mark in its column of <code>grades.csv</code>, and run <code>histeq grade</code> again.</p>\n"
            + answers());
  }

  private void write(String file, String title, String body) throws IOException {
    String heading = Text.html(assignment + ": " + title);
    WholeFile.write(
        root.resolve(file),
        Resources.text("cli/class.html")
            .formatted(heading, Resources.text("environment/page.css"), heading, body)
            .getBytes(UTF_8));
  }

  private String marks() {
    StringBuilder html =
        new StringBuilder(
            "<table class=\"text_cell\">\n<tr><th>student</th><th>score</th><th>report</th><th>status</th></tr>\n");
    for (Gradebook.Line line : lines) {
      String folder = Grader.folderOf(line.graded().id());
      html.append(
          "<tr><td>%s</td><td>%s of %s</td><td>%s</td><td>%s</td></tr>\n"
              .formatted(
                  link(folder, "feedback.html", line.graded().id(), line.graded().id()),
                  line.score(),
                  line.maxScore(),
                  link(folder, "report.pdf", "PDF", ""),
                  Text.html(line.status())));
    }
    return html + "</table>\n";
  }

  private String link(String folder, String file, String text, String otherwise) {
    return Files.exists(root.resolve(folder).resolve(file))
        ? "<a href=\"" + address(folder, file) + "\">" + Text.html(text) + "</a>"
        : Text.html(otherwise);
  }

  private String figures() {
    StringBuilder html = new StringBuilder();
    for (NotebookRun.Drawn figure : model.figures()) {
      html.append("<h2>")
          .append(Text.html(figure.name()))
          .append("</h2>\n<div class=\"thumbnails wide\">\n")
          .append(thumbnail(Grader.MODEL, "model solution", figure, true));
      for (Gradebook.Line line : lines) {
        boolean drawn =
            line.graded().marking().figures().stream()
                .anyMatch(own -> own.name().equals(figure.name()));
        html.append(
            thumbnail(Grader.folderOf(line.graded().id()), line.graded().id(), figure, drawn));
      }
      html.append("</div>\n");
    }
    return html.toString();
  }

  private static String thumbnail(
      String folder, String caption, NotebookRun.Drawn figure, boolean drawn) {
    String file = address(folder, figure.name() + ".png");
    return drawn
        ? "<a href=\"%s\"><img loading=\"lazy\" src=\"%s\" alt=\"%s\">%s</a>\n"
            .formatted(file, file, Text.html(figure.name() + " of " + caption), Text.html(caption))
        : "<span class=\"failed\">" + Text.html(caption) + ": not drawn</span>\n";
  }

  private String answers() {
    StringBuilder html = new StringBuilder();
    for (Marking.Task task : model.tasks().stream().filter(any -> any.answer() != null).toList()) {
      html.append(
              "<h2>%s, out of %s</h2>\n"
                  .formatted(Text.html(task.name()), Text.number(task.points(), 2)))
          .append(answer("model solution", Objects.toString(task.answer())));
      for (Gradebook.Line line : lines) {
        String mark = line.marks().getOrDefault(task.name(), "");
        html.append(
            answer(
                line.graded().id() + (mark.isEmpty() ? " (to mark)" : " (" + mark + ")"),
                line.graded().marking().task(task.name()).map(Marking.Task::answer).orElse("")));
      }
    }
    return html.toString();
  }

  private static String answer(String who, String text) {
    return "<h3>"
        + Text.html(who)
        + "</h3>\n"
        + (text.isBlank()
            ? "<p class=\"failed\">No answer.</p>\n"
            : "<blockquote><p class=\"answer\">" + Text.html(text) + "</p></blockquote>\n");
  }

  private static String address(String folder, String file) {
    return Text.url(folder) + "/" + Text.html(file);
  }
}
