package org.nasion.analysis.spike.trace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;

/** Takes the mains out of the channels that have it, where it would pass for muscle. */
final class Mains {
    private static final double LEAST_MICROVOLTS = 6;
    private static final int PROBE_SAMPLES = Block.FAST_HZ / 2;
    private static final int PROBE_STRIDE = 3 * Block.FAST_HZ;
    private static final double WIDTH_HZ = 5;

    private static final double[] LINES_HZ = {50, 60};

    /** A sine and a cosine for each line. */
    private static final float[][] PROBES = Arrays.stream(LINES_HZ)
            .boxed()
            .flatMap(hertz -> Stream.of(probe(hertz, 0), probe(hertz, Math.PI / 2)))
            .toArray(float[][]::new);

    private static final List<Filter> NOTCHES = Arrays.stream(LINES_HZ)
            .mapToObj(hertz ->
                    Filter.notch(hertz, WIDTH_HZ, Block.FAST_HZ).then(Filter.notch(2 * hertz, WIDTH_HZ, Block.FAST_HZ)))
            .toList();

    private Mains() {}

    private static float[] probe(double hertz, double phase) {
        float[] probe = new float[PROBE_SAMPLES];
        for (int i = 0; i < PROBE_SAMPLES; i++) {
            probe[i] = (float) StrictMath.sin(2 * Math.PI * hertz * i / Block.FAST_HZ + phase);
        }
        return probe;
    }

    /** By line, whether the row has it. */
    private static boolean[] linesIn(float[] row) {
        double least = LEAST_MICROVOLTS * PROBE_SAMPLES / 2;
        boolean[] found = new boolean[LINES_HZ.length];
        float[] piece = new float[PROBE_SAMPLES];
        float[] parts = new float[PROBES.length];
        for (int from = 0; from + PROBE_SAMPLES <= row.length; from += PROBE_STRIDE) {
            System.arraycopy(row, from, piece, 0, PROBE_SAMPLES);
            Products.of(PROBES, PROBES.length, piece, parts);
            for (int line = 0; line < found.length; line++) {
                found[line] |=
                        parts[2 * line] * parts[2 * line] + parts[2 * line + 1] * parts[2 * line + 1] > least * least;
            }
        }
        return found;
    }

    /** The rows at 256 Hz. One without mains is returned as it is. */
    static float[][] removedFrom(float[][] rows) {
        List<boolean[]> lines = Arrays.stream(rows).map(Mains::linesIn).toList();
        float[][] clean = rows.clone();
        for (int line = 0; line < NOTCHES.size(); line++) {
            int sought = line;
            int[] noisy = IntStream.range(0, rows.length)
                    .filter(row -> lines.get(row)[sought])
                    .toArray();
            if (noisy.length > 0) {
                float[][] filtered = NOTCHES.get(line)
                        .applyLent(
                                Arrays.stream(noisy).mapToObj(row -> clean[row]).toArray(float[][]::new));
                for (int i = 0; i < noisy.length; i++) {
                    clean[noisy[i]] = filtered[i];
                }
            }
        }
        return clean;
    }
}
