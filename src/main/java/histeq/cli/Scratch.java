package histeq.cli;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** A temporary folder that is deleted on closing. */
final class Scratch implements AutoCloseable {
  private final Path folder;

  Scratch() throws IOException {
    folder = Files.createTempDirectory("histeq-");
  }

  Path folder() {
    return folder;
  }

  Path newFolder() throws IOException {
    return Files.createTempDirectory(folder, "run-");
  }

  @Override
  public void close() throws IOException {
    Folders.delete(folder);
  }
}
