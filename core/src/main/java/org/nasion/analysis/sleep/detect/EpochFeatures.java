package org.nasion.analysis.sleep.detect;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import java.util.stream.Stream;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.Periodogram;
import org.nasion.signal.Rows;
import org.nasion.signal.Signals;
import org.nasion.sleep.Stage;

/**
 * What is measured in an epoch. Every number is a ratio of powers, so the amplifier's gain does not matter, and an order
 * statistic over short windows, so a blink or a spike does not. One thread at a time.
 *
 * <ul>
 *   <li>Ten bands' median power in windows of 2 s, against the mean of the bands above 2 Hz.
 *   <li>How far spindles, sigma, fast activity and delta rise above their usual level, and how far delta falls below it.
 *   <li>Five bands in the quietest fifth of the half seconds, which is the EEG between frequent spikes, and how far the
 *       sharpest half seconds stand out from those.
 * </ul>
 */
public final class EpochFeatures {
    public static final int COUNT = 21;

    private static final double[] EDGES_HZ = {0.5, 2, 4, 6, 8, 10, 12, 14.5, 18, 24, 30};
    private static final double[] BRIEF_EDGES_HZ = {4, 8, 12, 16, 22, 30};
    private static final int BRIEF = Block.SLOW_HZ / 2;
    private static final int LEAST_SECONDS = 15;

    /** In µV². A window with less than this in 0.5-30 Hz is a flat line. */
    private static final double FLAT = 1e-4;

    private final Windows whole = new Windows(2 * Block.SLOW_HZ, Block.SLOW_HZ);
    private final Windows brief = new Windows(BRIEF, BRIEF);

    /** The epochs of a block's core. A last one may be short. */
    public static List<Span> epochsOf(Span core) {
        return LongStream.iterate(
                        core.startMicros(), start -> start < core.endMicros(), start -> start + Stage.EPOCH_MICROS)
                .mapToObj(start -> new Span(start, Math.min(core.endMicros(), start + Stage.EPOCH_MICROS)))
                .toList();
    }

    /** The mean over the rows; empty for less than half an epoch, or when every row is flat. */
    public Optional<float[]> of(Signals rows, Span epoch) {
        int from = Math.max(0, rows.sampleAt(epoch.startMicros()));
        int to = Math.min(rows.length(), rows.sampleAt(epoch.endMicros()));
        if (to - from < LEAST_SECONDS * Block.SLOW_HZ) {
            return Optional.empty();
        }
        List<float[]> measured = Stream.of(rows.rows())
                .flatMap(row -> of(row, from, to).stream())
                .toList();
        float[] mean = new float[COUNT];
        measured.forEach(features -> Rows.addScaled(mean, features, 1f / measured.size()));
        return measured.isEmpty() ? Optional.empty() : Optional.of(mean);
    }

    private Optional<float[]> of(float[] row, int from, int to) {
        whole.measure(row, from, to);
        if (Stats.quantile(whole.band(0.5, 30), 0.25) < FLAT) {
            return Optional.empty();
        }
        brief.measure(row, from, to);
        float[] features = new float[COUNT];
        int next = 0;
        for (int band = 1; band < EDGES_HZ.length; band++) {
            features[next++] = log(Stats.median(whole.band(EDGES_HZ[band - 1], EDGES_HZ[band])));
        }
        float level = Stats.mean(features, 1, next);
        for (int band = 0; band < next; band++) {
            features[band] -= level;
        }
        double[] sigma = whole.band(11.5, 15);
        double[] below = whole.band(7, 10.5);
        double[] above = whole.band(16.5, 24);
        double[] delta = whole.band(0.5, 4);
        double[] spindle = new double[sigma.length];
        Arrays.setAll(spindle, window -> sigma[window] / (below[window] + above[window]));
        features[next++] = rise(spindle, 0.5, 0.9);
        features[next++] = rise(sigma, 0.5, 0.9);
        features[next++] = rise(whole.band(18, 30), 0.25, 0.9);
        features[next++] = rise(delta, 0.5, 0.9);
        features[next++] = rise(delta, 0.1, 0.5);
        for (int band = 1; band < BRIEF_EDGES_HZ.length; band++) {
            features[next++] =
                    log(Stats.quantile(brief.band(BRIEF_EDGES_HZ[band - 1], BRIEF_EDGES_HZ[band]), 0.2)) - level;
        }
        features[next] = rise(brief.band(16, 22), 0.2, 0.9);
        return Optional.of(features);
    }

    private static float rise(double[] powers, double fromShare, double toShare) {
        return log(Stats.quantile(powers, toShare)) - log(Stats.quantile(powers, fromShare));
    }

    private static float log(double value) {
        return (float) StrictMath.log(value);
    }

    /** The spectra of one epoch's windows. */
    private static final class Windows {
        private static final double TINY = 1e-12;

        private final Periodogram periodogram;
        private final int length;
        private final int hop;
        private final float[][] power;
        private int count;

        Windows(int length, int hop) {
            this.length = length;
            this.hop = hop;
            periodogram = new Periodogram(length);
            power = new float[(int) (Stage.EPOCH_MICROS / Times.SECOND) * Block.SLOW_HZ / hop][length / 4];
        }

        void measure(float[] row, int from, int to) {
            count = Math.min(power.length, (to - from - length) / hop + 1);
            for (int window = 0; window < count; window++) {
                periodogram.compute(row, from + window * hop, power[window]);
            }
        }

        double[] band(double fromHz, double toHz) {
            double[] sums = new double[count];
            for (int window = 0; window < count; window++) {
                sums[window] = TINY;
                for (int bin = (int) (fromHz * length / Block.SLOW_HZ); bin < toHz * length / Block.SLOW_HZ; bin++) {
                    sums[window] += power[window][bin];
                }
            }
            return sums;
        }
    }
}
