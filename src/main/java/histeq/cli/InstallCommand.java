package histeq.cli;

import histeq.internal.WholeFile;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    name = "install",
    description =
        "Add the kernel to a Jupyter that you already have, such as VS Code's or a JupyterHub.")
final class InstallCommand implements Callable<Integer> {
  @Spec private CommandSpec spec;

  @Option(
      names = "--prefix",
      paramLabel = "DIR",
      description =
          "Install under DIR/share/jupyter: a Python environment, or /usr/local for every user. Default: for you alone.")
  private @Nullable Path prefix;

  @Override
  public Integer call() throws IOException {
    Prerequisites.jdk();
    Prerequisites.fonts();
    Path data =
        (prefix == null ? Home.usersJupyter() : prefix.resolve("share/jupyter"))
            .toAbsolutePath()
            .normalize();
    // The kernel gets a jar of its own, so the checkout can be moved, cleaned or deleted.
    Path folder = data.resolve("kernels/histeq");
    Path jar = folder.resolve("histeq.jar");
    WholeFile.write(jar, out -> Files.copy(Home.jar(), out));
    KernelSpec.register(data, jar);
    Console console = new Console(spec);
    console.say("Installed the kernel \"Java (histeq)\" in " + folder);
    console.say("To remove it, delete that folder.");
    return 0;
  }
}
