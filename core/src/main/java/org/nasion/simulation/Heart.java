package org.nasion.simulation;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.recording.Span;

/** An ECG with R waves of height 1, whose rate varies with the breath. */
final class Heart implements Waveform {
    private static final double TABLE_HZ = 2000;
    private static final double R_SECONDS = 0.25;
    private static final double BEAT_SECONDS = 0.68;

    private static final double ICTAL_RISE = 0.7;
    private static final double RISE_SECONDS = 12;
    private static final double FALL_SECONDS = 45;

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
        return at(seconds, 1);
    }

    /** The same heart, speeding up early in each seizure and slowing down after it. */
    Waveform racingIn(List<Span> seizures) {
        return seconds -> {
            double ahead = 0;
            double faster = 0;
            for (Span seizure : seizures) {
                double rise = (seconds - seizure.startSeconds()) / RISE_SECONDS;
                double fall = (seconds - seizure.endSeconds()) / FALL_SECONDS;
                ahead += ICTAL_RISE * (RISE_SECONDS * areaUnderEase(rise) - FALL_SECONDS * areaUnderEase(fall));
                faster += ICTAL_RISE * (Waves.ease(rise) - Waves.ease(fall));
            }
            return at(seconds + ahead, 1 + faster);
        };
    }

    private static double areaUnderEase(double share) {
        return share <= 0 ? 0 : share >= 1 ? share - 0.5 : share / 2 - Math.sin(Math.PI * share) / (2 * Math.PI);
    }

    /** By a clock that runs at that speed. A beat shortens only by the square root of it (Bazett's rule). */
    private double at(double seconds, double speed) {
        long beat = (long) Math.floor(seconds / periodSeconds);
        double slack = periodSeconds - BEAT_SECONDS;
        double delay = Math.min(0.1, slack) * Noise.uniform(seed, beat) * 0.6;
        double inBeat = seconds - (double) beat * periodSeconds - delay;
        int index = (int) ((inBeat + (inBeat - R_SECONDS) * (1 / Math.sqrt(speed) - 1)) * TABLE_HZ);
        return index >= 0 && index < BEAT.length ? BEAT[index] : 0;
    }
}
