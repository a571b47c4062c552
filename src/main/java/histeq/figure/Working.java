package histeq.figure;

import histeq.internal.Text;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.Locale;
import java.util.Map;
import java.util.StringJoiner;

/** An explanation as worked arithmetic: a few lines, each saying what it finds and how. */
final class Working {
  private final Map<String, String> lines = new LinkedHashMap<>();

  /** Adds a line. Each %s in it takes a value, and a real one shows up to three decimals. */
  Working line(String what, String how, Object... values) {
    Object[] shown =
        Arrays.stream(values)
            .map(value -> value instanceof Double real ? Text.number(real, 3) : value)
            .toArray();
    lines.put(what, String.format(Locale.ROOT, how, shown));
    return this;
  }

  Working then(Working more) {
    lines.putAll(more.lines);
    return this;
  }

  View view() {
    StringJoiner text = new StringJoiner("\n");
    StringJoiner html = new StringJoiner("", "<table><tbody>", "</tbody></table>");
    lines.forEach(
        (what, how) -> {
          text.add(what + ": " + how);
          html.add(
              "<tr><th>"
                  + Text.html(what)
                  + "</th><td style=\"text-align:left\">"
                  + Text.html(how)
                  + "</td></tr>");
        });
    return View.of(text.toString(), html.toString());
  }
}
