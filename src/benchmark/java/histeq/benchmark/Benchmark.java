package histeq.benchmark;

import histeq.global.Equalization;
import histeq.global.ImageJEqualization;
import histeq.global.Matching;
import histeq.global.Mode;
import histeq.global.Splitting;
import histeq.global.Stretch;
import histeq.histogram.Excess;
import histeq.image.Enhancement;
import histeq.image.GrayImage;
import histeq.image.Size;
import histeq.internal.Text;
import histeq.local.AdaptiveEqualization;
import histeq.local.DiscEqualization;
import histeq.local.Distribution;
import histeq.local.OpenCvClahe;
import histeq.local.OverlapEqualization;
import histeq.local.SlidingEqualization;
import histeq.local.TileEqualization;
import java.util.List;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** What is timed against what. A line named "A / B" gives A's time, B's, and their ratio. */
public final class Benchmark {
  private static final Size LESSON = new Size(512, 512);
  private static final Size MP_1 = new Size(864, 1152);
  private static final Size MP_12 = new Size(3000, 4000);
  private static final Size MP_120 = new Size(9488, 12_648);

  private static final Equalization EQUALIZE = Equalization.of();
  private static final AdaptiveEqualization CLAHE = AdaptiveEqualization.grid(8, 8).withClip(2);
  private static final OpenCvClahe LIKE_OPENCV = OpenCvClahe.of(8, 8, 2);
  private static final SlidingEqualization SLIDING = SlidingEqualization.window(31, 31);

  private final Pattern wanted;

  private Benchmark(Pattern wanted) {
    this.wanted = wanted;
  }

  /** Runs the lines in which the arguments, as one regular expression, are found. */
  public static void main(String[] args) {
    Benchmark benchmark = new Benchmark(Pattern.compile(String.join(" ", args)));
    System.out.printf("%-64s %9s %9s %6s (quartiles)%n", "A / B", "A, ms", "B, ms", "A / B");
    benchmark.peers();
    benchmark.windows();
    benchmark.variations();
    benchmark.growth();
  }

  private void peers() {
    peer("OpenCV / equalize, 12 MP", p -> p.of(MP_12), Peers::equalizeHist, EQUALIZE);
    peer("OpenCV / clahe, 12 MP", p -> p.of(MP_12), Peers::clahe, CLAHE);
    peer("OpenCV / clahe, 512x512", p -> p.of(LESSON), Peers::clahe, CLAHE);
    peer("OpenCV / clahe-opencv, 16 bits", p -> p.deep(MP_12), Peers::clahe, LIKE_OPENCV);
    peer("BoofCV / sliding, 1 MP", p -> p.of(MP_1), Peers::equalizeLocal, SLIDING);
  }

  private void windows() {
    SlidingEqualization large = SlidingEqualization.window(255, 255);
    pair("windows: clip 2 / unclipped", MP_1, SLIDING.withClip(2), SLIDING);
    pair("windows: 255x255 / 31x31", MP_1, large, SLIDING);
    pair("windows: 255x255 / 31x31, clip 2", MP_1, large.withClip(2), SLIDING.withClip(2));
  }

  private void variations() {
    List.of(
            EQUALIZE.withPower(0.5),
            EQUALIZE.withPlateau(1),
            ImageJEqualization.of(),
            Splitting.atMean(),
            Splitting.atMedian(),
            Splitting.atBest(),
            Matching.hyperbolic())
        .forEach(method -> pair("variations: " + method + " / equalize", MP_12, method, EQUALIZE));
    pair("variations: strict / clahe", MP_12, CLAHE.withExcess(Excess.STRICT), CLAHE);
    for (Distribution shape : List.of(Distribution.RAYLEIGH, Distribution.EXPONENTIAL)) {
      pair("variations: " + shape + " / clahe", MP_12, CLAHE.withDistribution(shape), CLAHE);
    }
    line("variations: 12 slices / clahe", picture -> stackAndImage(picture.of(MP_12)));
    pair(
        "variations: disc 60 / 15", MP_1, DiscEqualization.radius(60), DiscEqualization.radius(15));
  }

  private static Race stackAndImage(GrayImage image) {
    int rows = image.rows() / 12;
    List<GrayImage> stack =
        IntStream.range(0, 12)
            .mapToObj(z -> image.crop(z * rows, 0, rows, image.columns()))
            .toList();
    return new Race(() -> CLAHE.inLayers(3).apply(stack), call(CLAHE, image));
  }

  private void growth() {
    for (Enhancement method :
        List.of(
            EQUALIZE,
            Stretch.saturating(0.01),
            Matching.flatten(),
            Matching.flatten().withMode(Mode.POST_DISTURBANCE),
            Matching.flatten().withMode(Mode.EXACT),
            TileEqualization.grid(8, 8),
            AdaptiveEqualization.grid(8, 8),
            CLAHE,
            OverlapEqualization.windows(64, 64),
            SLIDING,
            SLIDING.withClip(2))) {
      line(
          "growth: 120 / 12 MP, " + method,
          picture -> new Race(call(method, picture.of(MP_120)), call(method, picture.of(MP_12))));
    }
  }

  private void peer(
      String name,
      Function<Picture, GrayImage> input,
      Function<GrayImage, Supplier<?>> theirs,
      Enhancement ours) {
    line(
        "peers: " + name, input.andThen(image -> new Race(theirs.apply(image), call(ours, image))));
  }

  private void pair(String name, Size size, Enhancement first, Enhancement second) {
    line(
        name,
        picture -> {
          GrayImage image = picture.of(size);
          return new Race(call(first, image), call(second, image));
        });
  }

  private static Supplier<?> call(Enhancement method, GrayImage image) {
    return () -> method.apply(image);
  }

  private void line(String name, Function<Picture, Race> race) {
    for (Picture picture : Picture.values()) {
      String label = name + ", " + Text.name(picture);
      if (wanted.matcher(label).find()) {
        System.out.printf("%-64s %s%n", label, race.apply(picture).run());
      }
    }
  }
}
