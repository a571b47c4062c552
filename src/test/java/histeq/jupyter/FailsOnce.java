package histeq.jupyter;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.jar.Attributes;
import java.util.jar.JarEntry;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;

/** A Java agent that ends the first kernel to start, as a taken port would. */
public final class FailsOnce {
  private FailsOnce() {}

  /** Java's option for it. That kernel leaves the size of its heap, in MB, in the file. */
  static String option(Path file) throws IOException {
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest.getMainAttributes().putValue("Premain-Class", FailsOnce.class.getName());
    Path jar = file.resolveSibling("agent.jar");
    String entry = "histeq/jupyter/FailsOnce.class";
    try (JarOutputStream out = new JarOutputStream(Files.newOutputStream(jar), manifest)) {
      out.putNextEntry(new JarEntry(entry));
      Files.copy(Path.of("target/test-classes", entry), out);
    }
    return "'-javaagent:" + jar + "=" + file + "'";
  }

  /** Runs before any Java program's main method. */
  public static void premain(String file) throws IOException {
    if (System.getProperty("sun.java.command").startsWith("histeq.notebook.Kernel ")
        && Path.of(file).toFile().createNewFile()) {
      Files.writeString(Path.of(file), String.valueOf(Runtime.getRuntime().maxMemory() >> 20));
      System.err.println("Address already in use");
      System.exit(1);
    }
  }
}
