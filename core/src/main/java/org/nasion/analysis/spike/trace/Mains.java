package org.nasion.analysis.spike.trace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;

/**
 * Takes the mains out of the 256 Hz channels that have it, where it would pass for muscle. The smoothing removes all but strong
 * mains by itself, so weaker mains is notched out only around the peaks.
 */
final class Mains {
    private static final double LEAST_MICROVOLTS = 6;
    private static final double STRONG_MICROVOLTS = 100;

    /** In this time a notch takes the mains down to a four-hundredth. */
    private static final int SETTLING_SAMPLES = 100;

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

    private static final Filter BOTH_NOTCHES = NOTCHES.get(0).then(NOTCHES.get(1));

    private final float[][] rows;

    /** By line and row: the amplitude that is left. */
    private final float[][] microvolts;

    Mains(float[][] recorded) {
        rows = recorded.clone();
        microvolts = new float[LINES_HZ.length][rows.length];
        for (int row = 0; row < rows.length; row++) {
            measure(row);
        }
        for (int line = 0; line < LINES_HZ.length; line++) {
            removeStrong(NOTCHES.get(line), microvolts[line]);
        }
    }

    private static float[] probe(double hertz, double phase) {
        float[] probe = new float[PROBE_SAMPLES];
        for (int i = 0; i < PROBE_SAMPLES; i++) {
            probe[i] = (float) StrictMath.sin(2 * Math.PI * hertz * i / Block.FAST_HZ + phase);
        }
        return probe;
    }

    private void measure(int row) {
        float[] piece = new float[PROBE_SAMPLES];
        float[] parts = new float[PROBES.length];
        for (int from = 0; from + PROBE_SAMPLES <= rows[row].length; from += PROBE_STRIDE) {
            System.arraycopy(rows[row], from, piece, 0, PROBE_SAMPLES);
            Products.of(PROBES, PROBES.length, piece, parts);
            for (int line = 0; line < LINES_HZ.length; line++) {
                float sine = parts[2 * line], cosine = parts[2 * line + 1];
                float amplitude = 2 * (float) Math.sqrt(sine * sine + cosine * cosine) / PROBE_SAMPLES;
                microvolts[line][row] = Math.max(microvolts[line][row], amplitude);
            }
        }
    }

    private void removeStrong(Filter notch, float[] amplitudes) {
        int[] noisy = IntStream.range(0, rows.length)
                .filter(row -> amplitudes[row] > STRONG_MICROVOLTS)
                .toArray();
        if (noisy.length > 0) {
            float[][] filtered = notch.applyLent(
                    Arrays.stream(noisy).mapToObj(row -> rows[row]).toArray(float[][]::new));
            for (int i = 0; i < noisy.length; i++) {
                rows[noisy[i]] = filtered[i];
                amplitudes[noisy[i]] = 0;
            }
        }
    }

    /** The rows without strong mains. */
    float[][] rows() {
        return rows;
    }

    /** Pieces of a row without any mains, each with {@code length} samples from one of the starts. Beyond the row its ends are repeated. */
    float[][] pieces(int row, int[] starts, int length) {
        Filter notch = Filter.NONE;
        int lead = 0;
        for (int line = 0; line < LINES_HZ.length; line++) {
            if (microvolts[line][row] > LEAST_MICROVOLTS) {
                notch = lead == 0 ? NOTCHES.get(line) : BOTH_NOTCHES;
                lead = SETTLING_SAMPLES;
            }
        }
        float[][] pieces = new float[starts.length][];
        for (int piece = 0; piece < pieces.length; piece++) {
            pieces[piece] = Traces.piece(rows[row], starts[piece] - lead, lead + length);
        }
        if (lead > 0) {
            notch.applyInPlace(pieces);
            for (int piece = 0; piece < pieces.length; piece++) {
                pieces[piece] = Arrays.copyOfRange(pieces[piece], lead, lead + length);
            }
        }
        return pieces;
    }
}
