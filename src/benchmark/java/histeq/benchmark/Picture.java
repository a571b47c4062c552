package histeq.benchmark;

import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.io.Images;
import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/** The benchmark's inputs. They differ in how alike a pixel's neighbours are. */
enum Picture {
  /** Five of the kit's photographs, each at its own resolution. */
  MOSAIC,
  /** One photograph, enlarged at least four times by bilinear interpolation. */
  SMOOTH;

  private static final int TILE = 400;

  GrayImage of(Size size) {
    return this == MOSAIC ? mosaic(size) : smooth(size);
  }

  /** The same at 16 bits, with noise in the low byte, as a sensor has. */
  GrayImage deep(Size size) {
    Random random = new Random(1);
    return of(size).map(k -> 256 * k + random.nextInt(256), 65_536);
  }

  private static GrayImage mosaic(Size size) {
    List<GrayImage> photos =
        Stream.of("camera", "rocket", "coffee", "retina", "cell").map(Images::sample).toList();
    return GrayImage.generate(
        size,
        256,
        (r, c) -> {
          GrayImage photo = photos.get((2 * (r / TILE) + c / TILE) % photos.size());
          return photo.get(
              (photo.rows() - TILE) / 2 + r % TILE, (photo.columns() - TILE) / 2 + c % TILE);
        });
  }

  private static GrayImage smooth(Size size) {
    int side = Math.min(512, size.rows() / 4);
    GrayImage photo = Images.sample("camera").resized(side, side);
    return GrayImage.generate(
        size,
        256,
        (r, c) -> {
          double y = (side - 1.0) * r / size.rows();
          double x = (side - 1.0) * c / size.columns();
          double above = along(photo, (int) y, x);
          return (int) Math.round(above + y % 1 * (along(photo, (int) y + 1, x) - above));
        });
  }

  private static double along(GrayImage photo, int row, double x) {
    int left = photo.get(row, (int) x);
    return left + x % 1 * (photo.get(row, (int) x + 1) - left);
  }
}
