package histeq.local;

import histeq.internal.Text;

/** Where a pixel lies among the region centres. Edge and corner pixels are called outer. */
public enum Zone {
  /** On a region's centre. */
  CENTRE,
  /** Within the rectangle that the centres span, or on its border. */
  INNER,
  /** Beyond the first or last centre along one axis. */
  EDGE,
  /** Beyond them along both. */
  CORNER;

  @Override
  public String toString() {
    return Text.name(this);
  }
}
