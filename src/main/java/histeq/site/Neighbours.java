package histeq.site;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;

import histeq.internal.Text;
import histeq.internal.WholeFile;
import java.io.IOException;
import java.net.URLEncoder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Links each page to the one before and the one after, among those that the site has by now. */
final class Neighbours {
  private static final String START = "<nav class=\"course\"";
  private static final Pattern BAR = Pattern.compile(START + "[^>]*>(.*?)</nav>");

  private Neighbours() {}

  /** The titles are by the notebooks' names. */
  static void link(Path root, NavigableMap<String, String> titles) throws IOException {
    for (String name : titles.keySet()) {
      Path page = root.resolve(name + ".html");
      if (Files.isRegularFile(page)) {
        String links =
            link("prev", "← %s", titles.lowerEntry(name))
                + "<a href=\"index.html\">All lessons</a>"
                + link("next", "%s →", titles.higherEntry(name));
        fill(page, links);
      }
    }
  }

  /** A page is megabytes long, so it is not decoded: in ISO 8859-1, a byte is a char. */
  private static void fill(Path page, String links) throws IOException {
    String whole = Files.readString(page, ISO_8859_1);
    String wanted = new String(links.getBytes(UTF_8), ISO_8859_1);
    List<String> parts = new ArrayList<>();
    int kept = 0;
    Matcher bar = BAR.matcher(whole);
    for (int at : new int[] {whole.indexOf(START), whole.lastIndexOf(START)}) {
      if (at >= kept && bar.region(at, whole.length()).lookingAt()) {
        parts.addAll(List.of(whole.substring(kept, bar.start(1)), wanted));
        kept = bar.end(1);
      }
    }
    parts.add(whole.substring(kept));
    String after = String.join("", parts);
    if (!after.equals(whole)) {
      WholeFile.write(page, after.getBytes(ISO_8859_1));
    }
  }

  private static String link(String way, String form, Map.@Nullable Entry<String, String> other) {
    return other == null
        ? "<span></span>"
        : "<a rel=\"%s\" href=\"%s.html\">%s</a>"
            .formatted(
                way,
                URLEncoder.encode(other.getKey(), UTF_8).replace("+", "%20"),
                Text.html(form.formatted(other.getValue())));
  }
}
