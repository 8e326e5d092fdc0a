package org.nasion.analysis.change.detect;

import java.nio.FloatBuffer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.nasion.analysis.change.ChangeType;
import org.nasion.analysis.change.common.Candidate;
import org.nasion.analysis.change.common.ChangeDescription;
import org.nasion.analysis.change.common.ChangeRows;
import org.nasion.analysis.change.paper.EigenContrast;
import org.nasion.signal.Ranks;

/**
 * The default method's look at one step: when exactly it happens, how the eigenspaces of the rows that step most differ
 * there, and how lasting, abrupt, wide and narrow-banded it is. A fall is measured as a rise in reverse.
 */
public final class StepFeatures {
    public static final int FEATURES = 41;

    /** The first features are the paper's: NMED and the weighted PMEV. */
    public static final int EIGEN_FEATURES = 2;

    private static final int BROAD_ROWS = 4;
    private static final float CHOSEN_SHARE = 0.7f;
    private static final float CLEAR_BROAD_STEP = 1;
    private static final float LEAST_LASTING = 2.5f;
    private static final int WINDOWS_A_SIDE = 5;
    private static final int[] PROFILE_EDGES = {0, 2, 6, 11, 16, BandLevels.NARROW, BandLevels.BROAD};

    /** A step of 150 times the power is as sure as any larger one. */
    private static final float CEILING = 5;

    /** The largest eigenvalue has trebled, or fallen to a third. */
    private static final double CHANGED_NMED = 2.0 / 3;

    private static final double TURNED_PMEV = 0.4;

    /** The whole spectrum has moved when the middle band's step is this share of the largest. */
    private static final double EVEN_SHARE = 0.42;

    private final ChangeRows rows;
    private final BandLevels levels;
    private final Step step;
    private final float[] strengths;
    private final int[] ranked;
    private final int[] chosen;

    private final float[] profile = new float[BandLevels.BROAD + 1];
    private float generalRise;

    StepFeatures(ChangeRows rows, BandLevels levels, Step step) {
        this.rows = rows;
        this.levels = levels;
        this.step = step;
        strengths = new float[rows.count()];
        for (int row = 0; row < strengths.length; row++) {
            strengths[row] = step.sign() * levels.rise(row, step.border(), step.band());
            generalRise += step.sign() * levels.rise(row, step.border(), BandLevels.BROAD) / (float) strengths.length;
        }
        ranked = ChangeRows.rank(strengths);
        int most = step.isBroad() ? BROAD_ROWS : Step.NARROW_ROWS;
        chosen = Arrays.copyOf(ranked, Math.min(most, rowsReaching(CHOSEN_SHARE * strengths[ranked[0]])));
        for (int row : chosen) {
            addToProfile(row, (float) step.sign() / (float) chosen.length);
        }
    }

    private void addToProfile(int row, float weight) {
        for (int band = 0; band < profile.length; band++) {
            profile[band] += weight * levels.rise(row, step.border(), band);
        }
    }

    /** At least one. */
    private int rowsReaching(float strength) {
        int count = 1;
        while (count < ranked.length && strengths[ranked[count]] >= strength) {
            count++;
        }
        return count;
    }

    /** A cheap test that spares the eigenspaces of most of the background's own waxing and waning. */
    boolean isWorthScoring() {
        return profile[step.band()] + separation() >= (step.isBroad() ? LEAST_LASTING / 2 : LEAST_LASTING)
                && !isPartOfBroadStep();
    }

    /** Whether this narrow step is only part of a step of the whole spectrum, which is measured and timed better as such. */
    private boolean isPartOfBroadStep() {
        return !step.isBroad()
                && profile[BandLevels.BROAD] >= Math.max(CLEAR_BROAD_STEP, EVEN_SHARE * profile[step.band()])
                && isEven();
    }

    /** How well the level stays up: the lowest window on the louder side less the highest on the other. */
    private float separation() {
        float lowest = Float.MAX_VALUE;
        float highest = -Float.MAX_VALUE;
        for (int nth = 0; nth < ChangeRows.SIDE; nth++) {
            lowest = Math.min(lowest, pooled(step.sign(), nth, step.band()));
            highest = Math.max(highest, pooled(-step.sign(), nth, step.band()));
        }
        return lowest - highest;
    }

    Candidate candidate() {
        Onset onset = Onset.of(step, signalsOf(step.isBroad() ? involvedRows() : chosen.length));
        List<EigenContrast> contrasts = new ArrayList<>();
        for (float[] signal : signalsOf(chosen.length)) {
            contrasts.add(EigenContrast.at(signal, onset.sample()));
        }
        EigenContrast eigen = EigenContrast.merged(contrasts, chosen.length);
        return new Candidate(rows.signals().microsOf(onset.sample()), features(onset, eigen), () -> describe(eigen));
    }

    /** The rows that step most are often those with a burst of muscle nearby, so a broad step is timed on all that take part. */
    private int involvedRows() {
        return rowsReaching(Math.min(CLEAR_BROAD_STEP, CHOSEN_SHARE * strengths[ranked[0]]));
    }

