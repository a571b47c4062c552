package histeq.cli;

import histeq.figure.Figures;
import histeq.image.ColorImage;
import histeq.image.ColorMode;
import histeq.image.Enhancement;
import histeq.image.GrayImage;
import histeq.image.Mask;
import histeq.internal.Require;
import histeq.internal.Text;
import histeq.io.ImageFileException;
import histeq.io.Images;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.Callable;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.Parameters;
import picocli.CommandLine.Spec;

@Command(name = "enhance", description = "Enhance one image file, or every image in a folder.")
final class EnhanceCommand implements Callable<Integer> {
  private static final Pattern IMAGE_NAME =
      Pattern.compile("(?is).*\\.(png|jpe?g|tiff?|bmp|gif|webp|p[bgnp]m|hei[cf]|avif)");

  @Spec private CommandSpec spec;

  @Parameters(index = "0", paramLabel = "IN", description = "An image file, or a folder of them.")
  private Path in;

  @Parameters(
      index = "1",
      paramLabel = "OUT",
      description =
          "The file to write (.png, .tif, .jpg, .bmp, .pgm or .ppm), or a folder if IN is one.")
  private Path out;

  @Mixin private MethodOptions options;

  @Option(
      names = "--color",
      paramLabel = "MODE",
      description = "How to treat colour: ${COMPLETION-CANDIDATES}. Default: luma.")
  private ColorMode color = ColorMode.LUMA;

  @Option(
      names = "--mask",
      paramLabel = "FILE",
      description = "Change only the pixels that are not black in this image.")
  private @Nullable Path maskFile;

  @Option(
      names = "--figure",
      paramLabel = "FILE",
      description =
          "Also draw before and after, with histograms: a .png, or a folder if IN is one.")
  private @Nullable Path figure;

  /** The files of one image. */
  private record Job(Path in, Path out, @Nullable Path figure) {}

  @Override
  public Integer call() throws IOException {
    Console console = new Console(spec);
    Enhancement method;
    List<Job> jobs;
    try {
      method = options.enhancement();
      jobs = Files.isDirectory(in) ? folderJobs() : List.of(fileJob());
      refuseOverwriting(jobs);
    } catch (IllegalArgumentException e) {
      throw new ParameterException(spec.commandLine(), Failure.describe(e), e);
    }
    if (figure != null) {
      Prerequisites.fonts();
    }
    GrayImage mask = maskFile == null ? null : Images.readGray(maskFile);
    if (!Files.isDirectory(in)) {
      return attempt(jobs.get(0), method, mask, console) ? 0 : 1;
    }
    int done = 0;
    for (int i = 0; i < jobs.size(); i++) {
      done += attempt(jobs.get(i), method, mask, console) ? 1 : 0;
      console.progress(i + 1, jobs.size(), "images");
    }
    console.say("Wrote " + done + " of " + Text.count(jobs.size(), "image") + " to " + out);
    return done == jobs.size() ? 0 : 1;
  }

  private boolean attempt(Job job, Enhancement method, @Nullable GrayImage mask, Console console) {
    try {
      Consumer<String> notes = note -> console.say("Note: " + note);
      ColorImage whole = Images.read(job.in(), notes);
      if (mask != null) {
        Require.same("the size of the mask", mask.size(), whole.size());
      }
      ColorImage before = whole.reshaped(options::cropped);
      ColorImage after =
          mask == null
              ? color.apply(method, before)
              : color.apply(method, before, Mask.of(options.cropped(mask)));
      Images.write(after, job.out(), notes);
      if (job.figure() != null) {
        Figures.gallery("before", before).with(method.toString(), after).save(job.figure());
      }
      return true;
    } catch (ImageFileException | UncheckedIOException e) {
      console.complain(Failure.describe(e));
    } catch (IllegalArgumentException | OutOfMemoryError e) {
      console.complain(job.in() + ": " + Failure.describe(e));
    }
    return false;
  }

  private Job fileJob() {
    if (Files.exists(in) && !Images.canWrite(out)) {
      throw Require.refusal("OUT", "a .png, .tif, .jpg, .bmp, .pgm or .ppm file", out);
    }
    if (figure != null && !isPng(figure)) {
      throw Require.refusal("--figure", "a .png file", figure);
    }
    return new Job(in, out, figure);
  }

  private List<Job> folderJobs() throws IOException {
    for (Path folder : Stream.of(out, figure).filter(Objects::nonNull).toList()) {
      if (!Files.isDirectory(folder) && (Files.exists(folder) || Images.canWrite(folder))) {
        throw new IllegalArgumentException(in + " is a folder, so " + folder + " must be one too");
      }
    }
    List<Job> jobs = new ArrayList<>();
    for (Path file : Folders.list(in)) {
      String name = file.getFileName().toString();
      if (Files.isRegularFile(file)
          && !name.startsWith(".")
          && IMAGE_NAME.matcher(name).matches()) {
        jobs.add(
            new Job(
                file,
                out.resolve(Images.canWrite(file) ? name : name + ".png"),
                figure == null ? null : figure.resolve(name + ".figure.png")));
      }
    }
    if (jobs.isEmpty()) {
      throw new Failure(in + ": the folder has no image files");
    }
    return jobs;
  }

  /** No output may be an input, under any of its names, or another output. */
  private void refuseOverwriting(List<Job> jobs) throws IOException {
    Set<Object> inputs = new HashSet<>();
    for (Path input :
        Stream.concat(
                jobs.stream().map(Job::in),
                Stream.concat(Stream.ofNullable(maskFile), options.reference().stream()))
            .toList()) {
      inputs.add(Folders.identity(input));
    }
    Set<Object> outputs = new HashSet<>();
    for (Path output :
        jobs.stream()
            .flatMap(job -> Stream.of(job.out(), job.figure()))
            .filter(Objects::nonNull)
            .toList()) {
      if (inputs.contains(Folders.identity(output))) {
        throw new IllegalArgumentException(
            output + " is an input, and will not be written over; choose another name");
      }
      if (!outputs.add(Folders.identity(output))) {
        throw new IllegalArgumentException(
            output + " would be written twice; rename one of the files");
      }
    }
  }

  private static boolean isPng(Path file) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(".png");
  }
}
