package org.nasion.analysis.spike.trace;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.nasion.signal.Block;
import org.nasion.signal.Halver;
import org.nasion.signal.Rows;
import org.nasion.signal.Scalp;
import org.nasion.signal.Sensor;
import org.nasion.signal.Signals;

/**
 * A block as the context stage sees it: against the average reference, at 128 Hz, without mains, and with each channel's
 * background at four time scales. The file's rate, reference and montage no longer show. One thread at a time.
 */
public final class Traces {
    public static final int RATE_HZ = 128;

    /** In samples: about the half-widths of a spike, a short and a long sharp wave, and a slow wave. */
    private static final int[] LAGS = {2, 5, 11, 28};

    public static final int SPIKE = 0;
    public static final int SHARP = 1;
    public static final int BROAD = 2;
    public static final int SLOW = 3;
    public static final int SCALES = 4;

    /** With fewer sensors the average would mirror each event on the others. */
    private static final int LEAST_FOR_AVERAGE = 5;

    /** Half of a symmetric least-squares filter at 256 Hz: level to 25 Hz, half at 35 Hz, and zero at 50 and 60 Hz. */
    private static final Halver SMOOTHING =
            Halver.symmetric(0.282879f, 0.242543f, 0.149388f, 0.05418f, -0.011861f, -0.042341f, -0.03447f, 0.001122f);

    private final Block block;
    private final Signals unsmoothed;
    private final float[][] rows;
    private final float[] common;
    private final Background commonBackground;
    private final Backgrounds backgrounds;
    private final Layout layout;
    private @Nullable Beamformer beams;
    private float @Nullable [] ecg;

    public Traces(Block block) {
        this.block = block;
        List<Sensor> sensors = block.scalp().sensors();
        long groups = sensors.stream().mapToInt(Sensor::group).distinct().count();
        unsmoothed = sensors.size() >= LEAST_FOR_AVERAGE ? block.average() : block.referential();
        rows = SMOOTHING.apply(unsmoothed.rows());
        common = groups == 1
                ? smoothed(Rows.difference(
                        block.referential().rows()[0], unsmoothed.rows()[0]))
                : new float[length()];
        commonBackground = new Background(common, LAGS[SHARP], RATE_HZ);
        backgrounds = new Backgrounds(rows);
        layout = new Layout(block.scalp(), sensors.size() >= LEAST_FOR_AVERAGE);
    }

    public static int lag(int scale) {
        return LAGS[scale];
    }

    /** The value at a sample, or at the nearer end for one beyond the row. */
    public static float at(float[] row, int sample) {
        return row[Math.max(0, Math.min(row.length - 1, sample))];
    }

    /** {@link Background#prominence} anywhere in the row. */
    public static float prominence(float[] row, int sample, int lag) {
        return at(row, sample) - 0.5f * (at(row, sample - lag) + at(row, sample + lag));
    }

    /** A 256 Hz row at 128 Hz, with no delay. */
    static float[] smoothed(float[] row) {
        return SMOOTHING.apply(row);
    }

    public Scalp scalp() {
        return block.scalp();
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

    /** The same channel at 256 Hz, with its muscle and mains. */
    public float[] unsmoothed(int sensor) {
        return unsmoothed.rows()[sensor];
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

    public Layout layout() {
        return layout;
    }

    public Beamformer beams() {
        if (beams == null) {
            beams = new Beamformer(this);
        }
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
        return unsmoothed.microsOf(2.0 * sample);
    }

    public int sampleAt(long micros) {
        return Math.max(0, Math.min(length() - 1, unsmoothed.sampleAt(micros) / 2));
    }
}
