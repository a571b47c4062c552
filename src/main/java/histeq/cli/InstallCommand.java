package histeq.cli;

import histeq.internal.Scratch;
import histeq.jupyter.KernelSpec;
import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;

@Command(
    name = "install",
    description =
        "Add the kernel to a Jupyter that you already have, such as VS Code's or a JupyterHub.")
final class InstallCommand extends Subcommand {
  @Option(
      names = "--prefix",
      paramLabel = "DIR",
      description =
          "Install under DIR/share/jupyter: a Python environment, or /usr/local for every user. Default: for you alone.")
  private @Nullable Path prefix;

  @Override
  boolean run(Console console, Scratch scratch) throws Exception {
    console.say("Installed the kernel \"Java (histeq)\" in " + KernelSpec.install(prefix, console));
    console.say("To remove it, delete that folder.");
    return true;
  }
}
