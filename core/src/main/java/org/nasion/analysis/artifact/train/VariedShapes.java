package org.nasion.analysis.artifact.train;

import java.util.List;
import java.util.Random;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.simulation.Event;
import org.nasion.simulation.Field;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.Waveform;

/** Shapes and fields beyond the simulator's own, so that the networks learn the kinds and not one formula for each. */
final class VariedShapes {
    private static final double EVERY_SECONDS = 6;
    private static final int TONES = 24;

    private final Simulation simulation;
    private final Random random;

    private VariedShapes(Simulation simulation, Random random) {
        this.simulation = simulation;
        this.random = random;
    }

    static void artifacts(Simulation simulation, double seconds, Random random) {
        VariedShapes shapes = new VariedShapes(simulation, random);
        for (int turn = 0; (turn + 1) * EVERY_SECONDS < seconds; turn++) {
            double onset = turn * EVERY_SECONDS + random.nextDouble(1, 2);
            switch (turn % 9) {
                case 0 -> shapes.blink(onset);
                case 4 -> shapes.blinks(onset);
                case 1, 5 -> shapes.pop(onset);
                case 2, 6 -> shapes.burst(onset);
                case 3, 7 -> shapes.twitch(onset);
                default -> shapes.tug(onset);
            }
        }
    }

    /** K-complexes and runs of delta, which are large, slow and often frontal. They keep clear of what is there. */
    static void slowWaves(Simulation simulation, double seconds, Random random) {
        VariedShapes shapes = new VariedShapes(simulation, random);
        List<Span> taken = Finding.covered(simulation.truth());
        for (int turn = 0; (turn + 1) * 2 * EVERY_SECONDS < seconds; turn++) {
            double onset = turn * 2 * EVERY_SECONDS + random.nextDouble(1, 2);
            if (Spans.microsWithin(taken, Span.ofSeconds(onset, EVERY_SECONDS)) == 0) {
                shapes.delta(onset, turn % 2 == 0 ? 1 : random.nextInt(2, 7));
            }
        }
    }

    private void blink(double onset) {
        double seconds = random.nextDouble(0.22, 0.65);
        double skew = random.nextDouble(0.6, 1), power = random.nextDouble(1, 3), size = random.nextDouble(60, 300);
        Field field = Field.fallOff("Fpz", random.nextDouble(0.45, 0.85));
        add(
                ArtifactKind.EYE,
                onset,
                seconds,
                field,
                t -> size * Math.pow(bell(Math.pow(Math.max(0, t) / seconds, skew)), power));
    }

    /** Blinks one after another: a flutter, or slow deliberate ones with the lids held shut for a moment. */
    private void blinks(double onset) {
        boolean held = random.nextBoolean();
        double seconds = held ? random.nextDouble(0.35, 0.75) : random.nextDouble(0.22, 0.45);
        double period = seconds + (held ? random.nextDouble(0.2, 0.7) : random.nextDouble(0, 0.4));
        double size = random.nextDouble(70, 450), skew = random.nextDouble(0.6, 1);
        Field field = Field.fallOff("Fpz", random.nextDouble(0.45, 0.8));
        for (double start = onset; start + seconds < onset + 4; start += period * random.nextDouble(0.95, 1.3)) {
            double own = size * random.nextDouble(0.7, 1.2);
            add(ArtifactKind.EYE, start, seconds, field, t -> {
                double height = Math.pow(bell(Math.pow(Math.max(0, t) / seconds, skew)), 2);
                return own * (held ? Math.tanh(2 * height) : height);
            });
        }
    }

    private void pop(double onset) {
        double decay = 0.025 * Math.pow(24, random.nextDouble());
        double size = (random.nextBoolean() ? 1 : -1) * random.nextDouble(60, 400);
        double rise = random.nextBoolean() ? 1e-4 : random.nextDouble(0.002, 0.008);
        double seconds = Math.min(2, random.nextDouble(3, 5) * decay);
        add(
                ArtifactKind.ELECTRODE,
                onset,
                seconds,
                Field.only(anyPlace()),
                t -> size * (1 - Math.exp(-t / rise)) * Math.exp(-t / decay));
    }

