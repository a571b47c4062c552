package histeq.io;

import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.internal.Text;
import java.awt.image.ColorModel;
import java.awt.image.DataBuffer;
import java.awt.image.Raster;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** Turns a raster's samples, whatever their type, into levels. */
final class Samples {
  private Samples() {}

  /** One image for each of the model's components, all at the same depth. */
  static List<GrayImage> bands(Raster raster, ColorModel model, Consumer<String> notes)
      throws IOException {
    int type = raster.getDataBuffer().getDataType();
    int bits = Arrays.stream(model.getComponentSize()).max().orElseThrow();
    if (type == DataBuffer.TYPE_FLOAT || type == DataBuffer.TYPE_DOUBLE || bits > 16) {
      return realBands(raster, model, notes);
    }
    List<GrayImage> bands = new ArrayList<>();
    for (int i = 0; i < model.getNumComponents(); i++) {
      int band = i;
      bands.add(
          type == DataBuffer.TYPE_SHORT
              ? GrayImage.generate(
                  sizeOf(raster),
                  GrayImage.MAX_LEVELS,
                  (r, c) -> raster.getSample(c, r, band) + 32_768)
              : band(raster, band, 1 << model.getComponentSize(band))
                  .withLevels(Math.max(256, 1 << bits)));
    }
    return bands;
  }

  static GrayImage band(Raster raster, int band, int levels) {
    return GrayImage.fromRows(
        sizeOf(raster),
        levels,
        (row, values) -> raster.getSamples(0, row, values.length, 1, band, values));
  }

  private static List<GrayImage> realBands(Raster raster, ColorModel model, Consumer<String> notes)
      throws IOException {
    double min = Double.POSITIVE_INFINITY;
    double max = Double.NEGATIVE_INFINITY;
    long unusable = 0;
    double[] values = new double[raster.getWidth()];
    for (int band = 0; band < model.getNumColorComponents(); band++) {
      for (int row = 0; row < raster.getHeight(); row++) {
        for (double value : raster.getSamples(0, row, values.length, 1, band, values)) {
          unusable += Double.isFinite(value) ? 0 : 1;
          min = Math.min(min, value);
          max = Math.max(max, value);
        }
      }
    }
    if (unusable > 0) {
      throw new IOException(
          "it has "
              + Text.count(unusable, "NaN or infinite sample")
              + ", which no level can stand for");
    }
    boolean rescale = min < 0 || max > 1;
    if (rescale) {
      notes.accept(
          "its samples, from "
              + (float) min
              + " to "
              + (float) max
              + ", were spread over levels 0 to 65535");
    }
    List<GrayImage> bands = new ArrayList<>();
    for (int band = 0; band < model.getNumComponents(); band++) {
      boolean asItIs = !rescale || band == model.getNumColorComponents();
      bands.add(asItIs ? realBand(raster, band, 0, 1) : realBand(raster, band, min, max));
    }
    return bands;
  }

  private static GrayImage realBand(Raster raster, int band, double black, double white) {
    double scale = white > black ? 65_535 / (white - black) : 0;
    return GrayImage.generate(
        sizeOf(raster),
        GrayImage.MAX_LEVELS,
        (r, c) ->
            (int)
                Math.max(
                    0,
                    Math.min(
                        65_535, Math.rint((raster.getSampleDouble(c, r, band) - black) * scale))));
  }

  private static Size sizeOf(Raster raster) {
    return new Size(raster.getHeight(), raster.getWidth());
  }
}
