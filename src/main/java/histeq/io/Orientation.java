package histeq.io;

import com.drew.imaging.ImageMetadataReader;
import com.drew.imaging.ImageProcessingException;
import com.drew.metadata.exif.ExifIFD0Directory;
import histeq.image.ColorImage;
import histeq.image.GrayImage;
import java.io.IOException;
import java.nio.file.Path;

/** A phone stores its sensor's rows as they came, and an EXIF tag that says which way is up. */
final class Orientation {
  private Orientation() {}

  static ColorImage upright(ColorImage stored, Path file) {
    int tag = tagOf(file);
    return tag < 2 || tag > 8 ? stored : stored.reshaped(channel -> upright(channel, tag));
  }

  private static GrayImage upright(GrayImage stored, int tag) {
    boolean transpose = tag >= 5;
    boolean flipRows = tag == 3 || tag == 4 || tag == 6 || tag == 7;
    boolean flipColumns = tag == 2 || tag == 3 || tag == 7 || tag == 8;
    return GrayImage.generate(
        transpose ? stored.size().transposed() : stored.size(),
        stored.levels(),
        (r, c) -> {
          int row = transpose ? c : r;
          int column = transpose ? r : c;
          return stored.get(
              flipRows ? stored.rows() - 1 - row : row,
              flipColumns ? stored.columns() - 1 - column : column);
        });
  }

  private static int tagOf(Path file) {
    try {
      ExifIFD0Directory exif =
          ImageMetadataReader.readMetadata(file.toFile())
              .getFirstDirectoryOfType(ExifIFD0Directory.class);
      Integer tag = exif == null ? null : exif.getInteger(ExifIFD0Directory.TAG_ORIENTATION);
      return tag == null ? 1 : tag;
    } catch (ImageProcessingException | IOException | RuntimeException unreadableMetadata) {
      return 1; // the pixels were sound, and are worth more than the tag
    }
  }
}