    /** Of so many of the rows that step most. */
    private float[][] signalsOf(int count) {
        float[][] signals = new float[count][];
        for (int rank = 0; rank < count; rank++) {
            signals[rank] = rows.signals().rows()[ranked[rank]];
        }
        return signals;
    }

    private float[] features(Onset onset, EigenContrast eigen) {
        float[] features = new float[FEATURES];
        FloatBuffer out = FloatBuffer.wrap(features);
        out.put((float) eigen.nmed()).put((float) eigen.weightedPmev());
        out.put(step.isBroad() ? 1 : 0).put(step.isBroad() ? 0 : (float) Math.log(BandLevels.centreHz(step.band())));
        out.put(!step.isBroad() && Math.abs(BandLevels.centreHz(step.band()) - 10) <= 2 ? 1 : 0);
        out.put((float) Math.log(rows.count())).put(rows.isWholeHead(chosen[0]) ? 1 : 0);
        out.put(onset.abruptness()).put(onset.loudWaver()).put(onset.quietWaver());
        out.put(separation()).put(regularity(onset, step.sign())).put(regularity(onset, -step.sign()));
        putCourse(out);
        putExtent(out);
        putSpectrum(out);
        for (int i = 0; i < features.length; i++) {
            features[i] = Math.max(-CEILING, Math.min(CEILING, features[i]));
        }
        return features;
    }

    private float regularity(Onset onset, int side) {
        return step.isBroad()
                ? 0
                : Tone.regularity(rows.signals().rows()[chosen[0]], step.band(), onset.sample(), side);
    }

    /** The level in each window, against the mean of its side. */
    private void putCourse(FloatBuffer out) {
        for (int side : new int[] {step.sign(), -step.sign()}) {
            float[] course = new float[WINDOWS_A_SIDE];
            for (int nth = 0; nth < course.length; nth++) {
                course[nth] = pooled(side, nth, step.band());
            }
            float mean = (course[0] + course[1] + course[2]) / ChangeRows.SIDE;
            out.put(course[0] - mean)
                    .put(course[2] - mean)
                    .put(course[3] - mean)
                    .put(course[4] - mean);
            out.put(Math.abs(course[0] - course[1]) + Math.abs(course[1] - course[2]));
        }
    }

    private void putExtent(FloatBuffer out) {
        int last = ranked.length - 1;
        out.put(strengths[ranked[0]]).put(profile[step.band()]);
        out.put(strengths[ranked[last / 3]]).put(strengths[ranked[last / 2]]).put(strengths[ranked[5 * last / 6]]);
        out.put(generalRise).put((float) chosen.length);
    }

    private void putSpectrum(FloatBuffer out) {
        for (int group = 0; group < PROFILE_EDGES.length - 1; group++) {
            float sum = 0;
            for (int band = PROFILE_EDGES[group]; band < PROFILE_EDGES[group + 1]; band++) {
                sum += profile[band];
            }
            out.put(sum / (float) (PROFILE_EDGES[group + 1] - PROFILE_EDGES[group]));
        }
        float unevenness = 0;
        for (int band = 0; band < BandLevels.NARROW; band++) {
            unevenness += Math.abs(profile[band] - profile[BandLevels.BROAD]) / BandLevels.NARROW;
        }
        out.put(unevenness).put(prominence(step.sign())).put(prominence(-step.sign()));
        out.put(side(step.sign(), step.band()) - side(step.sign(), BandLevels.BROAD));
        out.put(side(step.sign(), BandLevels.MUSCLE) - side(step.sign(), BandLevels.BROAD));
    }

    /** How far the band stands above the higher of those some 3 Hz to each side. */
    private float prominence(int side) {
        if (step.isBroad()) {
            return 0;
        }
        float above = side(side, Math.min(BandLevels.MUSCLE, step.band() + 3));
        return side(side, step.band()) - (step.band() < 3 ? above : Math.max(above, side(side, step.band() - 3)));
    }

    private float side(int side, int band) {
        return (pooled(side, 0, band) + pooled(side, 1, band) + pooled(side, 2, band)) / ChangeRows.SIDE;
    }

    private float pooled(int side, int nth, int band) {
        float sum = 0;
        for (int row : chosen) {
            sum += levels.at(row, step.border(), side, nth, band);
        }
        return sum / (float) chosen.length;
    }

    private boolean isEven() {
        float[] bands = Arrays.copyOf(profile, BandLevels.NARROW);
        return Ranks.nth(bands, bands.length, bands.length / 2)
                > EVEN_SHARE * Ranks.nth(bands, bands.length, bands.length - 1);
    }

    /** The frequency has changed when the main eigenvector has turned, or when one band moves far more than the others. */
    private ChangeDescription describe(EigenContrast eigen) {
        boolean even = isEven();
        boolean frequency = !even || eigen.weightedPmev() < TURNED_PMEV;
        return ChangeDescription.measure(
                rows,
                chosen,
                step.border(),
                ChangeType.of(even || eigen.nmed() >= CHANGED_NMED, frequency),
                rows.sensorsOf(strengths),
                eigen.nmed(),
                eigen.weightedPmev());
    }
}
