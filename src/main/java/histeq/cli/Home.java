package histeq.cli;

import java.io.IOException;
import java.net.URISyntaxException;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;
import java.util.Optional;
import java.util.zip.CRC32;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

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

  /** Where the user's own Jupyter looks for kernels. */
  static Path usersJupyter() {
    Path usual =
        MAC
            ? userHome().resolve("Library/Jupyter")
            : variable(WINDOWS ? "APPDATA" : "XDG_DATA_HOME")
                .map(Path::of)
                .orElse(userHome().resolve(".local/share"))
                .resolve("jupyter");
    return variable("JUPYTER_DATA_DIR").map(Path::of).orElse(usual);
  }

  /** The names of the files that the jar holds directly in one of its folders under histeq/. */
  static List<String> packed(String folder) throws IOException {
    String start = "histeq/" + folder + "/";
    try (ZipFile jar = new ZipFile(jar().toFile())) {
      return jar.stream()
          .map(ZipEntry::getName)
          .filter(name -> name.startsWith(start))
          .map(name -> name.substring(start.length()))
          .filter(name -> !name.isEmpty() && !name.contains("/"))
          .toList();
    }
  }

  private static Path userHome() {
    return Path.of(
        variable(WINDOWS ? "USERPROFILE" : "HOME").orElse(System.getProperty("user.home")));
  }

  private static Path userData() {
    return variable(WINDOWS ? "LOCALAPPDATA" : "XDG_DATA_HOME")
        .map(Path::of)
        .orElse(userHome().resolve(MAC ? "Library/Application Support" : ".local/share"));
  }
}
