package histeq.io;

import java.nio.ByteBuffer;
import java.nio.charset.StandardCharsets;

/**
 * Java's JPEG decoders convert a picture from its embedded colour profile to sRGB, which moves its
 * levels and puts gaps in its histogram. Pillow and OpenCV take the stored samples, and so do we.
 */
final class Jpeg {
  private static final int START_OF_SCAN = 0xda;
  private static final int PROFILE = 0xe2;
  private static final int COMMENT = 0xfe;

  private Jpeg() {}

  static boolean recognizes(String start) {
    return start.startsWith("\u00ff\u00d8");
  }

  /** Relabels the profile's segments as comments, in place. Other formats pass through. */
  static byte[] withoutProfile(byte[] file) {
    if (!recognizes(new String(file, 0, Math.min(2, file.length), StandardCharsets.ISO_8859_1))) {
      return file;
    }
    ByteBuffer bytes = ByteBuffer.wrap(file);
    int at = 2;
    while (at + 4 <= file.length
        && file[at] == (byte) 0xff
        && file[at + 1] != (byte) START_OF_SCAN) {
      if (file[at + 1] == (byte) PROFILE) {
        file[at + 1] = (byte) COMMENT;
      }
      at += file[at + 1] == (byte) 0xff ? 1 : 2 + bytes.getChar(at + 2); // 0xff is padding
    }
    return file;
  }
}
