package org.nasion.analysis.seizure.train;

import java.util.List;
import java.util.Random;
import org.nasion.recording.Span;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Simulation;

/** The kinds of seizure that the labelled recordings hold too few of. Each is added to a simulation within a span. */
final class SimulatedSeizures {
    private SimulatedSeizures() {}

    static void spreading(Simulation simulation, Span span, Random random) {
        add(simulation, span, EventKind.SEIZURE.recipe().size(2.5, 10));
    }

    static void slow(Simulation simulation, Span span, Random random) {
        add(
                simulation,
                span,
                EventKind.SEIZURE.recipe().size(3, 8).hertz(2.6, 4).spreadRadians(0.6, 1.2));
    }

    static void absence(Simulation simulation, Span span, Random random) {
        add(
                simulation,
                span,
                EventKind.SPIKE_RUN
                        .recipe()
                        .generalised(1)
                        .hertz(2.5, 4)
                        .size(10, 30)
                        .slowWave(0.7, 1.3));
    }

    static void focal(Simulation simulation, Span span, Random random) {
        evolving(
                simulation,
                span,
                random.nextDouble(4, 11),
                random.nextDouble(3, 12),
                focus(simulation, random),
                random);
    }

    static void oneChannel(Simulation simulation, Span span, Random random) {
        evolving(
                simulation,
                span,
                random.nextDouble(4, 11),
                random.nextDouble(3, 12),
                Field.only(place(simulation, random)),
                random);
    }

    static void lowVoltage(Simulation simulation, Span span, Random random) {
        evolving(
                simulation,
                span,
                random.nextDouble(4.5, 14),
                random.nextDouble(1.3, 2.8),
                focus(simulation, random),
                random);
    }

    /** Stays above 8 Hz. */
    static void fast(Simulation simulation, Span span, Random random) {
        double high = random.nextDouble(12, 25);
        double low = Math.max(8.5, high * random.nextDouble(0.45, 0.75));
        boolean slows = random.nextDouble() < 0.8;
        simulation.add(new SimulatedRhythm(
                        span,
                        slows ? high : low,
                        slows ? low : high,
                        random.nextDouble(1.3, 6),
                        focus(simulation, random))
                .on(simulation, random));
    }

    static void add(Simulation simulation, Span span, Recipe recipe) {
        simulation.add(recipe.seconds(span.durationSeconds(), span.durationSeconds()), span.startSeconds());
    }

    static Field focus(Simulation simulation, Random random) {
        return Field.fallOff(place(simulation, random), random.nextDouble(0.4, 1.1));
    }

    private static String place(Simulation simulation, Random random) {
        List<String> places = simulation.background().places();
        return places.get(random.nextInt(places.size()));
    }

    private static void evolving(
            Simulation simulation, Span span, double highHz, double size, Field field, Random random) {
        double lowHz = Math.max(2, highHz * random.nextDouble(0.35, 0.7));
        boolean slows = random.nextDouble() < 0.8;
        simulation.add(new SimulatedRhythm(span, slows ? highHz : lowHz, slows ? lowHz : highHz, size, field)
                .on(simulation, random));
    }
}
