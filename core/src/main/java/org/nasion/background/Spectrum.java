package org.nasion.background;

import java.util.List;
import org.nasion.signal.Rows;

/** Power in µV² from 0 to 32 Hz, in the bins of one epoch's length. */
final class Spectrum {
    static final int BINS = 32 * Epoch.SECONDS + 1;
    static final double BIN_HZ = 1.0 / Epoch.SECONDS;

    /** Keeps ratios and logarithms of a flat line finite. */
    private static final double TINY = 1e-9;

    private final float[] power;

    Spectrum(float[] power) {
        this.power = power;
    }

    static Spectrum mean(List<Spectrum> all) {
        float[] mean = new float[BINS];
        all.forEach(one -> Rows.addScaled(mean, one.power, 1f / all.size()));
        return new Spectrum(mean);
    }

    static int bin(double frequencyHz) {
        return (int) Math.round(frequencyHz / BIN_HZ);
    }

    double at(int bin) {
        return bin >= 0 && bin < BINS ? power[bin] + TINY : TINY;
    }

    /** The mean of a bin and its neighbours, over which the window spreads a pure tone. */
    double around(int bin) {
        return (at(bin - 1) + at(bin) + at(bin + 1)) / 3;
    }

    /** How many times a narrow peak stands above the bins 1 Hz to either side. */
    double sharpness(int bin) {
        return around(bin) / ((around(bin - Epoch.SECONDS) + around(bin + Epoch.SECONDS)) / 2);
    }

    double band(double fromHz, double toHz) {
        double sum = 0;
        for (int bin = bin(fromHz); bin <= bin(toHz); bin++) {
            sum += at(bin);
        }
        return sum;
    }

    /** Delta and theta, above the drift of sweat and of the eyes. */
    double slow() {
        return band(1.5, 7.25);
    }

    double delta() {
        return band(1.5, 3.75);
    }

    double slowToFast() {
        return slow() / band(8, 25);
    }

    double centroidHz(int bin, int reach) {
        double moment = 0;
        double sum = 0;
        for (int near = bin - reach; near <= bin + reach; near++) {
            moment += near * at(near);
            sum += at(near);
        }
        return BIN_HZ * moment / sum;
    }

    /** Lowers the bins of a tone and of its harmonics to the line between their flanks. */
    void bridge(double toneHz) {
        for (int harmonic = 1; harmonic * toneHz < 30; harmonic++) {
            int from = (int) Math.floor(harmonic * toneHz / BIN_HZ) - 2;
            int to = from + 5;
            for (int bin = from + 1; bin < to; bin++) {
                power[bin] = (float) Math.min(power[bin], at(from) + (at(to) - at(from)) * (bin - from) / (to - from));
            }
        }
    }
}
