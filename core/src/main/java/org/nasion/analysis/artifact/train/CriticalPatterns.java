package org.nasion.analysis.artifact.train;

import java.util.List;
import java.util.Random;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.simulation.Event;
import org.nasion.simulation.Field;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.Waveform;

/** What the brain does in the critically ill: large, repetitive and often frontal, and never an artifact. */
final class CriticalPatterns {
    private static final double STRETCH_SECONDS = 16, EVERY_SECONDS = 20;

    private final Simulation simulation;
    private final Random random;

    private CriticalPatterns(Simulation simulation, Random random) {
        this.simulation = simulation;
        this.random = random;
    }

    static void fill(Simulation simulation, double seconds, Random random) {
        CriticalPatterns patterns = new CriticalPatterns(simulation, random);
        for (int turn = 0; (turn + 1) * EVERY_SECONDS <= seconds; turn++) {
            double onset = turn * EVERY_SECONDS + random.nextDouble(1, 3);
            switch (random.nextInt(5)) {
                case 0, 1, 2 -> patterns.periodicDischarges(onset);
                case 3 -> patterns.rhythmicDelta(onset);
                default -> patterns.fastRhythm(onset);
            }
        }
    }

    /** Sharp or triphasic waves, at times the first of a short burst, that reach the back of the head a little later. */
    private void periodicDischarges(double onset) {
        double period = random.nextDouble(0.4, 2), width = 0.012 * Math.pow(7, random.nextDouble());
        double size = (random.nextBoolean() ? 1 : -1) * 50 * Math.pow(12, random.nextDouble());
        double slow = random.nextDouble(0.2, 1), lag = random.nextDouble(0.06);
        Field field = field(), lagging = field();
        for (double start = onset; start < onset + STRETCH_SECONDS; start += period * random.nextDouble(0.85, 1.15)) {
            double own = size * random.nextDouble(0.7, 1.2), afterHz = random.nextDouble(3, 12);
            double after = period > 1 && random.nextDouble() < 0.3 ? 0.4 : 0;
            Waveform complex = t -> {
                double x = (t - 4 * width) / width, late = t - 5 * width;
                return own
                        * ((1 - x * x) * Math.exp(-x * x / 2)
                                - slow * Math.pow(VariedShapes.bell(late / 0.3), 2)
                                + after * VariedShapes.bell(late / 0.7) * Math.sin(2 * Math.PI * afterHz * late));
            };
            add(start, 1.2, field, complex);
            add(start + lag, 1.2, lagging, t -> -0.4 * complex.at(t));
        }
    }

    private void rhythmicDelta(double onset) {
        double hertz = random.nextDouble(0.8, 3.5),
                size = random.nextDouble(30, 200),
                skew = random.nextDouble(-0.35, 0.35);
        double waxingHz = random.nextDouble(0.1, 0.3);
        add(onset, STRETCH_SECONDS, field(), t -> {
            double angle = 2 * Math.PI * hertz * t + Math.sin(1.1 * t);
            return size
                    * (Math.sin(angle) + skew * Math.sin(2 * angle))
                    * (1 + 0.3 * Math.sin(2 * Math.PI * waxingHz * t))
                    * Math.sqrt(VariedShapes.bell(t / STRETCH_SECONDS));
        });
    }

    /** The fast start of a seizure. */
    private void fastRhythm(double onset) {
        double hertz = random.nextDouble(16, 30), size = random.nextDouble(20, 90), seconds = STRETCH_SECONDS / 2;
        add(
                onset,
                seconds,
                field(),
                t -> size
                        * Math.sin(2 * Math.PI * hertz * t * (1 - 0.15 * t / seconds))
                        * VariedShapes.bell(t / seconds));
    }

    private Field field() {
        List<String> places = simulation.background().places();
        return random.nextBoolean()
                ? Field.fallOff(List.of("Fz", "AFz", "Fpz").get(random.nextInt(3)), random.nextDouble(1, 1.7))
                : Field.fallOff(places.get(random.nextInt(places.size())), random.nextDouble(0.6, 1.2));
    }

    private void add(double onset, double seconds, Field field, Waveform microvolts) {
        Span span = Span.ofSeconds(onset, seconds);
        simulation.add(
                Event.of(span, List.of(new Finding(MarkKind.NOTE, "brain", span, List.of())), field, microvolts));
    }
}
