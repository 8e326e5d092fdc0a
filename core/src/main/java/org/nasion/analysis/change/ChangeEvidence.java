package org.nasion.analysis.change;

import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import org.nasion.base.Internal;
import org.nasion.mark.Evidence;
import org.nasion.signal.Spectra;

/** The numbers that explain a change point, taken on the channels that changed most. */
public final class ChangeEvidence {
    /** The spectra reach 30 Hz, in bins of {@link Spectra#BIN_HZ}. */
    public static final int BINS = 61;

    private static final int FIRST_BIN = 2;
    private static final String EIGEN = "nmed,pmev";
    private static final String BEFORE = "before";
    private static final String AFTER = "after";

    private final double nmed;
    private final double pmev;
    private final float[] before;
    private final float[] after;

    @Internal
    public ChangeEvidence(double nmed, double pmev, float[] before, float[] after) {
        this.nmed = nmed;
        this.pmev = pmev;
        this.before = before;
        this.after = after;
    }

    /** Empty for a mark that was never measured. */
    public static Optional<ChangeEvidence> of(Evidence evidence) {
        float[] eigen = evidence.get(EIGEN);
        float[] before = evidence.get(BEFORE);
        float[] after = evidence.get(AFTER);
        return eigen.length == 2 && before.length == BINS && after.length == BINS
                ? Optional.of(new ChangeEvidence(eigen[0], eigen[1], before, after))
                : Optional.empty();
    }

    @Internal
    public Evidence packed() {
        return Evidence.NONE
                .with(EIGEN, (float) nmed, (float) pmev)
                .with(BEFORE, before)
                .with(AFTER, after);
    }

    public double nmed() {
        return nmed;
    }

    public double pmev() {
        return pmev;
    }

    /** The µV² in a bin during the four seconds before the change. */
    public double powerBefore(int bin) {
        return before[bin];
    }

    public double powerAfter(int bin) {
        return after[bin];
    }

    /** The root mean square from 1 to 30 Hz. */
    public double microvoltsBefore() {
        return rootMeanSquare(before);
    }

    public double microvoltsAfter() {
        return rootMeanSquare(after);
    }

    /** The peak of the spectrum, once the usual 1/f slope is taken out. */
    public double hertzBefore() {
        return peakBin(bin -> bin * before[bin]) * Spectra.BIN_HZ;
    }

    public double hertzAfter() {
        return peakBin(bin -> bin * after[bin]) * Spectra.BIN_HZ;
    }

    /** Where most power came (positive) or went (negative). */
    @Internal
    public double mostChangedHertz() {
        int peak = peakBin(bin -> bin * Math.abs(after[bin] - before[bin]));
        return Math.copySign(peak * Spectra.BIN_HZ, after[peak] - before[peak]);
    }

    @Internal
    public static double rootMeanSquare(float[] spectrum) {
        double sum = 0;
        for (int bin = FIRST_BIN; bin < BINS; bin++) {
            sum += spectrum[bin];
        }
        return Math.sqrt(sum);
    }

    private static int peakBin(IntToDoubleFunction height) {
        int peak = FIRST_BIN;
        for (int bin = FIRST_BIN; bin < BINS; bin++) {
            peak = height.applyAsDouble(bin) > height.applyAsDouble(peak) ? bin : peak;
        }
        return peak;
    }
}
