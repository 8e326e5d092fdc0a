package org.nasion.analysis.spike.trace;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.signal.Block;
import org.nasion.signal.Filter;
import org.nasion.signal.Rows;

/**
 * Takes the mains out of the channels that have it, where it would pass for muscle. The smoothing removes all but strong mains by
 * itself, so the 256 Hz rows are notched only around the peaks.
 */
final class Mains {
    private static final double LEAST_MICROVOLTS = 6;
    private static final double STRONG_MICROVOLTS = 100;

    /** In this time a notch takes the mains down to a four-hundredth. Strong mains gets twice as long. */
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
    private final float[][] references;

    /** By line and row: the greatest amplitude. */
    private final float[][] microvolts;

    /** Each channel is a row at 256 Hz less its reference, unless that is empty. */
    Mains(float[][] rows, float[][] references) {
        this.rows = rows;
        this.references = references;
        microvolts = new float[LINES_HZ.length][rows.length];
        for (int row = 0; row < rows.length; row++) {
            measure(row);
        }
    }

    private static float[] probe(double hertz, double phase) {
        float[] probe = new float[PROBE_SAMPLES];
        for (int i = 0; i < PROBE_SAMPLES; i++) {
            probe[i] = (float) StrictMath.sin(2 * Math.PI * hertz * i / Block.FAST_HZ + phase);
        }
        return probe;
    }

    private float[] copy(int row, int from, float[] piece, float[] spare) {
        Traces.copy(rows[row], from, piece);
        if (references[row].length > 0) {
            Rows.addScaled(piece, Traces.copy(references[row], from, spare), -1);
        }
        return piece;
    }

    private void measure(int row) {
        float[] piece = new float[PROBE_SAMPLES];
        float[] spare = new float[PROBE_SAMPLES];
        float[] parts = new float[PROBES.length];
        for (int from = 0; from + PROBE_SAMPLES <= rows[row].length; from += PROBE_STRIDE) {
            copy(row, from, piece, spare);
            Products.of(PROBES, PROBES.length, piece, parts);
            for (int line = 0; line < LINES_HZ.length; line++) {
                float sine = parts[2 * line], cosine = parts[2 * line + 1];
                float amplitude = 2 * (float) Math.sqrt(sine * sine + cosine * cosine) / PROBE_SAMPLES;
                microvolts[line][row] = Math.max(microvolts[line][row], amplitude);
            }
        }
    }

    /** Notches those of the same channels, smoothed, in which some mains would be left. */
    void removeStrongFrom(float[][] smoothed) {
        for (int line = 0; line < LINES_HZ.length; line++) {
            float[] amplitudes = microvolts[line];
            Filter.notch(LINES_HZ[line], WIDTH_HZ, Traces.RATE_HZ)
                    .applyInPlace(IntStream.range(0, smoothed.length)
                            .filter(row -> amplitudes[row] > STRONG_MICROVOLTS)
                            .mapToObj(row -> smoothed[row])
                            .toArray(float[][]::new));
        }
    }

    /** Pieces of a row without any mains, each with {@code length} samples from one of the starts. Beyond the row its ends are repeated. */
    float[][] pieces(int row, int[] starts, int length) {
        Filter notch = Filter.NONE;
        int lead = 0;
        for (int line = 0; line < LINES_HZ.length; line++) {
            if (microvolts[line][row] > LEAST_MICROVOLTS) {
                notch = lead == 0 ? NOTCHES.get(line) : BOTH_NOTCHES;
                lead = Math.max(lead, (microvolts[line][row] > STRONG_MICROVOLTS ? 2 : 1) * SETTLING_SAMPLES);
            }
        }
        float[][] pieces = new float[starts.length][];
        float[] spare = new float[lead + length];
        for (int piece = 0; piece < pieces.length; piece++) {
            pieces[piece] = copy(row, starts[piece] - lead, new float[spare.length], spare);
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
