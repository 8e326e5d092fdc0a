package org.nasion.simulation;

import java.util.ArrayList;
import java.util.List;
import org.nasion.recording.Electrode;

/** The generators of the ongoing EEG: a 1/f background, the posterior alpha rhythm, frontal beta, and sleep's slow waves. */
final class Cortex {
    /** A noise whose standard deviation in microvolts follows a slow function of time. */
    record Generator(NoiseLoop noise, Field field, Waveform microvolts) {}

    private Cortex() {}

    static List<Generator> generators(List<String> places, double rateHz, int tileSamples, long seed, Course course) {
        double alphaHz = 9.2 + 1.6 * Noise.uniform(seed, 0);
        NoiseLoop broad = new NoiseLoop(rateHz, tileSamples, Cortex::oneOverF, Noise.hash(seed, 1));
        NoiseLoop alpha = new NoiseLoop(
                rateHz,
                tileSamples,
                hz -> bell(hz, alphaHz, 0.5) + 0.16 * bell(hz, alphaHz, 1.6) + 0.07 * bell(hz, 2 * alphaHz, 1.2),
                Noise.hash(seed, 2));
        NoiseLoop beta = new NoiseLoop(rateHz, tileSamples, hz -> bell(hz, 19, 5), Noise.hash(seed, 3));
        NoiseLoop delta = new NoiseLoop(rateHz, tileSamples, hz -> bell(hz, 1.2, 1.1), Noise.hash(seed, 4));
        NoiseLoop contact =
                new NoiseLoop(rateHz, tileSamples, hz -> oneOverF(hz) + 0.09 * bell(hz, 40, 40), Noise.hash(seed, 5));
        Waveform waxing = Waves.waxing(0.15, 0.08, seed);
        Waveform awake = t -> waxing.at(t) * course.alphaGain().at(t);

        List<Generator> generators = new ArrayList<>();
        for (Electrode electrode : Electrode.TEN_TWENTY) {
            generators.add(new Generator(broad, Field.fallOff(electrode.name(), 0.62), t -> 6));
        }
        for (String place : List.of("O1", "O2")) {
            generators.add(new Generator(alpha, Field.fallOff(place, 0.58), awake.times(9)));
        }
        generators.add(new Generator(alpha, Field.fallOff("Iz", 0.95), awake.times(12)));
        for (String place : List.of("P3", "P4")) {
            generators.add(new Generator(alpha, Field.fallOff(place, 0.7), awake.times(3)));
        }
        for (String place : List.of("F3", "F4")) {
            generators.add(new Generator(
                    beta, Field.fallOff(place, 0.65), course.fastGain().times(2.2)));
            generators.add(new Generator(
                    delta,
                    Field.fallOff(place, 1),
                    t -> 22 * course.sleepDepth().at(t)));
        }
        places.forEach(place -> generators.add(
                new Generator(contact, Field.only(place), course.fastGain().times(2.2))));
        return generators;
    }

    /** Power that falls as 1/f to the 1.4, and faster above 30 Hz, behind an amplifier's high-pass. */
    private static double oneOverF(double hertz) {
        return hertz / Math.hypot(hertz, 0.5) * Math.pow(Math.hypot(hertz, 1.2), -0.7) / Math.hypot(1, hertz / 30);
    }

    private static double bell(double hertz, double centreHz, double widthHz) {
        double distance = (hertz - centreHz) / widthHz;
        return Math.exp(-0.5 * distance * distance);
    }
}
