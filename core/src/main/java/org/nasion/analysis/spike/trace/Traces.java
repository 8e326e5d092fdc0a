package org.nasion.analysis.spike.trace;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.nasion.base.scratch.Scratch;
import org.nasion.signal.Block;
import org.nasion.signal.Rows;
import org.nasion.signal.Scalp;
import org.nasion.signal.Sensor;
import org.nasion.signal.Signals;
import org.nasion.signal.lanes.Lanes;

/**
 * One bank of a block's sensors as the detector sees it: against the average reference, at 128 Hz, without mains, and with each channel's
 * background at four time scales. The file's rate, reference and montage no longer show. One thread at a time.
 */
public final class Traces {
    public static final int RATE_HZ = 128;

    // In samples: about the half-widths of a spike, a short and a long sharp wave, and a slow wave.
    static final int SPIKE_LAG = 2;
    static final int SHARP_LAG = 5;
    static final int BROAD_LAG = 11;
    static final int SLOW_LAG = 28;
    private static final int[] LAGS = {SPIKE_LAG, SHARP_LAG, BROAD_LAG, SLOW_LAG};

    public static final int SPIKE = 0;
    public static final int SHARP = 1;
    public static final int BROAD = 2;
    public static final int SLOW = 3;
    public static final int SCALES = 4;

    /** With fewer sensors the average would mirror each event on the others. */
    private static final int LEAST_FOR_AVERAGE = 5;

    private static final int MOST_UNPLACED_A_BANK = 20;

    private final Block block;
    private final List<Sensor> sensors;
    private final Mains mains;
    private final float[][] rows;
    private final float[] common;
    private final Background commonBackground;
    private final Backgrounds backgrounds;
    private final Layout layout;
    private final Survey survey;
    private final Beamformer beams;
    private float @Nullable [] ecg;

    /** The block's first bank: its placed electrodes, if it has any. */
    public Traces(Block block) {
        this(block, banks(block.scalp()).get(0));
    }

    /** {@code bank} is one of {@link #banks}. */
    public Traces(Block block, List<Integer> bank) {
        this(block, bank, true);
    }

    public Traces(Block block, List<Integer> bank, boolean discountSharpEvents) {
        this.block = block;
        sensors = bank.stream().map(block.scalp().sensors()::get).toList();
        boolean averaged = sensors.size() >= LEAST_FOR_AVERAGE;
        layout = Layout.of(block.scalp(), bank, averaged);
        float[][] fast = rowsOf(block.referential(), bank);
        float[][] fastMeans = new float[fast.length][0];
        rows = Smoothing.ofSlow(rowsOf(block.slowReferential(), bank));
        float[] ofAll = Scratch.floats(length());
        for (int[] group : layout.averagedGroups()) {
            float[] mean = Rows.lentMean(rows, group);
            float[] fastMean = Rows.lentMean(fast, group);
            for (int sensor : group) {
                Rows.addScaled(rows[sensor], mean, -1);
                fastMeans[sensor] = fastMean;
            }
            ofAll = group.length == rows.length ? mean : ofAll;
        }
        common = ofAll;
        mains = new Mains(fast, fastMeans);
        mains.removeStrongFrom(rows);
        float[] ones = Lanes.filled(length(), 1);
        commonBackground = new Backgrounds(new float[][] {common}, ones).of(0, SHARP);
        survey = new Survey(rows, layout, SPIKE, SHARP, BROAD);
        Covariance covariance = new Covariance(rows);
        float[] weights = discountSharpEvents ? SharpEvents.backgroundWeights(this, survey, covariance) : ones;
        backgrounds = new Backgrounds(rows, weights);
        beams = new Beamformer(this, new Whitener(covariance.under(weights)), weights);
    }

    private static float[][] rowsOf(Signals signals, List<Integer> bank) {
        return bank.stream().map(sensor -> signals.rows()[sensor]).toArray(float[][]::new);
    }

