package histeq.jupyter;

import histeq.internal.Failure;
import histeq.internal.Resources;
import histeq.internal.WholeFile;
import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Objects;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/** Where the kit lives: its jar, and its own folder of set-up files. */
public final class Home {
  public static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
  static final boolean MAC = System.getProperty("os.name").startsWith("Mac");
  static final boolean LINUX = System.getProperty("os.name").equals("Linux");

  private Home() {}

  /** {@code HISTEQ_HOME}, or else the usual place for an application's data. */
  static Path folder() {
    return variable("HISTEQ_HOME")
        .map(Path::of)
        .orElseGet(() -> userData("LOCALAPPDATA").resolve("histeq"))
        .toAbsolutePath();
  }

  /** "histeq" and the version in the jar's manifest. */
  public static String version() {
    return "histeq "
        + Objects.requireNonNullElse(
            Home.class.getPackage().getImplementationVersion(), "(unpackaged)");
  }

  static Path jar() {
    try {
      return Path.of(Home.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new Failure("cannot tell where histeq.jar is", e);
    }
  }

  public static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }

  /** A short name for some content. */
  static String fingerprint(byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  /** Where the user's own Jupyter looks for kernels. */
  static Path usersJupyter() {
    Path usual =
        MAC ? userHome().resolve("Library/Jupyter") : userData("APPDATA").resolve("jupyter");
    return variable("JUPYTER_DATA_DIR").map(Path::of).orElse(usual);
  }

  /** Copies one of the jar's folders under histeq/ into a folder, and returns the copy. */
  static Path unpack(String name, Path folder) throws IOException {
    try (ZipFile jar = new ZipFile(jar().toFile())) {
      for (ZipEntry entry : jar.stream().toList()) {
        if (entry.getName().startsWith("histeq/" + name + "/") && !entry.isDirectory()) {
          String path = entry.getName().substring("histeq/".length());
          WholeFile.write(folder.resolve(path), Resources.bytes(path));
        }
      }
    }
    return folder.resolve(name);
  }

  private static Path userHome() {
    return Path.of(
        variable(WINDOWS ? "USERPROFILE" : "HOME").orElse(System.getProperty("user.home")));
  }

  private static Path userData(String onWindows) {
    return variable(WINDOWS ? onWindows : "XDG_DATA_HOME")
        .map(Path::of)
        .orElse(userHome().resolve(MAC ? "Library/Application Support" : ".local/share"));
  }
}
