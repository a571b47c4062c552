package histeq.cli;

import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.Optional;
import java.util.zip.CRC32;

/** Where the kit lives: its jar, its checkout if it has one, and its own folder of set-up files. */
final class Home {
  static final boolean WINDOWS = System.getProperty("os.name").startsWith("Windows");
  static final boolean MAC = System.getProperty("os.name").startsWith("Mac");

  private Home() {}

  /** {@code HISTEQ_HOME}, or else the usual place for an application's data. */
  static Path folder() {
    return variable("HISTEQ_HOME")
        .map(Path::of)
        .orElseGet(() -> userData().resolve("histeq"))
        .toAbsolutePath();
  }

  /** The checkout whose launcher started this run. */
  static Optional<Path> checkout() {
    return Optional.ofNullable(System.getProperty("histeq.checkout")).map(Path::of);
  }

  static Path jar() {
    try {
      return Path.of(Home.class.getProtectionDomain().getCodeSource().getLocation().toURI());
    } catch (URISyntaxException e) {
      throw new Failure("cannot tell where histeq.jar is", e);
    }
  }

  static Optional<String> variable(String name) {
    return Optional.ofNullable(System.getenv(name)).filter(value -> !value.isBlank());
  }

  /** A short name for some content. */
  static String fingerprint(byte[] content) {
    CRC32 checksum = new CRC32();
    checksum.update(content);
    return HexFormat.of().toHexDigits((int) checksum.getValue());
  }

  private static Path userData() {
    Path home =
        Path.of(variable(WINDOWS ? "USERPROFILE" : "HOME").orElse(System.getProperty("user.home")));
    return variable(WINDOWS ? "LOCALAPPDATA" : "XDG_DATA_HOME")
        .map(Path::of)
        .orElse(home.resolve(MAC ? "Library/Application Support" : ".local/share"));
  }
}
