package org.nasion.analysis.spike.trace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;

/** Takes the mains out of the channels that have it, where it would pass for muscle. */
final class Mains {
    private static final double LEAST_MICROVOLTS = 6;
    private static final int PROBE_SAMPLES = Block.FAST_HZ / 2;
    private static final int PROBE_STRIDE = 3 * Block.FAST_HZ;
    private static final double WIDTH_HZ = 5;

    private record Line(float[] sine, float[] cosine, Filter notch) {
        static Line at(double hertz) {
            float[] sine = new float[PROBE_SAMPLES];
            float[] cosine = new float[PROBE_SAMPLES];
            for (int i = 0; i < PROBE_SAMPLES; i++) {
                sine[i] = (float) StrictMath.sin(2 * Math.PI * hertz * i / Block.FAST_HZ);
                cosine[i] = (float) StrictMath.cos(2 * Math.PI * hertz * i / Block.FAST_HZ);
            }
            return new Line(
                    sine,
                    cosine,
                    Filter.notch(hertz, WIDTH_HZ, Block.FAST_HZ)
                            .then(Filter.notch(2 * hertz, WIDTH_HZ, Block.FAST_HZ)));
        }

        boolean isIn(float[] row) {
            double least = LEAST_MICROVOLTS * PROBE_SAMPLES / 2;
            for (int from = 0; from + PROBE_SAMPLES <= row.length; from += PROBE_STRIDE) {
                double real = Stats.dot(row, from, cosine, 0, PROBE_SAMPLES);
                double imaginary = Stats.dot(row, from, sine, 0, PROBE_SAMPLES);
                if (real * real + imaginary * imaginary > least * least) {
                    return true;
                }
            }
            return false;
        }
    }

    private static final List<Line> LINES = List.of(Line.at(50), Line.at(60));

    private Mains() {}

    /** The rows at 256 Hz. One without mains is returned as it is. */
    static float[][] removedFrom(float[][] rows) {
        float[][] clean = rows.clone();
        for (Line line : LINES) {
            int[] noisy = IntStream.range(0, rows.length)
                    .filter(row -> line.isIn(rows[row]))
                    .toArray();
            if (noisy.length > 0) {
                float[][] filtered = line.notch()
                        .apply(Arrays.stream(noisy).mapToObj(row -> clean[row]).toArray(float[][]::new));
                for (int i = 0; i < noisy.length; i++) {
                    clean[noisy[i]] = filtered[i];
                }
            }
        }
        return clean;
    }
}
