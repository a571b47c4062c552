/**
 * Counting levels, and turning the counts into a table of new levels.
 *
 * <p>h(k) is the number of pixels at level k, and c(k) = h(0) + … + h(k).
 */
package histeq.histogram;
