package org.nasion.signal;

import java.util.Arrays;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.nasion.base.scratch.Scratch;

/**
 * What {@link Periodogram} gives, for hundreds of stretches at once. Each stretch is a lane: an array holds one sample of
 * every stretch, so each step of the transform is a plain loop that the JIT vectorises. A library's transform takes the
 * stretches one by one, at four times the cost. One thread at a time.
 */
final class Periodograms {
    private static final Map<Integer, Tables> TABLES = new ConcurrentHashMap<>();

    private final int length;
    private final float[] window;
    private final float[] cosines;
    private final float[] sines;

    /** By sample, then lane. An even sample and the next are one complex number, which halves the transform. */
    private final float[][] samples;

    private final float[] mean;

    /** For stretches whose length is a power of two. */
    Periodograms(int length, int lanes) {
        this.length = length;
        Tables tables = TABLES.computeIfAbsent(length, Tables::new);
        window = tables.window;
        cosines = tables.cosines;
        sines = tables.sines;
        samples = Scratch.dirtyRows(length, lanes);
        mean = Scratch.floats(lanes);
    }

    private static final class Tables {
        final float[] window;
        final float[] cosines;
        final float[] sines;

        Tables(int length) {
            window = Periodogram.window(length);
            cosines = new float[length / 2];
            sines = new float[length / 2];
            for (int step = 0; step < cosines.length; step++) {
                cosines[step] = (float) StrictMath.cos(2 * Math.PI * step / length);
                sines[step] = (float) StrictMath.sin(2 * Math.PI * step / length);
            }
        }
    }

    /** Fills {@code power[row][stretch][bin]} for the half-overlapping stretches of some rows. Each half takes a lane. */
    void compute(float[][] rows, float[][][] power) {
        int halves = power[0].length + 1;
        int hop = length / 2;
        for (int sample = 0; sample < hop; sample += 4) {
            for (int row = 0; row < rows.length; row++) {
                spread(rows[row], sample, row * halves, halves);
            }
        }
        for (int sample = 0; sample < hop; sample++) {
            System.arraycopy(samples[sample], 1, samples[hop + sample], 0, mean.length - 1);
        }
        taper();
        transform(0, length);
        float[][] bins = new float[power[0][0].length][];
        unfold(bins);
        for (int row = 0; row < rows.length; row++) {
            for (int bin = 0; bin < bins.length; bin += 4) {
                gather(bins, bin, row * halves, power[row]);
            }
        }
    }

    private void spread(float[] row, int sample, int firstLane, int halves) {
        float[] p = samples[sample], q = samples[sample + 1], r = samples[sample + 2], s = samples[sample + 3];
        for (int lane = firstLane, at = sample; lane < firstLane + halves; lane++, at += length / 2) {
            p[lane] = row[at];
            q[lane] = row[at + 1];
            r[lane] = row[at + 2];
            s[lane] = row[at + 3];
        }
    }

    private static void gather(float[][] bins, int bin, int firstLane, float[][] stretches) {
        float[] p = bins[bin], q = bins[bin + 1], r = bins[bin + 2], s = bins[bin + 3];
        for (int stretch = 0; stretch < stretches.length; stretch++) {
            float[] power = stretches[stretch];
            power[bin] = p[firstLane + stretch];
            power[bin + 1] = q[firstLane + stretch];
            power[bin + 2] = r[firstLane + stretch];
            power[bin + 3] = s[firstLane + stretch];
        }
    }

    private void taper() {
        float[] shares = new float[length];
        Arrays.fill(shares, 1f / length);
        Rows.mix(mean, samples, shares);
        for (int sample = 0; sample < length; sample++) {
            taper(samples[sample], mean, window[sample]);
        }
    }

    private static void taper(float[] lanes, float[] mean, float weight) {
        for (int i = 0; i < lanes.length; i++) {
            lanes[i] = (lanes[i] - mean[i]) * weight;
        }
    }

    /** Decimation in frequency, which leaves the bins in bit-reversed order. Depth first, to use what is still cached. */
    private void transform(int first, int count) {
        int half = count / 2;
        for (int at = first; at < first + half; at += 2) {
            int step = (at - first) * (length / count);
            butterfly(samples[at], samples[at + 1], samples[at + half], samples[at + half + 1], step);
        }
        if (half > 2) {
            transform(first, half);
            transform(first + half, half);
        }
    }

    private void butterfly(float[] real, float[] imaginary, float[] otherReal, float[] otherImaginary, int step) {
        float cosine = cosines[step], sine = sines[step];
        for (int i = 0; i < real.length; i++) {
            float a = real[i], b = imaginary[i], c = otherReal[i], d = otherImaginary[i];
            real[i] = a + c;
            imaginary[i] = b + d;
            otherReal[i] = (a - c) * cosine + (b - d) * sine;
            otherImaginary[i] = (b - d) * cosine - (a - c) * sine;
        }
    }

    /** Parts the even samples' spectrum from the odd ones', and joins them into the powers of a bin and of its mirror. */
    private void unfold(float[][] bins) {
        int points = length / 2;
        for (int bin = 0; bin <= points / 2 && bin < bins.length; bin++) {
            int own = placeOf(bin), mirror = placeOf((points - bin) % points);
            float[] a = samples[own], b = samples[own + 1];
            float[] c = own == mirror ? a.clone() : samples[mirror],
                    d = own == mirror ? b.clone() : samples[mirror + 1];
            part(a, b, c, d);
            turn(c, d, cosines[bin], sines[bin]);
            join(a, b, c, d);
            bins[bin] = a;
            if (points - bin < bins.length) {
                bins[points - bin] = c;
            }
        }
        Rows.scale(bins[0], 0.5f);
    }

    private int placeOf(int bin) {
        return 2 * (Integer.reverse(bin) >>> Integer.numberOfLeadingZeros(length / 2 - 1));
    }

    private static void part(float[] a, float[] b, float[] c, float[] d) {
        for (int i = 0; i < a.length; i++) {
            float real = a[i], imaginary = b[i], mirrorReal = c[i], mirrorImaginary = d[i];
            a[i] = 0.5f * (real + mirrorReal);
            b[i] = 0.5f * (imaginary - mirrorImaginary);
            c[i] = 0.5f * (imaginary + mirrorImaginary);
            d[i] = 0.5f * (mirrorReal - real);
        }
    }

    private static void turn(float[] c, float[] d, float cosine, float sine) {
        for (int i = 0; i < c.length; i++) {
            float real = c[i], imaginary = d[i];
            c[i] = real * cosine + imaginary * sine;
            d[i] = imaginary * cosine - real * sine;
        }
    }

    private static void join(float[] a, float[] b, float[] c, float[] d) {
        for (int i = 0; i < a.length; i++) {
            float p = a[i] + c[i], q = b[i] + d[i], r = a[i] - c[i], s = b[i] - d[i];
            a[i] = p * p + q * q;
            c[i] = r * r + s * s;
        }
    }
}
