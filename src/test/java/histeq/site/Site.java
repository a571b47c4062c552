package histeq.site;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.deque.html.axecore.playwright.AxeBuilder;
import com.google.gson.JsonParser;
import com.microsoft.playwright.Page;
import histeq.Browser;
import histeq.Notebooks;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Base64;
import java.util.List;
import java.util.regex.Pattern;

/** What must hold of the site that {@code histeq figures --slides} makes of the whole course. */
public record Site(Path root) {
  /** The notebook that a page offers. */
  static String download(Path page) throws IOException {
    String link =
        Pattern.compile("download=[^>]*base64,([^\"]*)")
            .matcher(Files.readString(page))
            .results()
            .findFirst()
            .orElseThrow()
            .group(1);
    return new String(Base64.getDecoder().decode(link), UTF_8);
  }

  /** Each page is light, links to its neighbours, and has its card on the front page. */
  public void assertLinkedAndLight() throws IOException {
    assertThat(Files.size(root.resolve("index.html"))).isLessThan(2_000_000);
    String front = Files.readString(root.resolve("index.html"));
    assertThat(front).doesNotContainPattern("src=\"(?!data:)");
    for (String extra :
        List.of("glossary.html", "reference/steps.html", "reference/api/index.html")) {
      assertThat(front).contains("href=\"" + extra + "\"");
    }
    assertThat(root.resolve("reference/steps.html"))
        .content(UTF_8)
        .contains("ClaheSteps", "clippedRank");
    assertThat(root.resolve("reference/api/histeq/local/OpenCvClahe.html")).exists();
    List<Path> lessons = Notebooks.lessons();
    for (int i = 0; i < lessons.size(); i++) {
      String name = Notebooks.nameOf(lessons.get(i));
      Path page = root.resolve(name + ".html");
      assertThat(Files.size(page)).as(name).isLessThan(10_000_000);
      String text = Files.readString(page);
      assertThat(
              i == 0
                  || text.contains("rel=\"prev\" href=\"" + Notebooks.nameOf(lessons.get(i - 1))))
          .as(name)
          .isTrue();
      assertThat(
              i == lessons.size() - 1
                  || text.contains("rel=\"next\" href=\"" + Notebooks.nameOf(lessons.get(i + 1))))
          .as(name)
          .isTrue();
      var lesson = Notebooks.read(lessons.get(i));
      var about = lesson.getAsJsonObject("metadata").getAsJsonObject("course");
      assertThat(front)
          .contains(about.get("question").getAsString(), about.get("minutes") + " minutes");
      assertThat(root.resolve(name).resolve(about.get("cover").getAsString() + ".png")).exists();
    }
  }

  /** The lesson's page offers it for download, with its cells as they were. */
  public void assertOffers(Path lesson) throws IOException {
    String offered = download(root.resolve(Notebooks.nameOf(lesson) + ".html"));
    assertThat(Notebooks.cells(JsonParser.parseString(offered).getAsJsonObject()))
        .map(Notebooks::source)
        .isEqualTo(
            Notebooks.cells(Notebooks.read(lesson)).stream().map(Notebooks::source).toList());
  }

  /** On a phone no page is wider than the screen, and axe-core finds no serious fault. */
  public void assertReadable(Browser browser) throws IOException {
    List<String> pages = new ArrayList<>(List.of("index", "glossary", "reference/steps"));
    Notebooks.lessons().forEach(lesson -> pages.add(Notebooks.nameOf(lesson)));
    List<String> faults = new ArrayList<>();
    for (String name : pages) {
      Page page = browser.open(root.resolve(name + ".html").toUri().toString());
      page.setViewportSize(375, 700);
      page.waitForFunction("!document.querySelector('.histeq-explorer:not([data-ready])')");
      page.waitForFunction("!window.MathJax || MathJax.startup?.promise");
      page.evaluate("window.MathJax?.startup.promise");
      page.evaluate("document.querySelectorAll('details').forEach(fold => fold.open = true)");
      page.evaluate(
          "new Promise(done => requestAnimationFrame(() => requestAnimationFrame(done)))");
      if ((Boolean) page.evaluate("document.documentElement.scrollWidth > innerWidth")) {
        faults.add(name + " is wider than a phone");
      }
      if (!(Boolean)
          page.evaluate(
              "[...document.querySelectorAll('a[href^=\"#\"]')].every(a =>"
                  + " document.getElementById(a.getAttribute('href').slice(1)))")) {
        faults.add(name + " has a link to a heading that it lacks");
      }
      // Contrast is slow to judge, and the lessons share one style sheet.
      faults.addAll(faults(name, page, !name.matches("(?!02|08)\\d.*")));
      if (name.equals("index")) {
        page.evaluate("document.querySelector('h1').style.color = '#eee'");
        assertThat(faults(name, page))
            .as("a planted fault")
            .singleElement()
            .asString()
            .contains("color-contrast");
      }
      page.context().close();
    }
    assertThat(faults).isEmpty();
  }

  /**
   * The serious and critical faults that axe-core finds in what a page shows now. Code has
   * thousands of coloured words in a few colours, so a word is looked at only if it is the first of
   * its kind.
   */
  public static List<String> faults(String name, Page page) throws IOException {
    return faults(name, page, true);
  }

  private static List<String> faults(String name, Page page, boolean contrast) throws IOException {
    page.evaluate(AxeBuilder.getAxeScript());
    Object found =
        page.evaluate(
            """
            async (contrast) => {
              const seen = new Set();
              for (const word of document.querySelectorAll(".highlight span")) {
                if (seen.has(word.className)) word.replaceWith(word.textContent);
                seen.add(word.className);
              }
              document.body.normalize();
              const exclude = ["mjx-container > svg > *", "mjx-assistive-mml > *"];
              const rules = {"color-contrast": {enabled: contrast}};
              const options = {resultTypes: ["violations"], selectors: false, rules};
              const {violations} = await axe.run({exclude}, options);
              return violations
                .filter((rule) => ["serious", "critical"].includes(rule.impact))
                .map(({id, nodes}) => `${id}, ${nodes.length} times, as in ${nodes[0].html.slice(0, 200)}`);
            }
            """,
            contrast);
    return ((List<?>) found).stream().map(fault -> name + ": " + fault).toList();
  }
}
