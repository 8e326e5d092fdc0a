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
import org.nasion.signal.Halver;
import org.nasion.signal.Rows;
import org.nasion.signal.Scalp;
import org.nasion.signal.Sensor;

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

    /** Half of a symmetric least-squares filter at 256 Hz: level to 25 Hz, half at 35 Hz, and zero at 50 and 60 Hz. */
    private static final Halver SMOOTHING =
            Halver.symmetric(0.282879f, 0.242543f, 0.149388f, 0.05418f, -0.011861f, -0.042341f, -0.03447f, 0.001122f);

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
        float[][] all = (averaged ? block.average() : block.referential()).rows();
        mains = new Mains(bank.stream().map(sensor -> all[sensor]).toArray(float[][]::new));
        rows = SMOOTHING.applyLent(mains.rows());
        common = sensors.stream().mapToInt(Sensor::group).distinct().count() == 1
                ? smoothed(Rows.lentDifference(block.referential().rows()[bank.get(0)], all[bank.get(0)]))
                : Scratch.floats(length());
        float[] ones = SharpEvents.ones(length());
        commonBackground = new Backgrounds(new float[][] {common}, ones).of(0, SHARP);
        layout = Layout.of(block.scalp(), bank, averaged);
        survey = new Survey(rows, layout, SPIKE, SHARP, BROAD);
        Covariance covariance = new Covariance(rows);
        float[] weights = discountSharpEvents ? SharpEvents.backgroundWeights(this, survey, covariance) : ones;
        backgrounds = new Backgrounds(rows, weights);
        beams = new Beamformer(this, new Whitener(covariance.under(weights)), weights);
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

    /** A copy of so many values, each as {@link #at} gives it. */
    static float[] piece(float[] row, int from, int length) {
        if (from >= 0 && from + length <= row.length) {
            return Arrays.copyOfRange(row, from, from + length);
        }
        float[] piece = new float[length];
        for (int i = 0; i < length; i++) {
            piece[i] = at(row, from + i);
        }
        return piece;
    }

    /** A 256 Hz row at 128 Hz, with no delay. */
    static float[] smoothed(float[] row) {
        return SMOOTHING.applyLent(new float[][] {row})[0];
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
            ecg = block.ecg().map(Traces::smoothed).orElse(new float[0]);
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
