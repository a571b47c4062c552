package histeq.image;

/** Why one pixel became what it is. Each method has its own record of the steps between. */
public interface Explanation {

  /** The pixel's level before. */
  int level();

  /** Its level after. */
  int result();
}
