package histeq.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;

/** The files packed under {@code histeq/} in the jar. */
public final class Resources {
  private Resources() {}

  /** The bytes of a resource: relative to {@code histeq/}, unless its path starts with a slash. */
  public static byte[] bytes(String path) {
    String name = path.startsWith("/") ? path : "/histeq/" + path;
    try (InputStream in = Resources.class.getResourceAsStream(name)) {
      if (in == null) {
        throw new IllegalStateException(name + " is missing from the jar; build it again");
      }
      return in.readAllBytes();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static String text(String path) {
    return new String(bytes(path), UTF_8);
  }
}