    /**
     * The sensors that are searched together: the placed electrodes, then the other channels a few at a time, so that the
     * work grows in proportion to their number.
     */
    public static List<List<Integer>> banks(Scalp scalp) {
        Map<Boolean, List<Integer>> placed = IntStream.range(0, scalp.sensors().size())
                .boxed()
                .collect(Collectors.partitioningBy(
                        sensor -> scalp.sensors().get(sensor).electrode() != null));
        List<Integer> others = placed.getOrDefault(false, List.of());
        int count = (others.size() + MOST_UNPLACED_A_BANK - 1) / MOST_UNPLACED_A_BANK;
        return Stream.concat(
                        Stream.of(placed.getOrDefault(true, List.of())),
                        IntStream.range(0, count)
                                .mapToObj(bank -> others.subList(
                                        bank * others.size() / count, (bank + 1) * others.size() / count)))
                .filter(bank -> !bank.isEmpty())
                .toList();
    }

    public static int lag(int scale) {
        return LAGS[scale];
    }

    /** The value at a sample, or at the nearer end for one beyond the row. */
    public static float at(float[] row, int sample) {
        return row[sample >= 0 && sample < row.length ? sample : sample < 0 ? 0 : row.length - 1];
    }

    /** {@link Background#prominence} anywhere in the row. */
    public static float prominence(float[] row, int sample, int lag) {
        return at(row, sample) - 0.5f * (at(row, sample - lag) + at(row, sample + lag));
    }

    /** Fills the piece from a sample on, with the values that {@link #at} gives. */
    static float[] copy(float[] row, int from, float[] piece) {
        int first = Math.min(piece.length, Math.max(0, -from));
        int end = Math.max(first, Math.min(piece.length, row.length - from));
        if (first > 0 || end < piece.length) {
            Arrays.fill(piece, 0, first, row[0]);
            Arrays.fill(piece, end, piece.length, row[row.length - 1]);
        }
        if (first < end) {
            System.arraycopy(row, from + first, piece, first, end - first);
        }
        return piece;
    }

    public Sensor sensor(int index) {
        return sensors.get(index);
    }

    /** The index of the sensor with this name, or -1. */
    public int indexOf(String name) {
        for (int index = 0; index < sensors.size(); index++) {
            if (sensors.get(index).name().equals(name)) {
                return index;
            }
        }
        return -1;
    }

    public int sensors() {
        return rows.length;
    }

    public int length() {
        return rows[0].length;
    }

    public float[][] rows() {
        return rows;
    }

    public float[] row(int sensor) {
        return rows[sensor];
    }

    /** Pieces of a channel at 256 Hz, with its muscle but no mains. Their starts and length are in samples of that rate. */
    public float[][] unsmoothed(int sensor, int[] starts, int length) {
        return mains.pieces(sensor, starts, length);
    }

    /** What the average reference took away. */
    public float[] common() {
        return common;
    }

    public Background commonBackground() {
        return commonBackground;
    }

    public Background background(int sensor, int scale) {
        return backgrounds.of(sensor, scale);
    }

    public Backgrounds backgrounds() {
        return backgrounds;
    }

    /** By sample, the sum over the sensors of the size of the prominence, at any scale but the slow one. */
    public float[] activity(int scale) {
        return survey.activity(scale);
    }

    public Layout layout() {
        return layout;
    }

    public Beamformer beams() {
        return beams;
    }

    /** The ECG on the same axis; empty when there is none. */
    public float[] ecg() {
        if (ecg == null) {
            ecg = block.ecg().map(Smoothing::ofFast).orElse(new float[0]);
        }
        return ecg;
    }

    public long microsOf(int sample) {
        return block.recorded().microsOf(2.0 * sample);
    }

    public int sampleAt(long micros) {
        return Math.max(0, Math.min(length() - 1, block.recorded().sampleAt(micros) / 2));
    }
}
