package org.nasion.simulation;

import java.util.Random;
import java.util.function.DoubleUnaryOperator;
import org.jtransforms.fft.FloatFFT_1D;
import org.nasion.signal.Rows;

/**
 * Endless Gaussian noise of a given spectrum and unit variance. One loop of several minutes is made by an inverse Fourier
 * transform; a stream then fades, tile by tile, from one random place in the loop to the next. So any tile can be had at
 * once, for two multiplications a sample.
 */
final class NoiseLoop {
    private static final double LEAST_LOOP_SECONDS = 250;

    private final float[] loop;
    private final float[] fadeIn;
    private final float[] fadeOut;

    /** The spectrum gives the amplitude at a frequency in hertz. */
    NoiseLoop(double rateHz, int tileSamples, DoubleUnaryOperator spectrum, long seed) {
        loop = new float[2 * Integer.highestOneBit((int) Math.max(LEAST_LOOP_SECONDS * rateHz, 4.0 * tileSamples))];
        Random random = new Random(seed);
        for (int bin = 1; bin < loop.length / 2; bin++) {
            double amplitude = spectrum.applyAsDouble(bin * rateHz / loop.length);
            if (amplitude > 1e-6) {
                loop[2 * bin] = (float) (amplitude * random.nextGaussian());
                loop[2 * bin + 1] = (float) (amplitude * random.nextGaussian());
            }
        }
        new FloatFFT_1D(loop.length).realInverse(loop, false);
        double power = 0;
        for (float value : loop) {
            power += value * value;
        }
        Rows.scale(loop, power > 0 ? (float) Math.sqrt(loop.length / power) : 0);
        fadeIn = new float[tileSamples];
        fadeOut = new float[tileSamples];
        for (int i = 0; i < tileSamples; i++) {
            fadeIn[i] = (float) Math.sin(Math.PI / 2 * i / tileSamples);
            fadeOut[i] = (float) Math.cos(Math.PI / 2 * i / tileSamples);
        }
    }

    /** One tile of a stream, whose size goes from the first gain to the second. */
    void fill(float[] values, long stream, long tile, float fromGain, float toGain) {
        int leaving = startOf(stream, tile) + values.length;
        int entering = startOf(stream, tile + 1);
        for (int i = 0; i < values.length; i++) {
            values[i] = fromGain * fadeOut[i] * loop[leaving + i] + toGain * fadeIn[i] * loop[entering + i];
        }
    }

    private int startOf(long stream, long tile) {
        return (int) (Noise.uniform(stream, tile) * (loop.length - 2 * fadeIn.length));
    }
}
