package org.nasion.signal;

import java.util.Arrays;
import org.nasion.base.scratch.Scratch;

/** Band-limited interpolation with a Blackman-windowed sinc. An output depends only on its position, never on the window read. */
public final class Resampler {
    private static final int PHASES = 512;
    private static final int LOBES = 8;

    /** The fewest and the most outputs in a lane, and the fewest lanes that pay. */
    private static final int SHORTEST_RUN = 32, LONGEST_RUN = 256, FEWEST_LANES = 32;

    private final double step;
    private final int reach;
    private final float[][] kernels;

    public Resampler(double fromHz, double toHz) {
        step = fromHz / toHz;
        double stretch = Math.max(1, step);
        reach = 2 * (int) Math.ceil(LOBES * stretch / 2);
        kernels = new float[(int) Math.ceil(PHASES / stretch) + 1][2 * reach];
        for (int phase = 0; phase < kernels.length; phase++) {
            float[] kernel = kernels[phase];
            double sum = 0;
            for (int tap = 0; tap < kernel.length; tap++) {
                double distance = tap - (reach - 1) - phase / (kernels.length - 1.0);
                double angle = Math.PI * distance / stretch;
                double window = 0.42
                        + 0.5 * Math.cos(Math.PI * distance / reach)
                        + 0.08 * Math.cos(2 * Math.PI * distance / reach);
                kernel[tap] = (float) (window * (angle == 0 ? 1 : Math.sin(angle) / angle));
                sum += kernel[tap];
            }
            for (int tap = 0; tap < kernel.length; tap++) {
                kernel[tap] /= (float) sum;
            }
        }
    }

    /** The first input sample that an output needs; it may be negative. */
    public long firstInput(long output) {
        return (long) Math.floor((double) output * step) - reach + 1;
    }

    /** The number after the last input sample that an output needs. */
    public long endInput(long output) {
        return firstInput(output) + 2L * reach;
    }

    /** A whole signal at the new rate. */
    public float[] apply(float[] input) {
        float[] output = new float[(int) Math.round(input.length / step)];
        apply(input, 0, 0, output, 0, output.length);
        return output;
    }

    /**
     * Fills part of the output. Beyond the input its edge values are repeated.
     *
     * @param firstInput the sample number of {@code input[0]}
     * @param firstOutput the sample number, at the new rate, of {@code output[offset]}
     */
    public void apply(float[] input, long firstInput, long firstOutput, float[] output, int offset, int count) {
        int run = SHORTEST_RUN;
        while (run <= LONGEST_RUN && run * step != Math.rint(run * step)) {
            run *= 2;
        }
        int edge = (int) (reach / step) + 2;
        int lanes = (count - 2 * edge) / run;
        int done = 0;
        if (run <= LONGEST_RUN
                && run * step >= 4
                && lanes >= FEWEST_LANES
                && firstInput(firstOutput + edge) >= firstInput
                && endInput(firstOutput + count - edge) <= firstInput + input.length) {
            int outputs = run;
            oneByOne(input, firstInput, firstOutput, output, offset, edge);
            Scratch.scope(
                    () -> sideBySide(input, firstInput, firstOutput + edge, output, offset + edge, outputs, lanes));
            done = edge + lanes * run;
        }
        oneByOne(input, firstInput, firstOutput + done, output, offset + done, count - done);
    }

    private void oneByOne(float[] input, long firstInput, long firstOutput, float[] output, int offset, int count) {
        for (int i = 0; i < count; i++) {
            float[] kernel = kernelOf(firstOutput + i);
            int from = (int) ((long) ((double) (firstOutput + i) * step) - firstInput) - reach + 1;
            output[offset + i] = from >= 0 && from + kernel.length <= input.length
                    ? inside(input, from, kernel)
                    : atEdge(input, from, kernel);
        }
    }

    private float[] kernelOf(long output) {
        double position = (double) output * step;
        return kernels[(int) ((position - (double) (long) position) * (kernels.length - 1) + 0.5)];
    }

    /** The very sums of {@link #inside}, for runs of outputs that each span a whole number of inputs and so share kernels. */
    private void sideBySide(
            float[] input, long firstInput, long firstOutput, float[] output, int offset, int run, int lanes) {
        int stride = (int) (run * step);
        float[][] table = Scratch.dirtyRows(stride + 2 * reach, lanes);
        float[][] parts = Scratch.dirtyRows(4, lanes);
        float[][] sums = Scratch.dirtyRows(4, lanes);
        Folding.fold(input, (int) (firstInput(firstOutput) - firstInput), stride, table);
        for (int i = 0; i < run; i++) {
            float[] kernel = kernelOf(firstOutput + i);
            int from = (int) (firstInput(firstOutput + i) - firstInput(firstOutput));
            for (int part = 0; part < 4; part++) {
                Arrays.fill(parts[part], 0);
                int tap = part;
                for (; tap + 12 < kernel.length; tap += 16) {
                    Rows.addInTurn(parts[part], table, from + tap, kernel, tap, 4);
                }
                for (; tap < kernel.length; tap += 4) {
                    Rows.addScaled(parts[part], table[from + tap], kernel[tap]);
                }
            }
            join(sums[i % 4], parts[0], parts[1], parts[2], parts[3]);
            if (i % 4 == 3) {
                Folding.unfold(sums, output, offset + i - 3, run, offset + lanes * run);
            }
        }
    }

    private static void join(float[] sum, float[] a, float[] b, float[] c, float[] d) {
        for (int i = 0; i < sum.length; i++) {
            sum[i] = (a[i] + b[i]) + (c[i] + d[i]);
        }
    }

    private static float inside(float[] input, int from, float[] kernel) {
        float a = 0, b = 0, c = 0, d = 0;
        for (int tap = 0; tap < kernel.length - 3; tap += 4) {
            a += kernel[tap] * input[from + tap];
            b += kernel[tap + 1] * input[from + tap + 1];
            c += kernel[tap + 2] * input[from + tap + 2];
            d += kernel[tap + 3] * input[from + tap + 3];
        }
        return (a + b) + (c + d);
    }

    private static float atEdge(float[] input, int from, float[] kernel) {
        float sum = 0;
        for (int tap = 0; tap < kernel.length; tap++) {
            sum += kernel[tap] * input[Math.max(0, Math.min(input.length - 1, from + tap))];
        }
        return sum;
    }
}
