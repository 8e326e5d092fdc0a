package org.nasion.learning.newfm;

/**
 * A training case.
 *
 * @param weight how much it counts, about 1 on average
 */
@Deprecated
public record Pattern(float[] features, boolean positive, double weight) {}
