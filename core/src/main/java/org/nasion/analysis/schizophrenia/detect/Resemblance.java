package org.nasion.analysis.schizophrenia.detect;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Vectors;

/**
 * Weighs the signs of fit together. Each single check must be loose enough for the population's own oddest people, so a
 * resting EEG from a similar amplifier can pass them all. It is then a little unusual in every way at once, and they are not.
 *
 * @param strangers scores near -1 for the population and 1 for other laboratories; null when it was trained with none
 * @param scaling of the {@link #signs} among left-out training subjects
 * @param limit for the sum of the scaled signs
 */
public record Resemblance(
        NoveltyDetector intervals, @Nullable Projection strangers, Scaling scaling, double limit) {
    private static final double LEAST_DISTANCE = 1e-6;

    /** Each grows as the minute gets less like the population. */
    public static float[] signs(
            Minute minute, double spectrumDistance, NoveltyDetector intervals, @Nullable Projection strangers) {
        float[] features = minute.meanFeatures();
        return Vectors.floats(new double[] {
            Math.log(Math.max(LEAST_DISTANCE, spectrumDistance)),
            Math.log(Math.max(LEAST_DISTANCE, intervals.strangeness(features))),
            strangers == null ? 0 : strangers.score(features)
        });
    }

    boolean holdsFor(Minute minute, double spectrumDistance) {
        return Arrays.stream(scaling.apply(signs(minute, spectrumDistance, intervals, strangers)))
                        .sum()
                <= limit;
    }
}
