package histeq.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.File;
import java.io.IOException;
import java.net.InetAddress;
import java.net.ServerSocket;
import java.net.Socket;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.security.SecureRandom;
import java.util.HexFormat;
import java.util.concurrent.Callable;
import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "lab", description = "Open the lessons in JupyterLab, on this machine only.")
final class LabCommand implements Callable<Integer> {
  private static final String FIRST_PAGE = "/lab/tree/00-start.ipynb";
  private static final int USUAL_PORT = 8888;

  @Spec private CommandSpec spec;

  @Parameters(
      arity = "0..1",
      paramLabel = "DIR",
      description =
          "Work in this folder, and copy into it the lessons that it lacks. Default: the checkout's notebooks, or ./histeq-lessons.")
  private @Nullable Path folder;

  @Option(
      names = "--port",
      paramLabel = "N",
      description = "Default: the first free port from 8888.")
  private @Nullable Integer port;

  @Option(names = "--no-browser", description = "Only print the address.")
  private boolean noBrowser;

  @Override
  public Integer call() throws IOException, InterruptedException {
    if (port != null && (port < 1 || port > 65_535)) {
      throw new ParameterException(
          spec.commandLine(), "--port must be from 1 to 65535, but is " + port);
    }
    Console console = new Console(spec);
    Jupyter jupyter = Jupyter.prepare(console);
    Path root =
        (folder != null ? folder : Lessons.inCheckout().orElse(Path.of("histeq-lessons")))
            .toAbsolutePath();
    Lessons.copyTo(root);
    int chosen = freePort();
    byte[] secret = new byte[24];
    new SecureRandom().nextBytes(secret);
    String token = HexFormat.of().formatHex(secret);
    boolean browser = !noBrowser && hasDesktop();
    Path log = Home.folder().resolve("lab-" + chosen + ".log");
    ProcessBuilder program = server(jupyter, chosen, browser);
    program.environment().put("JUPYTER_TOKEN", token);
    // Each folder remembers its own open tabs.
    program
        .environment()
        .put(
            "JUPYTERLAB_WORKSPACES_DIR",
            Home.folder()
                .resolve("jupyter/tabs-" + Home.fingerprint(root.toString().getBytes(UTF_8)))
                .toString());
    console.say("Starting JupyterLab in " + root + " ...");
    Process lab =
        Processes.start(
            program
                .directory(root.toFile())
                .redirectErrorStream(true)
                .redirectOutput(privateFile(log)));
    while (!lab.waitFor(100, TimeUnit.MILLISECONDS)) {
      if (answers(chosen)) {
        console.say(
            (browser ? "If no browser shows the lessons, open" : "Open")
                + " this address in a browser:");
        console.say("\n    http://127.0.0.1:" + chosen + FIRST_PAGE + "?token=" + token + "\n");
        console.say("Press Ctrl-C here to stop.");
        break;
      }
    }
    if (lab.waitFor() != 0) {
      throw new Failure(
          "JupyterLab stopped: " + Processes.lastLine(log) + "\nThe whole log is in " + log);
    }
    return 0;
  }

  private static ProcessBuilder server(Jupyter jupyter, int port, boolean browser) {
    return jupyter.python(
        "-m",
        "jupyterlab",
        "--ip=127.0.0.1",
        "--port=" + port,
        "--port-retries=0",
        "--allow-root",
        "-y",
        "--ServerApp.open_browser=" + browser,
        "--LabApp.open_browser=" + browser,
        "--LabApp.default_url=" + FIRST_PAGE,
        "--MappingKernelManager.default_kernel_name=histeq",
        "--KernelSpecManager.allowed_kernelspecs=histeq",
        "--LabApp.extension_manager=readonly",
        "--LabApp.check_for_updates_class=jupyterlab.NeverCheckForUpdate");
  }

  /** Without a desktop, Jupyter might start a text browser in this terminal. */
  private static boolean hasDesktop() {
    return Home.WINDOWS
        || Home.MAC
        || Stream.of("DISPLAY", "WAYLAND_DISPLAY", "BROWSER")
            .anyMatch(name -> Home.variable(name).isPresent());
  }

  /** A file that only this user can read, since the log may hold the token. */
  private static File privateFile(Path path) throws IOException {
    return Files.move(
            Files.createTempFile(Home.folder(), "lab", ".log"),
            path,
            StandardCopyOption.REPLACE_EXISTING)
        .toFile();
  }

  private int freePort() {
    IntStream candidates =
        port == null ? IntStream.range(USUAL_PORT, USUAL_PORT + 100) : IntStream.of(port);
    return candidates
        .filter(LabCommand::isFree)
        .findFirst()
        .orElseThrow(
            () ->
                new Failure(
                    "port "
                        + (port == null ? USUAL_PORT : port)
                        + " is not free; choose another with --port"));
  }

  private static boolean isFree(int port) {
    try (ServerSocket socket = new ServerSocket(port, 1, InetAddress.getLoopbackAddress())) {
      return socket.isBound();
    } catch (IOException taken) {
      return false;
    }
  }

  private static boolean answers(int port) {
    try (Socket socket = new Socket(InetAddress.getLoopbackAddress(), port)) {
      return socket.isConnected();
    } catch (IOException notYet) {
      return false;
    }
  }
}
