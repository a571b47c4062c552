package histeq.image;

/** A position in an image, counted from the top left. */
public record Pixel(int row, int column) {
  @Override
  public String toString() {
    return "(" + row + ", " + column + ")";
  }
}
