package histeq.jupyter;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.nio.file.StandardCopyOption.ATOMIC_MOVE;

import histeq.internal.Folders;
import histeq.notebook.Lesson;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/**
 * The classes that a kernel loads, parsed and verified once, in a file that Java maps at its start.
 * It lies beside the jar, and fits only that jar and this Java. A kernel runs without it too.
 */
final class ClassArchive {
  private ClassArchive() {}

  /** Makes it, if that has not been tried. There is none if this Java cannot make one. */
  static Optional<Path> of(Path jar, List<String> java, Messages messages)
      throws IOException, InterruptedException {
    String fit = java.get(0) + Runtime.version() + jar + Files.getLastModifiedTime(jar);
    Path archive = jar.resolveSibling(Home.fingerprint(fit.getBytes(UTF_8)) + ".jsa");
    if (!Files.exists(archive)) {
      messages.say("Preparing the kernel, so that it starts sooner from now on ...");
      Path folder = Files.createTempDirectory(jar.getParent(), "rehearsal");
      try {
        Path made = folder.resolve("made.jsa");
        if (!rehearse(jar, java, made)) {
          Files.deleteIfExists(made);
          Files.createFile(made); // an empty one says that it is no use to try again
        }
        if (!Files.exists(archive)) {
          Files.move(made, archive, ATOMIC_MOVE);
        }
      } finally {
        Folders.discard(folder);
      }
    }
    return Files.size(archive) > 0 ? Optional.of(archive) : Optional.empty();
  }

  private static boolean rehearse(Path jar, List<String> java, Path archive)
      throws IOException, InterruptedException {
    List<String> command = new ArrayList<>(java);
    command.addAll(Script.ONE_RUN);
    command.add("-XX:ArchiveClassesAtExit=" + archive);
    command.addAll(List.of("-cp", jar.toString(), "histeq.notebook.Rehearsal"));
    ProcessBuilder program = new ProcessBuilder(command).redirectErrorStream(true);
    // The user's start-up scripts, picture and options for Java have no place in it.
    program
        .environment()
        .keySet()
        .removeIf(
            name ->
                name.matches("IJAVA_.*|.*JAVA_(TOOL_)?OPTIONS")
                    || name.equals(Lesson.IMAGE_VARIABLE));
    return Processes.run(program, line -> {}) == 0 && Files.exists(archive);
  }
}
