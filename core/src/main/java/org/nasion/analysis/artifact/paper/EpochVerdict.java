package org.nasion.analysis.artifact.paper;

import org.nasion.recording.Span;

/**
 * What the published method makes of one epoch.
 *
 * @param frontalVariance the larger of Fp1's and Fp2's, in µV²; NaN when the eye rule was not applied
 * @param occipitalVariance the mean of O1's and O2's
 * @param eyeWeight the w of equation 1
 * @param stepMicrovolts the quantiser's step
 * @param networkChance the network's output for its worst sensor; NaN when the eye rule rejected the epoch first
 * @param sensor that sensor's name, or empty
 */
public record EpochVerdict(
        Span span,
        double frontalVariance,
        double occipitalVariance,
        double eyeWeight,
        double stepMicrovolts,
        double networkChance,
        String sensor) {
    public double eyeRatio() {
        return frontalVariance / occipitalVariance;
    }

    public boolean rejectedByEyeRule() {
        return Double.isFinite(eyeRatio()) && eyeRatio() > eyeWeight;
    }

    /** From a half up, the epoch is rejected. */
    public double confidence() {
        return rejectedByEyeRule() ? eyeRatio() / (eyeRatio() + eyeWeight) : networkChance;
    }
}
