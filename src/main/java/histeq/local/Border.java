package histeq.local;

import histeq.internal.Text;

/** What blending does with outer pixels, which have no four centres around them. */
public enum Border {
  /** Clamps a and b, so that an edge blends two transforms and a corner uses one. The default. */
  FULL,
  /** Gives every outer pixel its own region's transform, which leaves seams along the rim. */
  OWN_REGION;

  @Override
  public String toString() {
    return Text.name(this);
  }
}
