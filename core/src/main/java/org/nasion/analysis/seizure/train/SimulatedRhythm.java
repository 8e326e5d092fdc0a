package org.nasion.analysis.seizure.train;

import java.util.List;
import java.util.Random;
import org.nasion.recording.Span;
import org.nasion.simulation.Event;
import org.nasion.simulation.Field;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.Waveform;

/**
 * A rhythm to lay over calm EEG: a seizure when its frequency moves, a look-alike when it does not.
 *
 * @param size its peak, in standard deviations of the background where its field is strongest
 */
record SimulatedRhythm(Span span, double firstHz, double lastHz, double size, Field field) {
    Event on(Simulation simulation, Random random) {
        double seconds = span.durationSeconds();
        String focus = simulation.background().placesIn(field).get(0);
        double microvolts =
                size * simulation.background().deviationMicrovolts(focus) / Math.max(1e-3, Math.abs(field.at(focus)));
        Waveform wander = smoothNoise(0.15 * firstHz, random).times(random.nextDouble(0.02, 0.22));
        Waveform waxing = smoothNoise(random.nextDouble(0.4, 1.5), random).times(random.nextDouble(0.03, 0.35));
        double harmonic = random.nextBoolean() ? 0 : random.nextDouble(0.5);
        double firstSize = random.nextDouble(0.4, 1);
        double bend = random.nextDouble(0.6, 1.3);
        return Event.of(span, List.of(), field, time -> {
            double done = Math.max(0, time / seconds);
            double cycles = time * (firstHz + (lastHz - firstHz) * Math.pow(done, bend) / (bend + 1));
            double angle = 2 * Math.PI * (cycles + wander.at(time));
            double envelope = Math.min(1, 2 * Math.min(time, seconds - time)) * Math.min(1, firstSize + done);
            return microvolts
                    * envelope
                    * Math.max(0.1, 1 + waxing.at(time))
                    * (Math.sin(angle) + harmonic * Math.sin(2 * angle));
        });
    }

    /** With a standard deviation of 1, and most of its power below the frequency. */
    private static Waveform smoothNoise(double hertz, Random random) {
        double[] rates = random.doubles(4, 0.1 * hertz, hertz).toArray();
        double[] phases = random.doubles(4).toArray();
        return time -> {
            double sum = 0;
            for (int i = 0; i < rates.length; i++) {
                sum += Math.sin(2 * Math.PI * (phases[i] + rates[i] * time));
            }
            return sum / Math.sqrt(2);
        };
    }
}
