package histeq.cli;

/** The jar's entry point. It is compiled for Java 8, so that an old Java gets a clear message. */
public final class Start {
  private Start() {}

  /** Runs the command line, if this Java is new enough. */
  public static void main(String[] args) throws ReflectiveOperationException {
    String version = System.getProperty("java.specification.version");
    if (version.startsWith("1.") || Integer.parseInt(version) < 17) {
      System.err.println(
          "histeq: this is Java "
              + version
              + "; install JDK 17 or newer (Debian and Ubuntu: apt install default-jdk; others: https://adoptium.net)");
      System.exit(1);
    }
    System.setProperty("java.awt.headless", "true");
    Class.forName("histeq.cli.Main")
        .getDeclaredMethod("main", String[].class)
        .invoke(null, (Object) args);
  }
}
