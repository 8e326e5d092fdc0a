package org.nasion.learning.network;

/**
 * One thing to learn from.
 *
 * @param label the class's number; 0 or 1 for a network with one output
 * @param weight how much it counts beside the others
 */
@Deprecated
public record Sample(float[] inputs, int label, double weight) {
    public static Sample of(float[] inputs, boolean positive, double weight) {
        return new Sample(inputs, positive ? 1 : 0, weight);
    }
}
