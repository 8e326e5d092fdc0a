package org.nasion.analysis.sleep.detect;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.LongStream;
import org.nasion.base.scratch.Scratch;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.Rows;
import org.nasion.signal.Signals;
import org.nasion.signal.Spectra;
import org.nasion.sleep.Stage;

/**
 * What is measured in an epoch. Every number is a ratio of powers, so the amplifier's gain does not matter, and an order
 * statistic over short windows, so a blink or a spike does not.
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
    private static final int WHOLE = 2 * Block.SLOW_HZ;
    private static final int BRIEF = Block.SLOW_HZ / 2;
    private static final int LEAST_SECONDS = 15;

    /** In µV². A window with less than this in 0.5-30 Hz is a flat line. */
    private static final double FLAT = 1e-4;

    private static final int EPOCH_SAMPLES = (int) (Stage.EPOCH_MICROS / Times.SECOND) * Block.SLOW_HZ;

    private EpochFeatures() {}

    /** The epochs of a block's core. A last one may be short. */
    public static List<Span> epochsOf(Span core) {
        return LongStream.iterate(
                        core.startMicros(), start -> start < core.endMicros(), start -> start + Stage.EPOCH_MICROS)
                .mapToObj(start -> new Span(start, Math.min(core.endMicros(), start + Stage.EPOCH_MICROS)))
                .toList();
    }

    /** The mean over the rows; empty for less than half an epoch, or when every row is flat. */
    public static Optional<float[]> of(Signals rows, Span epoch) {
        return of(rows, List.of(epoch)).get(0);
    }

    /** The same for several epochs, whose spectra are then taken side by side. */
    static List<Optional<float[]>> of(Signals signals, List<Span> epochs) {
        int rows = signals.rows().length;
        float[][] slices = Scratch.rows(epochs.size() * rows, EPOCH_SAMPLES);
        int[] lengths = new int[epochs.size()];
        for (int epoch = 0; epoch < lengths.length; epoch++) {
            int from = Math.max(0, signals.sampleAt(epochs.get(epoch).startMicros()));
            int to = Math.min(
                    signals.length(), signals.sampleAt(epochs.get(epoch).endMicros()));
            lengths[epoch] = Math.min(EPOCH_SAMPLES, to - from);
            for (int row = 0; row < rows && to > from; row++) {
                System.arraycopy(signals.rows()[row], from, slices[epoch * rows + row], 0, lengths[epoch]);
            }
        }
        float[][][] whole = Spectra.powers(slices, WHOLE, WHOLE / 4);
        float[][][] brief = Spectra.powers(slices, BRIEF, BRIEF / 4);
        List<Optional<float[]>> features = new ArrayList<>();
        for (int epoch = 0; epoch < lengths.length; epoch++) {
            List<float[]> measured = new ArrayList<>();
            int length = lengths[epoch];
            for (int slice = epoch * rows;
                    slice < (epoch + 1) * rows && length >= LEAST_SECONDS * Block.SLOW_HZ;
                    slice++) {
                of(new Windows(whole[slice], WHOLE, 1, length), new Windows(brief[slice], BRIEF, 2, length))
                        .ifPresent(measured::add);
            }
            float[] mean = new float[COUNT];
            measured.forEach(one -> Rows.addScaled(mean, one, 1f / measured.size()));
            features.add(measured.isEmpty() ? Optional.empty() : Optional.of(mean));
        }
        return features;
    }

    private static Optional<float[]> of(Windows whole, Windows brief) {
        if (Stats.quantile(whole.band(0.5, 30), 0.25) < FLAT) {
            return Optional.empty();
        }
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

    /**
     * The spectra of one epoch's windows.
     *
     * @param every 1 to take all the half-overlapping windows, 2 for those that do not overlap
     * @param samples how much of the epoch was recorded
     */
    private record Windows(float[][] power, int length, int every, int samples) {
        private static final double TINY = 1e-12;

        double[] band(double fromHz, double toHz) {
            int from = (int) (fromHz * length / Block.SLOW_HZ), to = (int) Math.ceil(toHz * length / Block.SLOW_HZ);
            double[] sums = new double[(samples - length) / (every * length / 2) + 1];
            for (int window = 0; window < sums.length; window++) {
                sums[window] = sum(power[every * window], from, to);
            }
            return sums;
        }

        private static double sum(float[] bins, int from, int to) {
            double sum = TINY;
            for (int bin = from; bin < to; bin++) {
                sum += bins[bin];
            }
            return sum;
        }
    }
}
