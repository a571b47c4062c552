package histeq.figure.draw;

import static java.nio.charset.StandardCharsets.US_ASCII;

import java.awt.image.BufferedImage;
import java.awt.image.DataBufferByte;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.zip.CRC32;
import java.util.zip.Deflater;
import java.util.zip.DeflaterOutputStream;

/**
 * Writes a sheet as a PNG. ImageIO never filters the rows of a colour picture, and handles them a
 * sample at a time. Storing each row as its difference from the one above turns most of a figure
 * into zeros, so the file is smaller, and made in a third of the time.
 */
final class PngWriter {
  private static final long SIGNATURE = 0x89504e470d0a1a0aL;
  private static final byte[] EIGHT_BIT_RGB = {8, 2, 0, 0, 0};
  private static final byte FILTER_UP = 2;
  private static final int EFFORT = 2;

  /** The bytes of 128 pixels. Most such stretches of a row are the same as the one above. */
  private static final int SPAN = 3 * 128;

  private PngWriter() {}

  /** The sheet is of {@link BufferedImage#TYPE_3BYTE_BGR}, and is no part of a larger one. */
  static byte[] bytes(BufferedImage sheet) {
    ByteArrayOutputStream file = new ByteArrayOutputStream();
    file.writeBytes(ByteBuffer.allocate(8).putLong(SIGNATURE).array());
    ByteBuffer header = ByteBuffer.allocate(13).putInt(sheet.getWidth()).putInt(sheet.getHeight());
    chunk("IHDR", header.put(EIGHT_BIT_RGB).array(), file);
    chunk("IDAT", packedRows(sheet), file);
    chunk("IEND", new byte[0], file);
    return file.toByteArray();
  }

  private static byte[] packedRows(BufferedImage sheet) {
    byte[] bgr = ((DataBufferByte) sheet.getRaster().getDataBuffer()).getData();
    int length = 3 * sheet.getWidth();
    byte[] row = new byte[1 + length];
    row[0] = FILTER_UP;
    ByteArrayOutputStream packed = new ByteArrayOutputStream();
    Deflater deflater = new Deflater(EFFORT);
    try (OutputStream out = new DeflaterOutputStream(packed, deflater, 1 << 16)) {
      for (int at = 0; at < bgr.length; at += length) {
        if (at == 0) {
          subtract(bgr, at, new byte[length], 0, row);
        } else {
          subtract(bgr, at, bgr, at - length, row);
        }
        out.write(row);
      }
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    } finally {
      deflater.end();
    }
    return packed.toByteArray();
  }

  /** Fills the row, after its filter's byte, with the differences of red, green and blue. */
  private static void subtract(byte[] bgr, int from, byte[] above, int aboveFrom, byte[] row) {
    for (int start = 0; start < row.length - 1; start += SPAN) {
      int end = Math.min(row.length - 1, start + SPAN);
      if (Arrays.equals(bgr, from + start, from + end, above, aboveFrom + start, aboveFrom + end)) {
        Arrays.fill(row, 1 + start, 1 + end, (byte) 0);
        continue;
      }
      for (int i = start; i < end; i += 3) {
        row[i + 1] = (byte) (bgr[from + i + 2] - above[aboveFrom + i + 2]);
        row[i + 2] = (byte) (bgr[from + i + 1] - above[aboveFrom + i + 1]);
        row[i + 3] = (byte) (bgr[from + i] - above[aboveFrom + i]);
      }
    }
  }

  private static void chunk(String name, byte[] data, ByteArrayOutputStream file) {
    ByteBuffer chunk = ByteBuffer.allocate(12 + data.length).putInt(data.length);
    chunk.put(name.getBytes(US_ASCII)).put(data);
    CRC32 checksum = new CRC32();
    checksum.update(chunk.array(), 4, 4 + data.length);
    file.writeBytes(chunk.putInt((int) checksum.getValue()).array());
  }
}
