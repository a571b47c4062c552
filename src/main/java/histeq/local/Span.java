package histeq.local;

import histeq.histogram.Fraction;

/**
 * Where a pixel lies between two neighbouring centres, along one axis.
 *
 * @param weight the later centre's: (position − before)/(after − before), clamped to [0, 1]
 */
public record Span(int position, double before, double after, Fraction weight) {}
