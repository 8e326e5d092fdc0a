package org.nasion.simulation;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.trait.Term;
import org.nasion.recording.Annotation;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;

/** When the demo's patient sleeps and opens the eyes, and the waves that go with sleep and with the left temporal focus. */
final class DemoStates {
    /** A shorter demo stays awake and has only its events. */
    private static final double SHORTEST_SECONDS = 6 * 60;

    private static final double EPOCH_SECONDS = 30;
    private static final double NAP_SECONDS = 180;
    private static final double RAMP_SECONDS = 8;
    private static final Span EYES_OPEN = Span.ofSeconds(24, 20);

    private final double seconds;
    private final long seed;
    private final List<Span> seizures;
    private final List<Span> sleeps;

    DemoStates(double seconds, List<Finding> truth, long seed) {
        this.seconds = seconds;
        this.seed = seed;
        seizures = Finding.covered(truth.stream()
                .filter(finding -> finding.kind() == MarkKind.SEIZURE)
                .toList());
        List<Span> wanted = new ArrayList<>();
        if (seconds >= SHORTEST_SECONDS) {
            calm(90, Math.min(seconds, 600) - EPOCH_SECONDS).stream()
                    .max(Comparator.comparingLong(Span::durationMicros))
                    .ifPresent(span -> wanted.add(new Span(
                            Math.max(span.startMicros(), span.endMicros() - Times.micros(NAP_SECONDS)),
                            span.endMicros())));
        }
        for (double start = Course.CYCLE_SECONDS / 2; start < seconds; start += Course.CYCLE_SECONDS) {
            wanted.addAll(calm(start, Math.min(seconds, start + Course.CYCLE_SECONDS / 3)));
        }
        sleeps = List.copyOf(wanted);
    }

    /** The whole epochs between the times that keep clear of the seizures. */
    private List<Span> calm(double fromSeconds, double toSeconds) {
        return Spans.minus(
                        List.of(Span.ofSeconds(fromSeconds, toSeconds - fromSeconds)),
                        seizures.stream()
                                .map(seizure -> seizure.widened(Times.micros(EPOCH_SECONDS)))
                                .toList())
                .stream()
                .flatMap(span -> {
                    double start = EPOCH_SECONDS * Math.ceil(span.startSeconds() / EPOCH_SECONDS);
                    double end = EPOCH_SECONDS * Math.floor(span.endSeconds() / EPOCH_SECONDS);
                    return end > start ? Stream.of(Span.ofSeconds(start, end - start)) : Stream.empty();
                })
                .toList();
    }

    double awakeSeconds() {
        return seconds - Spans.seconds(sleeps);
    }

    Course course() {
        List<Span> open = seconds >= SHORTEST_SECONDS ? List.of(EYES_OPEN) : List.of();
        Waveform asleep = during(sleeps, RAMP_SECONDS);
        Waveform looking = t -> open.stream().anyMatch(span -> span.contains(Times.micros(t))) ? 1 : 0;
        return new Course(
                "demo" + sleeps + seizures,
                asleep.times(0.7),
                t -> (1 - 0.92 * asleep.at(t)) * (1 - 0.75 * looking.at(t)),
                t -> 1 - 0.8 * asleep.at(t),
                seizures,
                open.stream()
                        .flatMap(span -> Stream.of(
                                new Annotation(Span.ofSeconds(span.startSeconds(), 0), "Eyes open"),
                                new Annotation(Span.ofSeconds(span.endSeconds(), 0), "Eyes closed")))
                        .toList());
    }

    private static Waveform during(List<Span> spans, double rampSeconds) {
        return t -> spans.stream()
                .filter(span -> span.contains(Times.micros(t)))
                .mapToDouble(span ->
                        Waves.plateau(span.durationSeconds(), rampSeconds).at(t - span.startSeconds()))
                .sum();
    }

    /** Theta, spindles, K-complexes, vertex waves and the focus's discharges, which sleep brings out. Nothing else is scattered there. */
    void addSleep(Simulation simulation, Recipe discharge) {
        Recipe spindle = EventKind.SPINDLE
                .recipe()
                .at("Cz")
                .hertz(12.5, 14)
                .seconds(1.2, 2)
                .size(4.5, 6)
                .spreadRadians(1, 1.2);
        Recipe vertexWave = EventKind.VERTEX_WAVE.recipe().size(5, 7);
        int turn = 0;
        for (Span sleep : sleeps) {
            simulation.add(Event.of(
                    sleep,
                    List.of(new Finding(MarkKind.SLEEP_STAGE, "N2", sleep, List.of())),
                    Field.fallOff("Cz", 1),
                    irregular(seed, 3, 5.5)
                            .times(Waves.plateau(sleep.durationSeconds(), RAMP_SECONDS))
                            .times(20)));
            for (double t = sleep.startSeconds() + 3; t + 8 < sleep.endSeconds(); t += 6, turn++) {
                double onset = t + 1.5 * Noise.uniform(seed, turn);
                simulation.add(spindle, onset);
                if (turn % 2 == 1) {
                    simulation.add(discharge, onset + 3);
                } else if (turn % 4 == 2) {
                    simulation.add(kComplex(onset - 1));
                } else if (turn % 8 == 0) {
                    simulation.add(vertexWave, onset + 3);
                }
            }
        }
    }

    private static Waveform irregular(long seed, double slowerHz, double fasterHz) {
        return Waves.narrowNoise(slowerHz, 3, seed).plus(Waves.narrowNoise(fasterHz, 4, seed + 2));
    }

    private static Event kComplex(double onsetSeconds) {
        Span span = Span.ofSeconds(onsetSeconds, 1.2);
        return Event.of(
                span,
                List.of(new Finding(MarkKind.NOTE, Term.K_COMPLEX.subtype(), span, List.of("Fz", "Cz"))),
                Field.fallOff("FCz", 1),
                Waves.hump(0.22, 0.25)
                        .times(-90)
                        .plus(Waves.hump(0.3, 0.6).times(55).delayed(0.3)));
    }

    /** Irregular left temporal delta, for about a quarter of the waking time after the first page. */
    void addSlowing(Simulation simulation) {
        Field field = Field.fallOff("FT7", 0.65);
        List<String> places = simulation.background().placesIn(field);
        List<Span> taken = Span.union(Stream.concat(sleeps.stream(), seizures.stream())
                .map(span -> span.widened(10 * Times.SECOND))
                .toList());
        for (int turn = 0; seconds >= SHORTEST_SECONDS && places.contains("T7") && 80 + 20 * turn < seconds; turn++) {
            Span span = Span.ofSeconds(
                    50 + 20 * turn + 8 * Noise.uniform(seed + 1, turn), 5 + 3 * Noise.uniform(seed + 2, turn));
            if (Spans.microsWithin(taken, span) == 0) {
                simulation.add(Event.of(
                        span,
                        List.of(new Finding(MarkKind.NOTE, Term.FOCAL_SLOWING.subtype(), span, places)),
                        field,
                        irregular(Noise.hash(seed, turn), 1.7, 3.9)
                                .times(Waves.plateau(span.durationSeconds(), 1))
                                .times(28)));
            }
        }
    }
}
