package org.nasion.analysis.spike.detect;

import java.util.Arrays;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Electrode;
import org.nasion.signal.Rows;

/**
 * What makes two marks alike, whatever their size.
 *
 * @param shape the outline on the beam, with the apex up
 * @param field by 10-20 electrode, with its sign, scaled to a length of 1
 */
public record Signature(float[] shape, float[] field) {
    /** About the distances that noise puts between two occurrences of one waveform. */
    private static final double SHAPE_SPREAD = 1;

    private static final double FIELD_SPREAD = 0.7;

    public Signature {
        if (shape.length != ShapeFeatures.OUTLINE_BINS || field.length != Electrode.TEN_TWENTY.size()) {
            throw new IllegalArgumentException("A lesson's shape or field has the wrong length");
        }
    }

    public static Signature of(SpikeEvidence spike) {
        return of(spike.inputs(ShapeFeatures.OUTLINE_BINS), spike.field());
    }

    static Signature of(float[] features, float[] microvolts) {
        float[] field = new float[microvolts.length];
        for (int i = 0; i < field.length; i++) {
            field[i] = Float.isNaN(microvolts[i]) ? 0 : microvolts[i];
        }
        Rows.scale(field, (float) (1 / Math.sqrt(1e-9 + Stats.dot(field, field))));
        return new Signature(Arrays.copyOf(features, ShapeFeatures.OUTLINE_BINS), field);
    }

    /** 1 for the same, falling towards 0. */
    public double likeness(Signature other) {
        return StrictMath.exp(-0.5
                * (squaredDistance(shape, other.shape) / (SHAPE_SPREAD * SHAPE_SPREAD)
                        + squaredDistance(field, other.field) / (FIELD_SPREAD * FIELD_SPREAD)));
    }

    private static double squaredDistance(float[] first, float[] second) {
        float sum = 0;
        for (int i = 0; i < first.length; i++) {
            sum += (first[i] - second[i]) * (first[i] - second[i]);
        }
        return sum;
    }
}
