package histeq.local;

import histeq.internal.Text;

/** Where a pixel's rectangle of centres lies, seen from the centre of the pixel's own region. */
public enum Quadrant {
  UPPER_LEFT,
  UPPER_RIGHT,
  LOWER_LEFT,
  LOWER_RIGHT;

  @Override
  public String toString() {
    return Text.name(this);
  }
}
