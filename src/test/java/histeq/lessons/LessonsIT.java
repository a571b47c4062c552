package histeq.lessons;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import com.google.gson.JsonParser;
import com.microsoft.playwright.Locator;
import com.microsoft.playwright.Page;
import histeq.Browser;
import histeq.Notebooks;
import histeq.Run;
import histeq.io.Images;
import histeq.site.Site;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Runs every lesson on the real kernel, from the packaged jar. With {@code -Dlesson=02} it runs
 * only that lesson's solutions and claims, and leaves its page, deck and figures in target/lessons.
 */
class LessonsIT {
  private static final String NOTICE = "describe the default pictures";
  private static final String LOADS_A_FILE = "<(script|link|img)[^>]* (src|href)=\"(?!data:)";

  @TempDir private static Path folder;
  private static Path solved;
  private static Run run;

  @BeforeAll
  static void runTheCourseWithItsSolutionsAndClaims() throws IOException, InterruptedException {
    solved =
        System.getProperty(Lesson.ONLY) == null
            ? folder.resolve("solved")
            : Path.of("target/lessons").toAbsolutePath();
    List<Object> command = new ArrayList<>(List.of("figures", "--slides", "--out", solved));
    for (Lesson lesson : Lesson.all()) {
      command.add(lesson.writeSolved(folder));
    }
    run = Run.jar(folder, command.toArray());
  }

  private static long occurrences(String text, Path file) throws IOException {
    return Pattern.compile(text, Pattern.LITERAL).matcher(Files.readString(file)).results().count();
  }

  private static List<Path> figures(Path site, Lesson lesson) throws IOException {
    return Notebooks.list(site.resolve(lesson.name())).stream()
        .filter(file -> file.toString().endsWith(".png"))
        .toList();
  }

  @Test
  void everyCellRunsWithoutAWarning() {
    run.succeeded();
  }

  @ParameterizedTest
  @MethodSource("histeq.lessons.Lesson#all")
  void theClaimsAreTrueAndTheFoldedSolutionsPass(Lesson lesson) throws IOException {
    Path page = solved.resolve(lesson.name() + ".html");
    List<String> faults = new ArrayList<>(lesson.falsehoods(folder));
    Pattern.compile("(?s)output_error\">\\s*<pre>(.*?)</pre>")
        .matcher(Files.readString(page))
        .results()
        .forEach(error -> faults.add(error.group(1).replaceAll("<[^>]*>", "")));
    assertThat(faults).withFailMessage(() -> String.join("\n", faults)).isEmpty();
    assertThat(occurrences("✓ Correct on all", page)).isEqualTo(lesson.exercises());
  }

  @Test
  void everySlideHasATitleAndFitsAndCanBeReadFromTheBack() throws IOException {
    List<String> faults = new ArrayList<>();
    try (Browser browser = new Browser()) {
      for (Lesson lesson : Lesson.all()) {
        Deck deck = Deck.open(browser, solved.resolve(lesson.name() + ".slides.html"), "");
        deck.walk(lesson.slides().size()).forEach(fault -> faults.add(lesson + ", " + fault));
        deck.page().close();
      }
    }
    assertThat(faults).withFailMessage(() -> String.join("\n", faults)).isEmpty();
  }

  @Test
  @DisabledIfSystemProperty(named = Lesson.ONLY, matches = ".*")
  void thePagesAndEachKindOfSlideAreAccessible() throws IOException {
    try (Browser browser = new Browser()) {
      new Site(solved).assertReadable(browser);
      Page page = Deck.open(browser, solved.resolve("02-staircase.slides.html"), "").page();
      for (String kind :
          List.of(
              "h1, h2",
              ".histeq-figure",
              ".highlight",
              "table",
              "mjx-container",
              ".histeq-explorer")) {
        page.evaluate(
            "kind => Reveal.slide(Reveal.getSlides().indexOf(document.querySelector(`.sheet"
                + " :is(${kind})`).closest('section')))",
            kind);
        assertThat(Site.faults("a slide with " + kind, page)).isEmpty();
      }
    }
  }

  @Test
  @DisabledIfSystemProperty(named = Lesson.ONLY, matches = ".*")
  void aDeckCanBePresentedAndPrintedAndASpoiledSlideIsCaught() throws IOException {
    Path file = solved.resolve("02-staircase.slides.html");
    try (Browser browser = new Browser()) {
      Deck deck = Deck.open(browser, file, "#/13");
      Page page = deck.page();
      Locator level = Browser.slider(deck.slide(), "level");
      int before = Integer.parseInt(level.inputValue());
      level.press("ArrowRight");
      assertThat(level.inputValue()).isEqualTo(Integer.toString(before + 1));
      deck.press("PageUp", 12);
      page.keyboard().press("o");
      page.locator(".reveal.overview").waitFor();
      page.keyboard().press("o");

      Page speaker = page.waitForPopup(() -> page.keyboard().press("s"));
      speaker.locator(".speaker-controls-notes :text('Equalization never adds levels')").waitFor();
      speaker.frameLocator("#upcoming-slide iframe").locator(".present .histeq-explorer").waitFor();
      assertThat(speaker.locator(".clock-value").textContent()).containsPattern("\\d:\\d\\d");
      speaker.close();

      page.addStyleTag(
          new Page.AddStyleTagOptions()
              .setContent(
                  """
                  .sheet h2 { display: none } .sheet .histeq-figure { width: 900px !important }
                  .sheet p { font-size: 17px !important; translate: 0 40px }\
                  """));
      assertThat(String.join("\n", Deck.faults(deck.slide())))
          .contains("no title", "text of 27.2 px", "text overflows", "labels of 22.7 px");

      Page print = Deck.open(browser, file, "?print-pdf").page();
      print.locator(".pdf-page").first().waitFor();
      byte[] pdf = print.pdf(new Page.PdfOptions().setPreferCSSPageSize(true));
      assertThat(Pattern.compile("/Type /Page\\b").matcher(new String(pdf, ISO_8859_1)).results())
          .hasSameSizeAs(Lesson.all().get(2).slides());
    }
  }

