package histeq.exercise;

import histeq.image.GrayImage;
import histeq.image.Size;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.IntSupplier;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;

/**
 * The checks of the {@code adaptive} assignment. Each throws an {@link AssertionError} that says
 * what is wrong. Exact ties may round either way.
 */
public final class AdaptiveChecks {
  private static final List<Mistake> OF_THE_FORMULA =
      List.of(
          Mistake.TRUNCATES,
          Mistake.EXCLUSIVE_SUM,
          Mistake.USES_L,
          Mistake.FORGETS_BLACK,
          Mistake.HALF_FORGETS_BLACK,
          Mistake.DIVIDES_FIRST,
          Mistake.DIVIDES_BY_ZERO);

  private final long seed;

  /** A method that takes an image and the size of its regions. */
  @FunctionalInterface
  public interface OnRegions<R> {
    R apply(int[][] image, int height, int width);
  }

  @SuppressWarnings("ArrayRecordComponent") // never changed: a student's method gets a copy
  private record Input(int[][] image, Size region) {}

  private AdaptiveChecks(long seed) {
    this.seed = seed;
  }

  /** The seed chooses the levels of every input, so another seed gives other inputs. */
  public static AdaptiveChecks seeded(long seed) {
    return new AdaptiveChecks(seed);
  }

  /** The anchored transform of an 8-bit image. */
  public Verdict transformOf(Function<int[][], int[]> answer) {
    List<Input> inputs = new ArrayList<>(inputs());
    int[][] large = new int[2950][]; // 255 · N is over 2³¹
    Arrays.fill(large, new Random(seed).ints(2950, 1, 256).toArray());
    inputs.add(new Input(large, new Size(1, 1)));
    return new Task<>(
            "transformOf",
            inputs,
            in -> Rows.describe("an image", in.image()),
            with(Mistake.OVERFLOWS))
        .check(
            in -> Attempt.keeping(in.image(), int[]::clone, answer),
            List.of((in, made, up) -> new AdaptiveModel(made, up).transform(in.image())));
  }

  /** Global equalization. */
  public Verdict equalize(UnaryOperator<int[][]> answer) {
    return new Task<>("equalize", inputs(), in -> Rows.describe("an image", in.image()), with())
        .check(
            in -> Attempt.keeping(in.image(), int[]::clone, answer),
            List.of((in, made, up) -> new AdaptiveModel(made, up).equalize(in.image())));
  }

  /** Each region's transform, under the key {@code List.of(top, left)}. */
  public Verdict regionTransforms(OnRegions<Map<List<Integer>, int[]>> answer) {
    return onRegions(
        "regionTransforms",
        answer,
        with(Mistake.SWAPS_SIDES, Mistake.SWAPS_KEYS, Mistake.NUMBERS_REGIONS),
        List.of(
            (in, made, up) ->
                new AdaptiveModel(made, up).regionTransforms(in.image(), in.region())));
  }

  /** Each region equalized on its own. */
  public Verdict tiles(OnRegions<int[][]> answer) {
    return onRegions("tiles", answer, with(Mistake.SWAPS_SIDES), List.of(blending(false, false)));
  }

  /** Bilinear blending, with either border scheme. */
  public Verdict adaptive(OnRegions<int[][]> answer) {
    return onRegions(
        "adaptive",
        answer,
        with(
            Mistake.SWAPS_SIDES,
            Mistake.SWAPS_A_AND_B,
            Mistake.USES_CORNERS,
            Mistake.WHOLE_WEIGHTS,
            Mistake.TRUNCATES_BLEND,
            Mistake.EXTRAPOLATES),
        List.of(blending(true, true), blending(true, false)));
  }

  private static Task.Model<Input> blending(boolean inner, boolean outer) {
    return (in, made, up) ->
        new AdaptiveModel(made, up).blend(in.image(), in.region(), inner, outer);
  }

  private Verdict onRegions(
      String method, OnRegions<?> answer, List<Mistake> mistakes, List<Task.Model<Input>> models) {
    return new Task<>(
            method,
            inputs(),
            in ->
                "height = "
                    + in.region().rows()
                    + ", width = "
                    + in.region().columns()
                    + " on "
                    + Rows.describe("an image", in.image()),
            mistakes)
        .check(
            in ->
                Attempt.keeping(
                    in.image(),
                    int[]::clone,
                    image -> answer.apply(image, in.region().rows(), in.region().columns())),
            models);
  }

  private static List<Mistake> with(Mistake... more) {
    return Stream.concat(OF_THE_FORMULA.stream(), Stream.of(more)).toList();
  }

  /** Hand-sized, awkward (one pixel, one row, constant, black, remainders) and random. */
  private List<Input> inputs() {
    Random random = new Random(seed);
    int constant = 1 + random.nextInt(255);
    IntSupplier few = () -> random.nextInt(4) == 0 ? 0 : 1 + random.nextInt(9);
    IntSupplier any = () -> random.nextInt(8) == 0 ? 0 : random.nextInt(256);
    return List.of(
        input("1x1", "1x1", () -> constant),
        input("2x3", "2x3", few),
        input("1x7", "2x3", few),
        input("3x3", "8x8", few),
        input("4x4", "2x2", few),
        input("4x6", "2x3", few),
        input("4x6", "2x3", () -> constant),
        input("6x4", "3x2", () -> 0),
        input("6x6", "3x3", any),
        input("7x8", "3x3", any),
        input("9x8", "3x2", any),
        input("20x31", "8x6", any),
        input("45x60", "8x6", any));
  }

  private static Input input(String size, String region, IntSupplier level) {
    return new Input(
        GrayImage.generate(Size.parse(size), 256, (r, c) -> level.getAsInt()).toArray(),
        Size.parse(region));
  }
}
