package histeq.cli;

import histeq.internal.Resources;
import histeq.internal.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.regex.Pattern;

/** Finds the course's notebooks: in the checkout if there is one, and otherwise in the jar. */
final class Lessons {

  private static final Pattern NAME = Pattern.compile("0\\d-[a-z-]+\\.ipynb");

  private Lessons() {}

  static Optional<Path> inCheckout() {
    return Home.checkout().map(root -> root.resolve("notebooks"));
  }

  /** The lessons, unpacked into the scratch folder if need be. */
  static List<Path> all(Path scratch) throws IOException {
    Optional<Path> checkout = inCheckout();
    if (checkout.isEmpty()) {
      copyTo(scratch);
    }
    return in(checkout.orElse(scratch));
  }

  /** Copies the lessons that a folder lacks. One that is there may hold a student's work. */
  static void copyTo(Path folder) throws IOException {
    List<String> names =
        new ArrayList<>(
            inCheckout().isPresent()
                ? in(inCheckout().orElseThrow()).stream()
                    .map(file -> file.getFileName().toString())
                    .toList()
                : packedNames());
    names.add("rise.css");
    for (String name : names) {
      if (!Files.exists(folder.resolve(name))) {
        WholeFile.write(folder.resolve(name), bytes(name));
      }
    }
  }

  /** A file under {@code notebooks/}. */
  static byte[] bytes(String name) throws IOException {
    Optional<Path> checkout = inCheckout();
    return checkout.isPresent()
        ? Files.readAllBytes(checkout.get().resolve(name))
        : Resources.bytes("notebooks/" + name);
  }

  private static List<Path> in(Path folder) throws IOException {
    return Folders.list(folder).stream()
        .filter(file -> NAME.matcher(file.getFileName().toString()).matches())
        .toList();
  }

  private static List<String> packedNames() throws IOException {
    return Home.packed("notebooks").stream().filter(NAME.asMatchPredicate()).toList();
  }
}
