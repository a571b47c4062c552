package histeq.notebook;

import histeq.figure.Figure;
import histeq.figure.View;
import io.github.spencerpark.jupyter.kernel.display.DisplayData;
import io.github.spencerpark.jupyter.kernel.display.DisplayDataRenderable;
import io.github.spencerpark.jupyter.kernel.display.Renderer;
import java.awt.image.RenderedImage;
import java.util.Base64;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Shows every value through {@link View}, except those that IJava already has a way to show. */
final class ViewRenderer extends Renderer {
  /** Set by {@code run_notebook.py} for {@code figures --vector}. */
  private static final String VECTOR_VARIABLE = "HISTEQ_VECTOR";

  /** Set by a script that takes each PNG from beside the HTML, so that it need not be sent twice. */
  private static final String ONCE_VARIABLE = "HISTEQ_PNG_ONCE";

  ViewRenderer() {
    io.github.spencerpark.jupyter.kernel.display.common.Image.registerAll(this);
    io.github.spencerpark.jupyter.kernel.display.common.Url.registerAll(this);
    io.github.spencerpark.jupyter.kernel.display.common.Text.registerAll(this);
  }

  @Override
  public DisplayData render(@Nullable Object value, Map<String, Object> parameters) {
    if (value instanceof DisplayData data) {
      return data;
    }
    if (value instanceof DisplayDataRenderable || value instanceof RenderedImage) {
      return super.render(value, parameters);
    }
    if (value instanceof Listing) {
      // JupyterLab and nbconvert highlight a fenced block as they do a cell, trusted or not.
      DisplayData listing = new DisplayData(value.toString());
      listing.putMarkdown("```java\n" + value + "\n```");
      return listing;
    }
    View view = View.of(value);
    DisplayData data = new DisplayData(CellOutput.shortened(String.valueOf(view.text())));
    view.html().map(html -> withoutRepeat(html, view)).ifPresent(data::putHTML);
    view.png()
        .ifPresent(
            png -> {
              Map<String, Object> about =
                  new HashMap<>(Map.of("width", png.width(), "alt", png.alt()));
              png.name().ifPresent(name -> about.put("name", name));
              if (System.getenv(VECTOR_VARIABLE) != null) {
                Figure figure = view.figure().orElseThrow();
                about.put("svg", Base64.getEncoder().encodeToString(figure.svg()));
                about.put("pdf", Base64.getEncoder().encodeToString(figure.pdf()));
              }
              data.putData("image/png", png.base64());
              data.putMetaData("image/png", about);
            });
    return data;
  }

  private static String withoutRepeat(String html, View view) {
    return view.png()
        .filter(png -> System.getenv(ONCE_VARIABLE) != null)
        .map(png -> html.replace(png.base64(), ""))
        .orElse(html);
  }
}
