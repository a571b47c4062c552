package histeq.benchmark;

import histeq.global.Matching;
import histeq.global.Mode;
import histeq.global.Stretch;
import histeq.image.Enhancement;
import histeq.image.GrayImage;
import histeq.io.Images;
import histeq.local.AdaptiveEqualization;
import histeq.local.OverlapEqualization;
import histeq.local.SlidingEqualization;
import histeq.local.TileEqualization;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.Param;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.Setup;
import org.openjdk.jmh.annotations.State;

/** The methods that {@link AgainstOpenCv} leaves out, at two sizes, with their default settings. */
@State(Scope.Benchmark)
public class Scaling extends Timed {
  @Param({"12", "120"})
  public double megapixels;

  @Param({
    "stretch",
    "flatten",
    "match",
    "post-disturbance",
    "exact",
    "tiles",
    "adaptive",
    "overlap",
    "sliding",
    "sliding clip"
  })
  public String work;

  private GrayImage image;
  private Enhancement method;

  /** Reads the photographs, outside the timing. */
  @Setup
  public void prepare() {
    image = Photographs.of(megapixels);
    method =
        switch (work) {
          case "stretch" -> Stretch.saturating(0.01);
          case "flatten" -> Matching.flatten();
          case "match" -> Matching.to(Images.sample("coins"));
          case "post-disturbance" -> Matching.flatten().withMode(Mode.POST_DISTURBANCE);
          case "exact" -> Matching.flatten().withMode(Mode.EXACT);
          case "tiles" -> TileEqualization.grid(8, 8);
          case "adaptive" -> AdaptiveEqualization.grid(8, 8);
          case "overlap" -> OverlapEqualization.windows(64, 64);
          default -> SlidingEqualization.window(31, 31).withClip(work.endsWith("clip") ? 2 : 0);
        };
  }

  @Benchmark
  public Object run() {
    return method.apply(image);
  }
}
