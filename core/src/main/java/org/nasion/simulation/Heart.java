package org.nasion.simulation;

import java.util.Arrays;
import java.util.stream.IntStream;

/** An ECG with R waves of height 1, whose rate varies with the breath. */
final class Heart implements Waveform {
    private static final double TABLE_HZ = 2000;
    private static final double R_SECONDS = 0.25;
    private static final double BEAT_SECONDS = 0.68;

    /** P, Q, R, S and T: seconds from the R wave, width in seconds, height. */
    private static final double[][] WAVES = {
        {-0.16, 0.022, 0.11}, {-0.026, 0.008, -0.12}, {0, 0.0095, 1}, {0.028, 0.009, -0.25}, {0.25, 0.045, 0.26}
    };

    private static final double[] BEAT = IntStream.range(0, (int) (BEAT_SECONDS * TABLE_HZ))
            .mapToDouble(i -> Arrays.stream(WAVES)
                    .mapToDouble(wave ->
                            wave[2] * Math.exp(-0.5 * Math.pow((i / TABLE_HZ - R_SECONDS - wave[0]) / wave[1], 2)))
                    .sum())
            .toArray();

    private final long seed;
    private final double periodSeconds;

    Heart(long seed) {
        this.seed = seed;
        periodSeconds = 0.78 + 0.25 * Noise.uniform(seed, -1);
    }

    @Override
    public double at(double seconds) {
        long beat = (long) Math.floor(seconds / periodSeconds);
        double slack = periodSeconds - BEAT_SECONDS;
        double delay = Math.min(0.1, slack) * Noise.uniform(seed, beat) * 0.6;
        int index = (int) ((seconds - (double) beat * periodSeconds - delay) * TABLE_HZ);
        return index >= 0 && index < BEAT.length ? BEAT[index] : 0;
    }
}
