package histeq.io;

import static java.nio.charset.StandardCharsets.UTF_8;

import histeq.image.ColorImage;
import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.internal.Stop;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.regex.Pattern;

/** PGM and PPM, binary or typed. They are the only formats that hold any number of levels. */
final class Netpbm {
  private static final Pattern START = Pattern.compile("(?s)P[2356][\\s#].*");
  private static final String TRUNCATED =
      "the file is truncated: it has fewer samples than its header says";

  private Netpbm() {}

  static boolean recognizes(String start) {
    return START.matcher(start).matches();
  }

  static ColorImage read(InputStream in, Consumer<String> notes) throws IOException {
    byte kind = in.readNBytes(2)[1];
    int columns = number(in);
    int rows = number(in);
    int white = number(in);
    Decoder.checkSize(columns, rows);
    if (white < 1 || white >= GrayImage.MAX_LEVELS) {
      throw new IOException("its maximum value must be from 1 to 65535, but is " + white);
    }
    int bands = kind == '3' || kind == '6' ? 3 : 1;
    boolean typed = kind == '2' || kind == '3';
    List<char[]> samples = new ArrayList<>(); // grows with what the file really holds
    for (int row = 0; row < rows; row++) {
      Stop.ifAsked();
      samples.add(
          typed ? typedRow(in, columns * bands, white) : binaryRow(in, columns * bands, white));
    }
    if (recognizes(new String(in.readNBytes(8), StandardCharsets.ISO_8859_1).stripLeading())) {
      notes.accept(Decoder.ONLY_THE_FIRST);
    }
    IntFunction<GrayImage> band =
        b ->
            GrayImage.generate(
                new Size(rows, columns), white + 1, (r, c) -> samples.get(r)[c * bands + b]);
    return bands == 1
        ? ColorImage.of(band.apply(0))
        : ColorImage.of(band.apply(0), band.apply(1), band.apply(2));
  }

  /** Writes binary samples: PGM for one channel, PPM for three. */
  static void write(List<GrayImage> bands, OutputStream out) throws IOException {
    GrayImage first = bands.get(0);
    String header =
        (bands.size() == 1 ? "P5\n" : "P6\n")
            + first.columns()
            + " "
            + first.rows()
            + "\n"
            + (first.levels() - 1)
            + "\n";
    out.write(header.getBytes(UTF_8));
    for (int row = 0; row < first.rows(); row++) {
      Stop.ifAsked();
      for (int column = 0; column < first.columns(); column++) {
        for (GrayImage band : bands) {
          if (band.levels() > 256) {
            out.write(band.get(row, column) >> 8);
          }
          out.write(band.get(row, column));
        }
      }
    }
  }

  private static char[] binaryRow(InputStream in, int length, int white) throws IOException {
    int width = white > 255 ? 2 : 1;
    ByteBuffer bytes = ByteBuffer.wrap(in.readNBytes(length * width));
    if (bytes.limit() < length * width) {
      throw new IOException(TRUNCATED);
    }
    char[] row = new char[length];
    for (int i = 0; i < length; i++) {
      row[i] = sample(width == 2 ? bytes.getChar() : Byte.toUnsignedInt(bytes.get()), white);
    }
    return row;
  }

  private static char[] typedRow(InputStream in, int length, int white) throws IOException {
    StringBuilder row = new StringBuilder();
    for (int i = 0; i < length; i++) {
      row.append(sample(number(in), white));
    }
    return row.toString().toCharArray();
  }

  private static char sample(int value, int white) throws IOException {
    if (value > white) {
      throw new IOException(
          "it has a sample of " + value + ", above its maximum value of " + white);
    }
    return (char) value;
  }

  /** The next decimal number, and the one blank that ends it. */
  private static int number(InputStream in) throws IOException {
    int next = skipComment(in);
    while (Character.isWhitespace(next)) {
      next = skipComment(in);
    }
    if (next < 0) {
      throw new IOException(TRUNCATED);
    }
    int value = 0;
    for (; next >= 0 && !Character.isWhitespace(next); next = skipComment(in)) {
      if (next < '0' || next > '9' || value > 99_999_999) {
        throw new IOException(
            "the file is damaged: a whole number of at most 9 digits was expected");
      }
      value = 10 * value + next - '0';
    }
    return value;
  }

  /** The next byte; a comment reads as the line break that ends it. */
  private static int skipComment(InputStream in) throws IOException {
    int next = in.read();
    if (next == '#') {
      while (next >= 0 && next != '\n' && next != '\r') {
        next = in.read();
      }
    }
    return next;
  }
}
