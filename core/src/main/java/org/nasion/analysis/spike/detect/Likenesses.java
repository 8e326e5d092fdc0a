package org.nasion.analysis.spike.detect;

import java.util.List;
import java.util.function.Function;
import org.nasion.signal.Rows;

/** {@link Appearance#likeness} of one peak to all of a block's, in loops that run along the peaks. One thread at a time. */
final class Likenesses {
    // By element and peak.
    private final float[][] fields;
    private final float[][] whiteFields;
    private final float[][] sharps;

    // By peak.
    private final float[] logSizes;
    private final float[] cosines;
    private final float[] spare;
    private final float[] misses;

    Likenesses(List<Appearance> appearances) {
        fields = transposed(appearances, Appearance::field);
        whiteFields = transposed(appearances, Appearance::whiteField);
        sharps = transposed(appearances, Appearance::sharp);
        logSizes = new float[appearances.size()];
        for (int peak = 0; peak < logSizes.length; peak++) {
            logSizes[peak] = appearances.get(peak).logSize();
        }
        cosines = new float[logSizes.length];
        spare = new float[logSizes.length];
        misses = new float[logSizes.length];
    }

    private static float[][] transposed(List<Appearance> appearances, Function<Appearance, float[]> part) {
        float[][] rows =
                new float[appearances.isEmpty() ? 0 : part.apply(appearances.get(0)).length][appearances.size()];
        for (int peak = 0; peak < appearances.size(); peak++) {
            float[] values = part.apply(appearances.get(peak));
            for (int element = 0; element < rows.length; element++) {
                rows[element][peak] = values[element];
            }
        }
        return rows;
    }

    void turnTo(Appearance own) {
        Rows.mix(cosines, fields, own.field());
        Rows.mix(spare, whiteFields, own.whiteField());
        setFieldMisses(misses, cosines, spare);
        Rows.mix(spare, sharps, own.sharp());
        addMisses(misses, spare, 1, 1 / Appearance.SHAPE_SHORTFALL);
        addMisses(misses, logSizes, own.logSize(), 1 / Appearance.LOG_SIZE_SHORTFALL);
    }

    private static void setFieldMisses(float[] misses, float[] cosines, float[] whiteCosines) {
        for (int peak = 0; peak < misses.length; peak++) {
            float miss = (2 - cosines[peak] - whiteCosines[peak]) * (1 / Appearance.FIELD_SHORTFALL);
            misses[peak] = miss * miss;
        }
    }

    private static void addMisses(float[] misses, float[] values, float perfect, float factor) {
        for (int peak = 0; peak < misses.length; peak++) {
            float miss = (perfect - values[peak]) * factor;
            misses[peak] += miss * miss;
        }
    }

    float fieldCosine(int other) {
        return cosines[other];
    }

    boolean isLike(int other) {
        return misses[other] <= Appearance.MOST_MISS && cosines[other] >= Appearance.LEAST_FIELD_COSINE;
    }

    /** Of a peak that {@link #isLike}; that of any other is 0. */
    float likeness(int other) {
        return (float) Math.exp(-misses[other]);
    }
}
