package org.nasion.group;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.Rows;
import org.nasion.signal.Scalp;
import org.nasion.signal.Signals;

/** A waveform on its strongest channels, whitened and slid along a block by normalised cross-correlation (Lewis 1995, equation 2). */
final class Template {
    private static final int MOST_CHANNELS = 6;
    /** A longer waveform is compared at a lower rate, so the cost stays level. */
    private static final int MOST_TAPS = 128;

    private static final double LEAST_SIZE = 0.4, MOST_SIZE = 3;

    private final int stride;
    private final Filter filter;
    private final int[] sensors;
    /** One row a channel, each with mean 0. */
    private final float[][] taps;

    private final Whitener whitener;
    private final float[] firstChannel;
    private final float[] weights;
    private final double energy;
    private final long startMicros;

    /** A place where it fits, given as the time from the template's own. */
    record Fit(long shiftMicros, double similarity, double relativeSize, float[] microvolts, float[][] compared) {}

    /**
     * Cuts the template from a block.
     *
     * @param wanted the sensors to compare; all when it names none of the block's
     */
    Template(Block block, Span window, List<String> wanted) {
        this(block, block.slowAverage(), window, wanted);
    }

    /** Cuts it from other signals on the block's sensors and times. The block then gives only the background to whiten by. */
    Template(Block block, Signals source, Span window, List<String> wanted) {
        stride = (int) Math.ceil(window.durationSeconds() * Block.SLOW_HZ / MOST_TAPS);
        filter = Filter.highPass(1, Math.max(0.5, 0.4 / window.durationSeconds()), Block.SLOW_HZ);
        int[] every = IntStream.range(0, block.scalp().sensors().size()).toArray();
        Signals all = prepared(source, every);
        int from = Math.max(0, Math.min(all.length(), all.sampleAt(window.startMicros())));
        int to = Math.max(from, Math.min(all.length(), all.sampleAt(window.endMicros())));
        whitener = Whitener.of(prepared(block.slowAverage(), every).rows());
        float[][] cut = Arrays.stream(all.rows())
                .map(row -> centred(Arrays.copyOfRange(whitener.apply(row), from, to)))
                .toArray(float[][]::new);
        sensors = IntStream.range(0, cut.length)
                .boxed()
                .sorted(Comparator.<Integer, Boolean>comparing(
                                sensor -> !wanted.contains(all.names().get(sensor)))
                        .thenComparingDouble(sensor -> -Stats.dot(cut[sensor], cut[sensor])))
                .limit(MOST_CHANNELS)
                .mapToInt(Integer::intValue)
                .toArray();
        taps = Arrays.stream(sensors).mapToObj(sensor -> cut[sensor]).toArray(float[][]::new);
        firstChannel = centred(Arrays.copyOfRange(all.rows()[sensors[0]], from, to));
        weights = weightsOf(taps);
        weigh(taps);
        energy = energyOf(taps);
        startMicros = all.microsOf(from);
    }

    /** A channel counts by its strength, since a weak one mostly holds background. The first, which the reader may have chosen, counts in full. */
    private static float[] weightsOf(float[][] rows) {
        float[] weights = new float[rows.length];
        for (int row = 0; row < rows.length; row++) {
            float first = Stats.dot(rows[0], rows[0]);
            weights[row] = first > 0 ? (float) Math.min(1, Math.sqrt(Stats.dot(rows[row], rows[row]) / first)) : 1;
        }
        return weights;
    }

    private void weigh(float[][] rows) {
        for (int row = 0; row < rows.length; row++) {
            Rows.scale(rows[row], weights[row]);
        }
    }

    private Template(Template source, float[][] taps) {
        this.taps = taps;
        stride = source.stride;
        filter = source.filter;
        sensors = source.sensors;
        whitener = source.whitener;
        firstChannel = source.firstChannel;
        weights = source.weights;
        startMicros = source.startMicros;
        energy = energyOf(taps);
    }

    private static double energyOf(float[][] rows) {
        return Arrays.stream(rows).mapToDouble(row -> Stats.dot(row, row)).sum();
    }

