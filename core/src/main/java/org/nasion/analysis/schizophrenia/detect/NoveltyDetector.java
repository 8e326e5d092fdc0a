package org.nasion.analysis.schizophrenia.detect;

import java.util.List;
import org.nasion.analysis.schizophrenia.common.Vectors;
import org.nasion.learning.stats.Stats;

/**
 * Where the training vectors lie, for a regularised Mahalanobis distance: length along their main axes is discounted.
 *
 * @param axes each scaled by the root of its discount
 * @param limit the distance that hardly any training subject exceeded while left out
 */
public record NoveltyDetector(Scaling scaling, List<float[]> axes, double limit) {

    /** The distance as a multiple of the limit. */
    public double strangeness(float[] vector) {
        double[] scaled = scaling.apply(vector);
        double distance = Stats.dot(scaled, scaled);
        for (float[] axis : axes) {
            double along = Stats.dot(Vectors.doubles(axis), scaled);
            distance -= along * along;
        }
        return distance / limit;
    }
}
