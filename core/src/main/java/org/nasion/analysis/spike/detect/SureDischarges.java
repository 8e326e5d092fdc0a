package org.nasion.analysis.spike.detect;

import java.util.List;
import java.util.function.Supplier;
import org.nasion.analysis.spike.trace.Products;

/** The peaks of a block that are discharges by the usual limits, beside which fainter ones are set. One thread at a time. */
final class SureDischarges {
    /** A fainter peak is taken up when its likenesses to them sum to this, and to this share of their number. */
    private static final double LEAST_LIKES = 1.5;

    private static final double LEAST_SHARE = 0.02;

    /** Closer peaks are phases of one event. */
    static final int ONE_EVENT_SAMPLES = 32;

    private final List<Appearance> appearances;
    private final float[][] fields;

    /** With the peak in hand. */
    private final float[] cosines;

    SureDischarges(List<Appearance> appearances) {
        this.appearances = appearances;
        fields = appearances.stream().map(Appearance::field).toArray(float[][]::new);
        cosines = new float[fields.length];
    }

    /** Whether any of them has likenesses among the others. */
    boolean recur() {
        for (Appearance one : appearances) {
            if (mayHaveLikes(one.field(), LEAST_LIKES) && hasLikes(one, LEAST_LIKES)) {
                return true;
            }
        }
        return false;
    }

    /** {@code field} is that of the appearance, which is asked for only if the field leaves it a chance. */
    boolean takeIn(float[] field, Supplier<Appearance> appearance) {
        double least = Math.max(LEAST_LIKES, LEAST_SHARE * fields.length);
        return mayHaveLikes(field, least) && hasLikes(appearance.get(), least);
    }

    private boolean mayHaveLikes(float[] field, double least) {
        Products.of(fields, fields.length, field, cosines);
        float most = 0;
        for (float cosine : cosines) {
            most += Appearance.mostLikeness(cosine);
        }
        return most >= least;
    }

    private boolean hasLikes(Appearance one, double least) {
        double sum = 0;
        for (int i = 0; i < cosines.length && sum < least; i++) {
            Appearance other = appearances.get(i);
            if (Math.abs(other.sample() - one.sample()) > ONE_EVENT_SAMPLES) {
                sum += one.likeness(other, cosines[i]);
            }
        }
        return sum >= least;
    }
}
