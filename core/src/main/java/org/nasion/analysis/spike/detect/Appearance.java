package org.nasion.analysis.spike.detect;

import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.analysis.spike.trace.Wave;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Rows;

/**
 * What a reader compares when judging whether two waves of one recording are the same thing. Each array has a length of 1.
 *
 * @param sample the apex
 * @param field by sensor, with its true sign
 * @param whiteField the same, rescaled by the background's covariance
 * @param sharp the sharp part on the beam, with the apex up
 * @param tail what follows it
 * @param logSize of the amplitude on the beam
 */
public record Appearance(int sample, float[] field, float[] whiteField, float[] sharp, float[] tail, float logSize) {
    private static final int SHARP_REACH = 14;
    static final int TAIL_BINS = 12;
    private static final int TAIL_BIN_SAMPLES = 4;

    /** Below this cosine two fields have different sources, and nothing more is compared. */
    static final float LEAST_FIELD_COSINE = 0.45f;

    /** Each of these shortfalls from a perfect match divides the likeness by e. */
    static final float FIELD_SHORTFALL = 0.45f;

    static final float SHAPE_SHORTFALL = 0.2f;
    static final float LOG_SIZE_SHORTFALL = 0.7f;

    /** Beyond this sum of the squared shortfalls there is no likeness. */
    static final float MOST_MISS = 4;

    static Appearance of(Peak peak, Wave beam, float[] field, float[] whiteField) {
        float[] sharp = new float[2 * SHARP_REACH + 1];
        for (int i = 0; i < sharp.length; i++) {
            sharp[i] = beam.prominence(i - SHARP_REACH, Traces.lag(Traces.SHARP))
                    + 0.5f * beam.prominence(i - SHARP_REACH, Traces.lag(Traces.BROAD));
        }
        float[] tail = new float[TAIL_BINS];
        float level = beam.mean(SHARP_REACH, SHARP_REACH + TAIL_BINS * TAIL_BIN_SAMPLES);
        for (int bin = 0; bin < tail.length; bin++) {
            int from = SHARP_REACH + bin * TAIL_BIN_SAMPLES;
            tail[bin] = beam.mean(from, from + TAIL_BIN_SAMPLES) - level;
        }
        return new Appearance(
                peak.sample(),
                unit(field, peak.sign()),
                unit(whiteField, peak.sign()),
                unit(sharp, 1),
                unit(tail, 1),
                (float) Math.log(beam.amplitude()));
    }

    static float[] unit(float[] values, int sign) {
        float[] scaled = values.clone();
        Rows.scale(scaled, (float) (sign / Math.sqrt(1e-12 + Stats.dot(values, values))));
        return scaled;
    }

    float fieldCosine(Appearance other) {
        return Stats.dot(field, other.field);
    }

    /** No {@link #likeness} of fields with this cosine is greater. */
    static float mostLikeness(float fieldCosine) {
        float miss = (1 - fieldCosine) * (1 - fieldCosine) / (FIELD_SHORTFALL * FIELD_SHORTFALL);
        return fieldCosine < LEAST_FIELD_COSINE ? 0 : 1 / (1 + miss + 0.5f * miss * miss);
    }

    /** 1 for the same, falling to 0. */
    float likeness(Appearance other, float fieldCosine) {
        if (fieldCosine < LEAST_FIELD_COSINE) {
            return 0;
        }
        float fieldMiss = (2 - fieldCosine - Stats.dot(whiteField, other.whiteField)) / FIELD_SHORTFALL;
        float shapeMiss = (1 - Stats.dot(sharp, other.sharp)) / SHAPE_SHORTFALL;
        float sizeMiss = (logSize - other.logSize) / LOG_SIZE_SHORTFALL;
        float miss = fieldMiss * fieldMiss + shapeMiss * shapeMiss + sizeMiss * sizeMiss;
        return miss > MOST_MISS ? 0 : (float) Math.exp(-miss);
    }
}
