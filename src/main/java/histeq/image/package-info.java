/**
 * Immutable images, and what it means to enhance one.
 *
 * <p>A pixel is (row, column), from the top left. An image has N pixels and L levels, 0 to L−1.
 */
package histeq.image;
