package histeq.figure;

import static java.nio.charset.StandardCharsets.UTF_8;

import com.google.gson.Gson;
import com.google.gson.GsonBuilder;
import com.google.gson.TypeAdapter;
import com.google.gson.stream.JsonReader;
import com.google.gson.stream.JsonWriter;
import histeq.figure.draw.Drawing;
import histeq.internal.Resources;
import histeq.internal.Text;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.Base64;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * An interactive figure: one piece of HTML that carries its own data, script and still, and loads
 * nothing. {@link Explorers} makes them.
 */
public final class Explorer implements View.Source {
  /** Leaves room, within 2 MB, for what a notebook adds when it stores the HTML as JSON. */
  private static final int MAX_BYTES = 1_950_000;

  private static final Pattern PLACEHOLDER = Pattern.compile("\\{\\{(\\w+)}}");

  /** Gson boxes each number of an array, and an explorer may have a million. */
  private static final Gson GSON =
      new GsonBuilder()
          .registerTypeAdapter(int[].class, Explorer.<int[]>writing(Arrays::toString))
          .registerTypeAdapter(long[].class, Explorer.<long[]>writing(Arrays::toString))
          .create();

  private final String text;
  private final String html;

  /** What an explorer shows: the data for its script, its still, and what was reduced. */
  record Content(Figure still, String note, Map<String, Object> data) {
    Content(Figure still, String note) {
      this(still, note, new TreeMap<>());
    }

    Content with(String name, Object value) {
      data.put(name, value);
      return this;
    }
  }

  private Explorer(String kind, Content content) {
    text = "The " + kind + " explorer. " + content.still().alt();
    Drawing still = content.still().drawing();
    Map<String, String> parts =
        Map.of(
            "kind", kind,
            "note", Text.html(content.note()),
            "still",
                View.Png.of(
                        still.smallSheet(),
                        still.pageWidth(),
                        content.still().alt(),
                        Optional.empty())
                    .html(),
            "style", Resources.text("explorer/explorer.css"),
            "toolkit", Resources.text("explorer/toolkit.js"),
            "script", Resources.text("explorer/" + kind + ".js"),
            "data", packed(content.data()));
    html =
        PLACEHOLDER
            .matcher(Resources.text("explorer/explorer.html"))
            .replaceAll(match -> Matcher.quoteReplacement(parts.getOrDefault(match.group(1), "")));
  }

  /** Makes the content for a longest side, and again for a shorter one until it is small enough. */
  static Explorer fitted(String kind, int side, IntFunction<Content> content) {
    for (int longest = side; longest > 0; longest = longest * 3 / 4) {
      Explorer explorer = new Explorer(kind, content.apply(longest));
      if (explorer.html.getBytes(UTF_8).length <= MAX_BYTES) {
        return explorer;
      }
    }
    throw new IllegalArgumentException(
        "this " + kind + " explorer cannot be made smaller than 2 MB");
  }

  private static <T> TypeAdapter<T> writing(Function<T, String> json) {
    return new TypeAdapter<>() {
      @Override
      public void write(JsonWriter out, T array) throws IOException {
        out.jsonValue(json.apply(array).replace(" ", ""));
      }

      @Override
      public T read(JsonReader in) {
        throw new UnsupportedOperationException("only the browser reads it");
      }
    };
  }

  private static String packed(Map<String, ?> data) {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    byte[] json = GSON.toJson(data).getBytes(UTF_8);
    Deflater deflater = new Deflater(4); // the default is several times slower, and saves little
    try (OutputStream out = new DeflaterOutputStream(bytes, deflater)) {
      out.write(json);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return Base64.getEncoder().encodeToString(bytes.toByteArray());
  }

  /** The markup, to put in a UTF-8 page of your own. */
  public String html() {
    return html;
  }

  /** The markup, with a description for where it cannot be shown. */
  @Override
  public View view() {
    return View.of(text, html);
  }

  /** What kind of explorer it is, and what its still shows. */
  @Override
  public String toString() {
    return text;
  }
}
