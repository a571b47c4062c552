package histeq.local;

import histeq.image.Size;

/** How to cut an image that has not been seen yet: by the regions' size, or by their number. */
record Tiling(Size size, boolean isCount) {

  RegionGrid over(Size image) {
    return isCount
        ? RegionGrid.byCount(image, size.rows(), size.columns())
        : RegionGrid.bySize(image, size.rows(), size.columns());
  }

  @Override
  public String toString() {
    return (isCount ? "grid " : "region ") + size;
  }
}