    /** One motor unit pool seen by several electrodes at once, at times with the slow wave of the moving skin. */
    private void burst(double onset) {
        double seconds = random.nextDouble(0.3, 2), size = random.nextDouble(12, 70) * Math.sqrt(2.0 / TONES);
        double[] hertz = random.doubles(TONES, random.nextDouble(15, 30), random.nextDouble(45, 110))
                .toArray();
        double[] phases = random.doubles(TONES, 0, 2 * Math.PI).toArray();
        double power = random.nextDouble(0.2, 2);
        double sway = random.nextBoolean() ? 0 : random.nextDouble(-12, 12);
        Waveform noise = t -> {
            double sum = 0;
            for (int tone = 0; tone < TONES; tone++) {
                sum += Math.sin(2 * Math.PI * hertz[tone] * t + phases[tone]);
            }
            return size * (sum + sway * Math.sin(2 * Math.PI * t / seconds)) * Math.pow(bell(t / seconds), power);
        };
        add(ArtifactKind.MUSCLE, onset, seconds, Field.fallOff(anyPlace(), random.nextDouble(0.2, 1)), noise);
    }

    /** A burst that starts at once and dies away, made of single motor unit potentials. A blink often comes with it. */
    private void twitch(double onset) {
        double seconds = random.nextDouble(0.3, 1.5),
                size = random.nextDouble(25, 200),
                width = random.nextDouble(0.002, 0.0045);
        double[] firings = random.doubles((int) (seconds * random.nextDouble(40, 150)), 0, seconds)
                .toArray();
        double[] heights = random.doubles(firings.length, -1, 1).toArray();
        Waveform units = t -> {
            double sum = 0;
            for (int unit = 0; unit < firings.length; unit++) {
                double lag = (t - firings[unit]) / width;
                sum += Math.abs(lag) < 4 ? heights[unit] * lag * Math.exp(-lag * lag / 2) : 0;
            }
            return size * sum * Math.exp(-1.5 * t / seconds);
        };
        add(ArtifactKind.MUSCLE, onset, seconds, Field.fallOff(anyPlace(), random.nextDouble(0.2, 1.2)), units);
        if (random.nextDouble() < 0.4) {
            blink(onset + random.nextDouble(-0.3, 0.3));
        }
    }

    /** A pull on a few leads, far larger than any EEG. */
    private void tug(double onset) {
        double seconds = random.nextDouble(0.4, 2),
                hertz = random.nextDouble(0.3, 3),
                phase = random.nextDouble(2 * Math.PI);
        double size = 500 * Math.pow(8, random.nextDouble());
        Field field = Field.fallOff(anyPlace(), random.nextDouble(0.15, 0.7))
                .plus(Field.only(anyPlace()), random.nextDouble(-1, 1));
        add(
                ArtifactKind.MOVEMENT,
                onset,
                seconds,
                field,
                t -> size * Math.sin(2 * Math.PI * hertz * t + phase) * Math.sqrt(bell(t / seconds)));
    }

    private void delta(double onset, int cycles) {
        double hertz = cycles == 1 ? random.nextDouble(0.8, 2) : random.nextDouble(1.2, 3.2);
        double seconds = cycles / hertz, size = random.nextDouble(50, 220);
        String centre = List.of("Fz", "Fz", "FCz", "AFz", "Cz", anyPlace()).get(random.nextInt(6));
        Field field = Field.fallOff(centre, random.nextDouble(0.7, 1.5));
        Span span = Span.ofSeconds(onset, seconds);
        simulation.add(Event.of(
                span,
                List.of(new Finding(MarkKind.NOTE, "delta", span, List.of())),
                field,
                t -> -size * Math.sin(2 * Math.PI * hertz * t) * Math.sqrt(bell(t / seconds))));
    }

    static double bell(double share) {
        return share <= 0 || share >= 1 ? 0 : Math.sin(Math.PI * share);
    }

    private String anyPlace() {
        List<String> places = simulation.background().places();
        return places.get(random.nextInt(places.size()));
    }

    private void add(ArtifactKind kind, double onset, double seconds, Field field, Waveform microvolts) {
        Span span = Span.ofSeconds(onset, seconds);
        simulation.add(Event.of(
                span, List.of(kind.finding(span, simulation.background().placesIn(field))), field, microvolts));
    }
}