  @Test
  @DisabledIfSystemProperty(named = Lesson.ONLY, matches = ".*")
  void aWrongNumberInALessonIsCaught() throws IOException {
    Lesson lesson = Lesson.all().get(2);
    String edited = lesson.notebook().toString().replace("only 105 are", "only 106 are");
    assertThat(
            new Lesson(lesson.name(), JsonParser.parseString(edited).getAsJsonObject())
                .falsehoods(folder))
        .singleElement()
        .asString()
        .contains("02-staircase, cell ", "only «106» are", " is 105");
    edited = lesson.notebook().toString().replace("levels, 105 are", "levels, 106 are");
    assertThat(
            new Lesson(lesson.name(), JsonParser.parseString(edited).getAsJsonObject())
                .falsehoods(folder))
        .singleElement()
        .asString()
        .contains("photo-staircase.slide-1", "«106» are", " is 105");
  }

  @Test
  @DisabledIfSystemProperty(named = Lesson.ONLY, matches = ".*")
  void theSiteIsLinkedAndLight() throws IOException {
    new Site(solved).assertLinkedAndLight();
    for (Lesson lesson : Lesson.all()) {
      String page = Files.readString(solved.resolve(lesson.name() + ".html"));
      assertThat(Pattern.compile(LOADS_A_FILE).matcher(page).find()).as(lesson.name()).isFalse();
    }
  }

  /** A few of them, to save time. The test with a small picture runs the cells of all. */
  @Test
  @DisabledIfSystemProperty(named = Lesson.ONLY, matches = ".*")
  void untouchedLessonsGiveTheSameFigures() throws IOException, InterruptedException {
    Run.jar(folder, "figures", "00", "02", "04", "08", "--slides", "--check", solved).succeeded();
    Path site = folder.resolve("figures");
    assertThat(site.resolve("glossary.html"))
        .hasSameBinaryContentAs(Path.of("notebooks/glossary.html"));
    for (String page : List.of("index.html", "00-start.html")) {
      assertThat(site.resolve(page))
          .content(UTF_8)
          .contains("href=\"glossary.html\"")
          .doesNotContain(NOTICE);
    }
    for (int number : new int[] {0, 2, 4, 8}) {
      Lesson lesson = Lesson.all().get(number);
      new Site(site).assertOffers(Notebooks.lessons().get(number));
      assertThat(figures(site, lesson)).hasSizeGreaterThan(2);
      for (Path figure : figures(site, lesson)) {
        String link = lesson.name() + "/" + figure.getFileName();
        assertThat(figure).hasSameBinaryContentAs(solved.resolve(link));
        assertThat(site.resolve("index.html")).content(UTF_8).contains(link);
      }
      Path page = site.resolve(lesson.name() + ".html");
      assertThat(occurrences("not attempted yet", page)).isEqualTo(lesson.exercises());
      for (Path document : List.of(page, site.resolve(lesson.name() + ".slides.html"))) {
        assertThat(
                Pattern.compile(LOADS_A_FILE + "|«given|\"claims\"")
                    .matcher(Files.readString(document))
                    .find())
            .as(document + " loads another file, or shows a claim")
            .isFalse();
      }
    }
  }

  /**
   * Each edition is joined into one notebook, since a kernel takes seconds to start and warm up.
   */
  @Test
  @DisabledIfSystemProperty(named = Lesson.ONLY, matches = ".*")
  void everyCellOfThisEditionAndOfTheReleasedOneRunsOnASmallDeepColourPicture()
      throws IOException, InterruptedException {
    Images.write(
        Images.colorSample("retina")
            .reshaped(channel -> channel.resized(23, 37).withLevels(65_536)),
        folder.resolve("mine.png"));
    Path course =
        Notebooks.write(
            folder.resolve("course.ipynb"),
            Lesson.all().stream()
                .skip(1)
                .flatMap(lesson -> lesson.sources("code").values().stream())
                .toArray(String[]::new));
    Path released =
        Notebooks.write(
            folder.resolve("released.ipynb"),
            Files.readString(Path.of("src/test/resources/released-lessons.jsh"))
                .split("(?m)^// %%.*\n"));
    Run.jar(folder, "figures", course, released, "00", "--image", "mine.png", "--out", "mine")
        .succeeded();
    assertThat(occurrences("not attempted yet", folder.resolve("mine/course.html")))
        .isEqualTo(Lesson.all().stream().skip(1).mapToLong(Lesson::exercises).sum());
    assertThat(Images.read(folder.resolve("mine/00-start/dusk.png")))
        .isNotEqualTo(Images.read(solved.resolve("00-start/dusk.png")));
    assertThat(folder.resolve("mine/00-start.html"))
        .content(UTF_8)
        .containsSubsequence("</h1>", NOTICE, "<img");
  }
}
