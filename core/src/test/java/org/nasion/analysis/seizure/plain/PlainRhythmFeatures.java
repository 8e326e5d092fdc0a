package org.nasion.analysis.seizure.plain;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import org.apache.commons.math3.stat.regression.SimpleRegression;
import org.nasion.analysis.seizure.detect.RowPlace;
import org.nasion.analysis.seizure.score.Numbers;
import org.nasion.signal.Ranks;
import org.nasion.signal.Spectra;

/** The features of the head's strongest {@link PlainRidge} in each second, in the order of {@link FeatureNames#OF_A_RHYTHM}. */
final class PlainRhythmFeatures {
    private static final int REACH = 7;
    private static final int NEAR = 3;
    private static final float PRESENT = 0.4f;
    private static final int FEWEST_FOR_A_SLOPE = 5;
    /** Where the next harmonic lies when the ridge is the first, the second or the third. */
    private static final double[] OVERTONES = {2, 0.5, 2.0 / 3};

    private static final int SPECTRUM_END_BIN = 52;

    private final float[][][] power;
    private final List<PlainRidge> ridges;
    private final List<RowPlace> places;

    private PlainRhythmFeatures(float[][][] power, List<RowPlace> places, Function<float[][], PlainRidge> ridge) {
        this.power = power;
        this.places = places;
        ridges = Arrays.stream(power).map(ridge).toList();
    }

    /** A rhythm of any frequency that the person's own background lacks. */
    static PlainRhythmFeatures novel(float[][][] power, List<RowPlace> places) {
        return new PlainRhythmFeatures(power, places, row -> new PlainRidge(row, PlainUsualSpectrum.of(row), 26));
    }

    /** A delta or theta rhythm, however long it has lasted, so that a long seizure does not become its own background. */
    static PlainRhythmFeatures slow(float[][][] power, List<RowPlace> places) {
        return new PlainRhythmFeatures(power, places, row -> new PlainRidge(row, PlainUsualSpectrum.under(row), 8));
    }

    float[] at(int window) {
        int lead = 0;
        for (int row = 1; row < ridges.size(); row++) {
            if (ridges.get(row).strength(window) > ridges.get(lead).strength(window)) {
                lead = row;
            }
        }
        PlainRidge ridge = ridges.get(lead);
        int bin = ridge.bin(window);
        float[] strengths = new float[ridges.size()];
        for (int row = 0; row < strengths.length; row++) {
            strengths[row] = ridges.get(row).strength(window, bin);
        }
        Course course = new Course(ridge, power[lead], window);
        return new float[] {
            ridge.strength(window),
            Ranks.nth(strengths, strengths.length, Math.max(0, strengths.length - 3)),
            Ranks.median(strengths, strengths.length),
            Numbers.log10((float) ridge.hertz(window, bin)),
            course.rise,
            course.lasting,
            course.harmonic,
            course.share,
            course.swing,
            course.drift,
            course.waver,
            asymmetry(window, bin),
            places.get(lead).front(),
            course.size
        };
    }

    private float asymmetry(int window, int bin) {
        float[] sums = new float[3];
        for (int row = 0; row < power.length; row++) {
            for (int near = Math.max(0, window - 1); near <= Math.min(power[row].length - 1, window + 1); near++) {
                sums[places.get(row).side() + 1] += PlainRowMeasures.sum(power[row][near], bin - 1, bin + 2);
            }
        }
        return sums[0] == 0 || sums[2] == 0 ? 0 : Math.abs(Numbers.log10(sums[0] / sums[2]));
    }

    /** How far the weaker frontal pole exceeds the rest of the head from 1 to 8 Hz: blinks are large on both. 0 without both. */
    float eyes(int window) {
        float[] poles = new float[3];
        float behind = 0;
        int rowsBehind = 0;
        for (int row = 0; row < power.length; row++) {
            float slow = 0;
            for (int near = Math.max(0, window - 2); near <= Math.min(power[row].length - 1, window + 2); near += 2) {
                slow += PlainRowMeasures.sum(power[row][near], 2, 16);
            }
            RowPlace place = places.get(row);
            if (place.polar()) {
                poles[place.side() + 1] = Math.max(poles[place.side() + 1], slow);
            } else if (place.front() < 0.1) {
                behind += slow;
                rowsBehind++;
            }
        }
        float weaker = Math.min(poles[0], poles[2]);
        return weaker == 0 || behind == 0 ? 0 : Numbers.log10(weaker * rowsBehind / behind);
    }

    /** What one ridge does in the fifteen seconds around a window. */
    private static final class Course {
        private float rise;
        private float lasting;
        private float harmonic;
        private float share;
        private float swing;
        private float size;
        private final float drift;
        private final float waver;

        Course(PlainRidge ridge, float[][] power, int window) {
            int first = Math.max(0, window - REACH);
            int last = Math.min(power.length - 1, window + REACH);
            int[] path = ridge.path(window, first, last);
            SimpleRegression line = new SimpleRegression();
            float[] overtones = new float[OVERTONES.length];
            int near = 0;
            float previous = Float.NaN;
            for (int at = first; at <= last; at++) {
                int bin = path[at - first];
                double hertz = ridge.hertz(at, bin);
                if (ridge.contrast(at, bin) > PRESENT) {
                    line.addData(at - window, Math.log(hertz));
                }
                if (Math.abs(at - window) <= NEAR) {
                    float level = Numbers.log10(0.1f + ridge.rise(at, bin));
                    near++;
                    rise += level;
                    swing += Float.isNaN(previous) ? 0 : Math.abs(level - previous);
                    previous = level;
                    for (int i = 0; i < OVERTONES.length; i++) {
                        overtones[i] += ridge.contrast(at, (int) Math.round(OVERTONES[i] * hertz / Spectra.BIN_HZ));
                    }
                    size += Numbers.log10(0.05f + PlainRowMeasures.sum(power[at], bin - 1, bin + 2));
                    share += PlainRowMeasures.sum(power[at], bin - 1, bin + 2)
                            / (1e-6f + PlainRowMeasures.sum(power[at], 2, SPECTRUM_END_BIN + 1));
                }
            }
            rise /= near;
            size /= near;
            harmonic = Ranks.nth(overtones, overtones.length, overtones.length - 1) / near;
            swing = Numbers.log10(0.02f + swing / near);
            share = Numbers.log10(0.01f + share / near);
            lasting = (float) line.getN() / (2 * REACH + 1);
            boolean sloped = line.getN() >= FEWEST_FOR_A_SLOPE;
            // Only the part of the slope that the scatter cannot explain counts, as a share of the frequency in ten
            // seconds.
            double sure = sloped ? Math.max(0, Math.abs(line.getSlope()) - 2.5 * line.getSlopeStdErr()) : 0;
            drift = Numbers.log10((float) (0.02 + 10 * sure));
            waver = Numbers.log10((float) (0.003 + (sloped ? Math.sqrt(line.getMeanSquareError()) : 0.1)));
        }
    }
}