    /** The mean of this waveform, counted twice, and of the fits at its size. The background that lay under it fades. */
    Template blendedWith(List<Fit> fits) {
        float[][] mean = new float[taps.length][taps[0].length];
        float share = 1f / (fits.size() + 2);
        for (int row = 0; row < mean.length; row++) {
            Rows.addScaled(mean[row], taps[row], 2 * share);
            for (Fit fit : fits) {
                Rows.addScaled(mean[row], fit.compared()[row], share / (float) fit.relativeSize());
            }
        }
        return new Template(this, mean);
    }

    /** False for a flat line. */
    boolean hasSignal() {
        return energy > 1e-3;
    }

    float[] firstChannel() {
        return firstChannel.clone();
    }

    List<String> channels(Scalp scalp) {
        return Arrays.stream(sensors).mapToObj(scalp.names()::get).toList();
    }

    private Signals prepared(Signals signals, int[] rows) {
        float[][] filtered = filter.apply(
                Arrays.stream(rows).mapToObj(row -> signals.rows()[row]).toArray(float[][]::new));
        return new Signals(
                Arrays.stream(rows).mapToObj(signals.names()::get).toList(),
                Arrays.stream(filtered).map(this::thinned).toArray(float[][]::new),
                signals.rateHz() / stride,
                signals.startMicros());
    }

    private float[] thinned(float[] row) {
        if (stride == 1) {
            return row;
        }
        float[] thin = new float[row.length / stride];
        for (int i = 0; i < thin.length * stride; i++) {
            thin[i / stride] += row[i] / stride;
        }
        return thin;
    }

    private static float[] centred(float[] row) {
        float mean = Stats.mean(row, 0, row.length);
        for (int i = 0; i < row.length; i++) {
            row[i] -= mean;
        }
        return row;
    }

    /** The best fits that begin in the block's core, no nearer to each other than half the template's length. */
    List<Fit> fits(Block block, double leastSimilarity) {
        Signals signals = prepared(block.slowAverage(), sensors);
        float[][] rows = Arrays.stream(signals.rows()).map(whitener::apply).toArray(float[][]::new);
        weigh(rows);
        double[] energies = windowEnergies(rows, taps[0].length);
        double[] similarities = new double[energies.length];
        for (int at = 0; at < energies.length; at++) {
            if (energies[at] >= LEAST_SIZE * LEAST_SIZE * energy && energies[at] <= MOST_SIZE * MOST_SIZE * energy) {
                double sum = 0;
                for (int row = 0; row < taps.length; row++) {
                    sum += Stats.dot(taps[row], 0, rows[row], at, taps[row].length);
                }
                similarities[at] = sum / Math.sqrt(energy * energies[at]);
            }
        }
        return IntStream.range(0, energies.length)
                .filter(at -> similarities[at] >= leastSimilarity
                        && isPeak(similarities, at)
                        && block.core().contains(signals.microsOf(at)))
                .mapToObj(at -> new Fit(
                        signals.microsOf(at) - startMicros,
                        Math.min(1, similarities[at]),
                        similarities[at] * Math.sqrt(energies[at] / energy),
                        window(signals.rows()[0], at),
                        Arrays.stream(rows).map(row -> window(row, at)).toArray(float[][]::new)))
                .toList();
    }

    private float[] window(float[] row, int at) {
        return centred(Arrays.copyOfRange(row, at, at + taps[0].length));
    }

    private boolean isPeak(double[] similarities, int at) {
        int reach = taps[0].length / 2;
        for (int other = Math.max(0, at - reach); other <= Math.min(similarities.length - 1, at + reach); other++) {
            if (similarities[other] > similarities[at] || (similarities[other] == similarities[at] && other < at)) {
                return false;
            }
        }
        return true;
    }

    /** For each start, the squared deviations from each row's mean over the window, summed over the rows. */
    static double[] windowEnergies(float[][] rows, int length) {
        double[] energies = new double[Math.max(0, rows[0].length - length + 1)];
        for (float[] row : rows) {
            double sum = 0, squares = 0;
            for (int i = 0; i < row.length; i++) {
                double entering = row[i], leaving = i < length ? 0 : row[i - length];
                sum += entering - leaving;
                squares += entering * entering - leaving * leaving;
                if (i >= length - 1) {
                    energies[i - length + 1] += squares - sum * sum / length;
                }
            }
        }
        return energies;
    }
}
