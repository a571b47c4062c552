package histeq.notebook;

import histeq.image.ColorImage;
import histeq.image.GrayImage;
import histeq.io.Images;

/** What the lessons need beyond the library. Notebooks have these methods imported. */
public final class Lesson {
  /** The environment variable in which {@code histeq figures --image} names the user's picture. */
  public static final String IMAGE_VARIABLE = "HISTEQ_IMAGE";

  private Lesson() {}

  /** The sample of this name as gray, or the user's own picture under {@code --image}. */
  public static GrayImage photo(String sample) {
    return colorPhoto(sample).gray();
  }

  /** The sample of this name, or the user's own picture under {@code --image}. */
  public static ColorImage colorPhoto(String sample) {
    String own = System.getenv(IMAGE_VARIABLE);
    return own == null || own.isEmpty() ? Images.colorSample(sample) : Images.read(own);
  }
}
