package org.nasion.analysis.seizure.describe;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Spectra;

/**
 * Finds where a seizure starts. Its rhythm becomes clear some seconds after the EEG first changes, by flattening, fast
 * activity or irregular slowing, so the onset is put where the EEG last looked like the person's background.
 */
public final class Onsets {
    private static final long BACKGROUND_MICROS = 90 * Times.SECOND;
    private static final int MOST_EARLIER_SECONDS = 30;
    /** The features are smoothed, so the score rises a little before an abrupt onset. */
    private static final int MOST_LATER_SECONDS = 5;

    private static final int FEWEST_BACKGROUND_SECONDS = 3;
    private static final double[] BAND_EDGES_HZ = {1.5, 4, 8, 13, 25};
    private static final int LEADING_ROWS = 3;
    /** In the common logarithm of power. Chance alone gives about two thirds of it. */
    private static final double LEAST_DEPARTURE = 0.36;

    private static final double BACKGROUND_QUANTILE = 0.75;
    private static final double OVER_BACKGROUND = 1.15;

    private Onsets() {}

    /** The onset of a seizure that the score found in the span; the span's start where no background precedes it. */
    public static long of(ScalpReader reader, Span scored) {
        long start = scored.startMicros();
        Span segment = CourseFinder.segmentOf(reader, scored);
        Span read = new Span(
                start - Math.min(BACKGROUND_MICROS, (start - segment.startMicros()) / Times.SECOND * Times.SECOND),
                Math.min(scored.endMicros(), start + 3 * MOST_LATER_SECONDS * Times.SECOND));
        Spectra spectra = reader.read(read, 0).spectra();
        int found = (int) ((start - read.startMicros()) / Times.SECOND);
        int background = Math.max(found - MOST_EARLIER_SECONDS, found / 4);
        if (found <= FEWEST_BACKGROUND_SECONDS || spectra.windows() <= found) {
            return start;
        }
        background = Math.max(FEWEST_BACKGROUND_SECONDS, background);
        double[] departure = departure(spectra, background, found);
        double limit = Math.max(
                LEAST_DEPARTURE,
                OVER_BACKGROUND * Stats.quantile(Arrays.copyOf(departure, background), BACKGROUND_QUANTILE));
        int onset = found;
        double sum = 0;
        double best = 0;
        int latest = Math.min(departure.length - 1, found + MOST_LATER_SECONDS);
        for (int window = latest; window >= background; window--) {
            sum += Math.max(-1, Math.min(1, 5 * (departure[window] / limit - 1)));
            if (sum > best) {
                best = sum;
                onset = window;
            }
        }
        // A window lasts two seconds, and shows a change that starts in its middle.
        return best > 0 ? read.startMicros() + (onset + 1) * Times.SECOND : start;
    }

    /** For each window, how far its band powers lie from the background's: over the head, or in the rows that the seizure takes. */
    private static double[] departure(Spectra spectra, int background, int found) {
        List<double[]> rows = IntStream.range(0, spectra.names().size())
                .mapToObj(row -> rowDeparture(spectra, row, background))
                .sorted(Comparator.comparingDouble(
                        row -> -Arrays.stream(row, found, row.length).sum()))
                .toList();
        return IntStream.range(0, spectra.windows())
                .mapToDouble(window -> Math.max(
                        rows.stream().mapToDouble(row -> row[window]).average().orElse(0),
                        0.85
                                * rows.stream()
                                        .limit(LEADING_ROWS)
                                        .mapToDouble(row -> row[window])
                                        .average()
                                        .orElse(0)))
                .toArray();
    }

    /** The root mean square over the bands. */
    private static double[] rowDeparture(Spectra spectra, int row, int background) {
        double[] squares = new double[spectra.windows()];
        int bands = BAND_EDGES_HZ.length - 1;
        for (int band = 0; band < bands; band++) {
            double[] levels = new double[squares.length];
            for (int window = 0; window < levels.length; window++) {
                levels[window] =
                        Math.log10(0.01 + spectra.band(row, window, BAND_EDGES_HZ[band], BAND_EDGES_HZ[band + 1]));
            }
            double usual = Stats.median(Arrays.copyOf(levels, background));
            Arrays.setAll(squares, window -> squares[window] + Math.pow(levels[window] - usual, 2) / bands);
        }
        return Arrays.stream(squares).map(Math::sqrt).toArray();
    }
}
