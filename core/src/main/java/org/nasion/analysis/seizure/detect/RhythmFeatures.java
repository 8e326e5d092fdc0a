package org.nasion.analysis.seizure.detect;

import java.util.List;
import org.nasion.analysis.seizure.rhythm.HeadSpectra;
import org.nasion.analysis.seizure.rhythm.Ridges;
import org.nasion.analysis.seizure.rhythm.UsualSpectrum;
import org.nasion.analysis.seizure.score.FeatureNames;
import org.nasion.analysis.seizure.score.Numbers;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Ranks;
import org.nasion.signal.lanes.QuickLog;

/** The features of the head's strongest ridge in each second, in the order of {@link FeatureNames#OF_A_RHYTHM}. */
final class RhythmFeatures {
    private static final int FEATURES = FeatureNames.OF_A_RHYTHM.size();

    private final HeadSpectra spectra;
    private final RowPlace[] places;
    /** By window, then row: the µV² from 1 to 8 Hz. */
    private final float[] slow;

    private final float[] strengths;

    private RhythmFeatures(float[][][] power, List<RowPlace> places) {
        this.places = places.toArray(RowPlace[]::new);
        spectra = HeadSpectra.of(power);
        strengths = new float[power.length];
        slow = Scratch.dirtyFloats(spectra.windows() * power.length);
        for (int row = 0; row < power.length; row++) {
            for (int window = 0; window < spectra.windows(); window++) {
                slow[window * power.length + row] = Numbers.sum(power[row][window], 2, 16);
            }
        }
    }

    /**
     * Fills in, from the given feature on, those of two rhythms and then the eyes'. The first rhythm is of any frequency, and
     * the person's own background lacks it. The second is delta or theta, however long it has lasted, so that a long
     * seizure does not become its own background.
     *
     * @param seconds the features in each of the windows; empty ones are passed over
     */
    static void addTo(float[][] seconds, int from, int[] windows, float[][][] power, List<RowPlace> places) {
        RhythmFeatures head = new RhythmFeatures(power, places);
        UsualSpectrum usual = UsualSpectrum.of(head.spectra, head.spectra.windows());
        Ridges novel = new Ridges(head.spectra, usual.knownFor(head.spectra.windows()), 26);
        Ridges slow = new Ridges(head.spectra, usual.under(), 8);
        for (int second = 0; second < seconds.length; second++) {
            if (seconds[second].length > 0) {
                System.arraycopy(head.at(novel, windows[second]), 0, seconds[second], from, FEATURES);
                System.arraycopy(head.at(slow, windows[second]), 0, seconds[second], from + FEATURES, FEATURES);
                seconds[second][from + 2 * FEATURES] = head.eyes(windows[second]);
            }
        }
    }

    private float[] at(Ridges ridges, int window) {
        Ridges.Peak peak = ridges.strongest(window);
        for (int row = 0; row < strengths.length; row++) {
            strengths[row] = ridges.strength(row, window, peak.bin());
        }
        RidgeCourse course = new RidgeCourse(ridges, peak, spectra.byRow()[peak.row()]);
        return new float[] {
            strengths[peak.row()],
            Ranks.nth(strengths, strengths.length, Math.max(0, strengths.length - 3)),
            Ranks.median(strengths, strengths.length),
            QuickLog.log10((float) ridges.hertz(peak.row(), window, peak.bin())),
            course.rise(),
            course.lasting(),
            course.harmonic(),
            course.share(),
            course.swing(),
            course.drift(),
            course.waver(),
            asymmetry(window, peak.bin()),
            places[peak.row()].front(),
            course.size()
        };
    }

    private float asymmetry(int window, int bin) {
        float left = 0, right = 0;
        for (int near = Math.max(0, window - 1); near <= Math.min(spectra.windows() - 1, window + 1); near++) {
            for (int row = 0; row < places.length; row++) {
                float sum =
                        spectra.at(row, near, bin - 1) + spectra.at(row, near, bin) + spectra.at(row, near, bin + 1);
                left += places[row].side() < 0 ? sum : 0;
                right += places[row].side() > 0 ? sum : 0;
            }
        }
        return left == 0 || right == 0 ? 0 : Math.abs(QuickLog.log10(left / right));
    }

    /** How far the weaker frontal pole exceeds the rest of the head from 1 to 8 Hz: blinks are large on both. 0 without both. */
    private float eyes(int window) {
        float[] poles = new float[3];
        float behind = 0;
        int rowsBehind = 0;
        for (int row = 0; row < places.length; row++) {
            float sum = 0;
            for (int near = Math.max(0, window - 2); near <= Math.min(spectra.windows() - 1, window + 2); near += 2) {
                sum += slow[near * places.length + row];
            }
            RowPlace place = places[row];
            if (place.polar()) {
                poles[place.side() + 1] = Math.max(poles[place.side() + 1], sum);
            } else if (place.front() < 0.1) {
                behind += sum;
                rowsBehind++;
            }
        }
        float weaker = Math.min(poles[0], poles[2]);
        return weaker == 0 || behind == 0 ? 0 : QuickLog.log10(weaker * rowsBehind / behind);
    }
}
