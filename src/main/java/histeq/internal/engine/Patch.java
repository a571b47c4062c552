package histeq.internal.engine;

/**
 * A rectangle of pixels that share four tables: a at the top left, b at the top right, c at the
 * bottom left and d at the bottom right. Rows and columns count from its own corner.
 */
record Patch(
    Plane<?> image, Plane<?> result, Run y, Run x, char[] a, char[] b, char[] c, char[] d) {

  int area() {
    return y.length() * x.length();
  }

  /** The image's index of a row's first pixel. */
  int first(int row) {
    return (y.start() + row) * image.columns() + x.start();
  }

  /** Paints a row's columns from one up to another, in exact arithmetic. */
  void paint(int row, int from, int to) {
    long down = y.wayAt(row);
    long up = y.whole() - down;
    double inverse = 1 / ((double) x.whole() * (double) y.whole());
    long right = x.wayAt(from);
    for (int i = first(row) + from, end = i + to - from; i < end; i++, right += x.step()) {
      int v = image.at(i);
      long left = x.whole() - right;
      long sum = up * (left * a[v] + right * b[v]) + down * (left * c[v] + right * d[v]);
      result.set(i, RegionLookup.rounded(sum, inverse));
    }
  }

  /** Paints a deep row beyond the outermost centres, where two of the four weights are 0. */
  void paintDeepEdge(int row) {
    char[] in = image.chars;
    char[] out = result.chars;
    boolean across = y.outer();
    boolean early = (across ? y : x).way() == 0;
    char[] near = early ? a : across ? c : b;
    char[] far = !early ? d : across ? b : c;
    long whole = (across ? x : y).whole();
    long way = across ? x.way() : y.wayAt(row);
    long step = x.step();
    double inverse = 1 / (double) whole;
    for (int i = first(row), end = i + x.length(); i < end; i++, way += step) {
      int v = in[i];
      out[i] = (char) RegionLookup.rounded((whole - way) * near[v] + way * far[v], inverse);
    }
  }
}
