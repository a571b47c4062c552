package histeq.io;

/** An image file could not be read or written. The message names the file and the cause. */
public final class ImageFileException extends RuntimeException {
  private static final long serialVersionUID = 1L;

  ImageFileException(String file, String reason, Throwable cause) {
    super(file + ": " + reason, cause);
  }
}
