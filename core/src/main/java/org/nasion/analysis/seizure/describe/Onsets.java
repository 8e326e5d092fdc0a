package org.nasion.analysis.seizure.describe;

import java.util.Arrays;
import java.util.Comparator;
import java.util.OptionalInt;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Ranks;
import org.nasion.signal.Rows;
import org.nasion.signal.Spectra;
import org.nasion.signal.lanes.QuickLog;

/**
 * Finds where a seizure starts. Its rhythm becomes clear some seconds after the EEG first changes, by flattening, fast
 * activity or irregular slowing, so the onset is put where the EEG last looked like the person's background.
 */
public final class Onsets {
    private static final int MOST_EARLIER_SECONDS = 30;
    /** The features are smoothed over this reach, so the score rises a little before an abrupt onset. */
    private static final int MOST_LATER_SECONDS = 3;

    private static final long LEADING_MICROS = 15 * Times.SECOND;
    /** A change is followed this much further back, to see whether it is too old to be the seizure's. */
    private static final int OLDER_SECONDS = 15;
    /** After such a change of state, the onset is sought within this many seconds. */
    private static final int EARLIER_SECONDS_IN_A_NEW_STATE = 10;

    private static final int FEWEST_BACKGROUND_SECONDS = 3;
    private static final double[] BAND_EDGES_HZ = {1.5, 4, 8, 13, 25};
    private static final int LEADING_ROWS = 3;
    /** In the common logarithm of power. Chance alone gives about two thirds of it. */
    private static final double LEAST_DEPARTURE = 0.36;

    private static final double BACKGROUND_QUANTILE = 0.75;
    private static final double OVER_BACKGROUND = 1.15;

    /** The logarithm of the power by row, band and window. */
    private final float[][][] levels;

    private final int windows;
    /** The window in which the score rises. */
    private final int found;

    private Onsets(Spectra spectra, int found) {
        this.found = found;
        windows = spectra.windows();
        levels = new float[spectra.names().size()][BAND_EDGES_HZ.length - 1][windows];
        for (int row = 0; row < levels.length; row++) {
            for (int band = 0; band < levels[row].length; band++) {
                for (int window = 0; window < windows; window++) {
                    levels[row][band][window] = spectra.band(row, window, BAND_EDGES_HZ[band], BAND_EDGES_HZ[band + 1]);
                }
                QuickLog.log10(levels[row][band], 0.01f);
            }
        }
    }

    /** The onset of a seizure that the score found in the span; the span's start where no background precedes it. */
    public static long of(Surroundings around, Span scored) {
        long start = scored.startMicros();
        Spectra spectra =
                around.bipolar(new Span(around.startMicros(), Math.min(scored.endMicros(), start + LEADING_MICROS)));
        int found = (int) ((start - around.startMicros()) / Times.SECOND);
        if (found <= FEWEST_BACKGROUND_SECONDS || spectra.windows() <= found) {
            return start;
        }
        OptionalInt window = new Onsets(spectra, found).firstWindow();
        // A window lasts two seconds, and shows a change that starts in its middle.
        return window.isPresent() ? around.startMicros() + (window.getAsInt() + 1) * Times.SECOND : start;
    }

    /** Waking or closing the eyes also leaves the background behind. What has lasted too long is the new background. */
    private OptionalInt firstWindow() {
        int backgroundEnd = Math.max(FEWEST_BACKGROUND_SECONDS, Math.max(found - MOST_EARLIER_SECONDS, found / 4));
        int earliest = backgroundEnd > 2 * OLDER_SECONDS ? backgroundEnd - OLDER_SECONDS : backgroundEnd;
        OptionalInt changed = lastChange(0, backgroundEnd, earliest);
        if (changed.isEmpty() || changed.getAsInt() >= backgroundEnd) {
            return changed;
        }
        int stateEnd = found - EARLIER_SECONDS_IN_A_NEW_STATE;
        return lastChange(changed.getAsInt(), stateEnd, stateEnd);
    }

    /** The window, from the earliest on, since which the EEG has mostly differed from a background. */
    private OptionalInt lastChange(int backgroundStart, int backgroundEnd, int earliest) {
        double[] departure = departure(backgroundStart, backgroundEnd);
        double limit = Math.max(
                LEAST_DEPARTURE,
                OVER_BACKGROUND
                        * Stats.quantile(
                                Arrays.copyOfRange(departure, backgroundStart, backgroundEnd), BACKGROUND_QUANTILE));
        OptionalInt change = OptionalInt.empty();
        double sum = 0;
        double best = 0;
        for (int window = Math.min(windows - 1, found + MOST_LATER_SECONDS); window >= earliest; window--) {
            sum += Math.max(-1, Math.min(1, 5 * (departure[window] / limit - 1)));
            if (sum > best) {
                best = sum;
                change = OptionalInt.of(window);
            }
        }
        return change;
    }

    /** For each window, how far its band powers lie from the background's: over the head, or in the rows that the seizure takes. */
    private double[] departure(int backgroundStart, int backgroundEnd) {
        float[][] rows = new float[levels.length][];
        Arrays.setAll(rows, row -> rowDeparture(levels[row], backgroundStart, backgroundEnd));
        Arrays.sort(rows, Comparator.comparingDouble(row -> -Stats.mean(row, found, windows)));
        float[] head = mean(rows, rows.length);
        float[] leading = mean(rows, Math.min(LEADING_ROWS, rows.length));
        double[] departure = new double[windows];
        Arrays.setAll(departure, window -> Math.max(head[window], 0.85 * leading[window]));
        return departure;
    }

    private float[] mean(float[][] rows, int count) {
        float[] mean = new float[windows];
        for (int row = 0; row < count; row++) {
            Rows.addScaled(mean, rows[row], 1f / count);
        }
        return mean;
    }

    /** The root mean square over the bands. */
    private float[] rowDeparture(float[][] bands, int backgroundStart, int backgroundEnd) {
        float[] departure = new float[windows];
        for (float[] band : bands) {
            float usual = Ranks.median(
                    Arrays.copyOfRange(band, backgroundStart, backgroundEnd), backgroundEnd - backgroundStart);
            for (int window = 0; window < windows; window++) {
                departure[window] += (band[window] - usual) * (band[window] - usual);
            }
        }
        for (int window = 0; window < windows; window++) {
            departure[window] = (float) Math.sqrt(departure[window] / bands.length);
        }
        return departure;
    }
}
