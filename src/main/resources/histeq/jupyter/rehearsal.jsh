// Cells, with a blank line between two, that load the classes which most notebooks need.
GrayImage picture = photo("rocket", 128, 128).withLevels(256);
Histogram histogram = Histogram.of(picture);
var method = AdaptiveEqualization.regions(32, 32).withClip(2);
Figures.gallery("input", picture).with("CLAHE", method.apply(picture)).zoom(0.5, 0.5, 0.3)

Figures.through(histogram, Equalization.of(Formula.TEXTBOOK).transform(histogram))

Figures.row(Figures.of(Images.sample("text")), Plot.of("r", "s").curve("", r -> r * r, 0, 9).readOff(3, 9))

Tables.of(Histogram.of(Examples.book()), Formula.TEXTBOOK)

record Point(int y, int x) {}
final int LEVELS = 8;
long sum(int[][] image) {
  long sum = 0;
  for (int[] row : image) {
    sum += Arrays.stream(row).map(k -> k % LEVELS).sum();
  }
  return sum;
}
System.out.println(String.format("%.1f", 0.5) + new Point(1, 2) + sum(picture.toArray()));
new int[] {1, 2}

int[] anchored(long[] counts) {
  return todo();
}
Check.anchored(counts -> anchored(counts))

Check.anchored(counts -> StaircaseSteps.textbook(counts))

try {
  AdaptiveChecks.seeded(1).equalize(image -> image);
} catch (AssertionError wrong) {
  System.out.println(wrong.getMessage());
}

method.explain(picture, 40, 50)

Comparison.of(picture, Matching.flatten().withMode(Mode.EXACT), Matching.flatten(), TileEqualization.regions(32, 32))

Figures.row(Diagrams.clipped(histogram, ClipLimit.of(2)), Diagrams.zones(method.gridOf(picture)))

Explorers.staircase(picture, Formula.TEXTBOOK)

Explorers.wipe("before", picture, "after", SlidingEqualization.window(9, 9).apply(picture))

source(StaircaseSteps.class)
