package org.nasion.analysis.artifact.train;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.nasion.analysis.artifact.detect.SteadyInterference;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.augment.Excerpt;

/** Simulated events on a background, for training and for the figures. */
record SimulatedEeg(String subject, Excerpt background) {
    private static final double GAP_SECONDS = 0.6;
    private static final String[] FRONTAL = {"Fp1", "Fp2", "Fp1", "Fp2", "F7", "F8", "Fz", "F3", "F4"};
    private static final Field BIFRONTAL = Field.fallOff("Fpz", 0.9);

    static SimulatedEeg synthetic(double seconds, long seed) {
        return new SimulatedEeg("simulated " + seed, Excerpt.synthetic(seconds, seed));
    }

    boolean hasInterference() {
        ScalpReader reader = new ScalpReader(background.recording(), Set.of());
        return !SteadyInterference.find(reader.read(reader.cores().get(0))).isEmpty();
    }

    LabelledEeg untouched() {
        return LabelledEeg.of(subject, background, List.of(), LabelledEeg.ALL_KINDS);
    }

    /** Artifacts of every learned kind, over wider ranges than the simulator's usual ones. */
    LabelledEeg artifacts(long seed) {
        Simulation simulation = Simulation.on(background.recording(), seed).gapSeconds(GAP_SECONDS);
        VariedShapes.artifacts(simulation, background.seconds(), new Random(seed));
        return finished(simulation
                .scatter(
                        perMinute(2),
                        EventKind.MOVEMENT.recipe().size(6, 25),
                        EventKind.MOVEMENT.recipe(),
                        EventKind.MOVEMENT.recipe(),
                        EventKind.CHEWING.recipe())
                .scatter(
                        perMinute(4),
                        EventKind.MUSCLE.recipe().size(1.2, 8).seconds(0.25, 2),
                        EventKind.MUSCLE.recipe().hertz(22, 45).seconds(0.3, 1.5))
                .scatter(perMinute(3), EventKind.EYE_MOVEMENT.recipe().size(5, 14))
                .scatter(
                        perMinute(14),
                        EventKind.BLINK.recipe().size(5, 30).seconds(0.18, 0.6),
                        EventKind.POP.recipe().size(5, 30)));
    }

    /** Activity of the brain that is large, sharp, fast or frontal enough to be mistaken for artifact. */
    LabelledEeg brainEvents(long seed) {
        Simulation simulation = Simulation.on(background.recording(), seed).gapSeconds(GAP_SECONDS);
        simulation.scatter(1, EventKind.SEIZURE.recipe().seconds(12, 25));
        VariedShapes.slowWaves(simulation, background.seconds(), new Random(seed));
        return finished(simulation
                .scatter(
                        perMinute(2),
                        EventKind.SPIKE_RUN.recipe().size(6, 35).hertz(2.5, 4),
                        EventKind.SPIKE_RUN.recipe().size(5, 25).field(BIFRONTAL))
                .scatter(
                        perMinute(3),
                        EventKind.SPINDLE.recipe(),
                        EventKind.VERTEX_WAVE.recipe().size(5, 16),
                        EventKind.WICKET.recipe(),
                        EventKind.SHARP_ALPHA.recipe(),
                        EventKind.RHYTHM.recipe().hertz(14, 28).seconds(1, 3))
                .scatter(
                        perMinute(22),
                        EventKind.SPIKE.recipe().size(4, 20),
                        EventKind.SHARP_WAVE.recipe().size(4, 20),
                        EventKind.SPIKE_AND_WAVE.recipe().size(4, 25),
                        EventKind.POLYSPIKE.recipe().size(4, 20),
                        EventKind.SPIKE.recipe().size(4, 16).at(FRONTAL).spreadRadians(0.3, 0.8),
                        EventKind.SHARP_WAVE.recipe().size(4, 16).at(FRONTAL),
                        EventKind.SPIKE_AND_WAVE.recipe().size(4, 16).at(FRONTAL),
                        EventKind.SPIKE_AND_WAVE.recipe().size(4, 20).field(BIFRONTAL),
                        EventKind.SHARP_WAVE
                                .recipe()
                                .size(4, 16)
                                .field(BIFRONTAL)
                                .inverted(0)));
    }

    /** Periodic and rhythmic patterns on a background that may be suppressed. */
    LabelledEeg criticalPatterns(long seed) {
        Random random = new Random(seed);
        Simulation simulation =
                Simulation.on(background.scaled(random.nextDouble(0.3, 1.3)).recording(), seed);
        CriticalPatterns.fill(simulation, background.seconds(), random);
        return finished(simulation);
    }

    /** A seizure each minute, with muscle over its second half; or, if sustained, over nearly all of the recording. */
    LabelledEeg seizuresWithMuscle(long seed, boolean sustained) {
        Simulation simulation = Simulation.on(background.recording(), seed);
        for (int onset = 5; onset + 50 < background.seconds(); onset += 60) {
            simulation.add(EventKind.SEIZURE.recipe().seconds(40, 40).size(5, 16), onset);
            if (!sustained) {
                simulation.add(EventKind.MUSCLE.recipe().seconds(12, 20).size(2, 12), onset + 20);
            }
        }
        if (sustained) {
            simulation.add(
                    EventKind.MUSCLE
                            .recipe()
                            .seconds(background.seconds(), background.seconds())
                            .size(3, 12),
                    0);
        }
        return finished(simulation);
    }

    /** Blinks, pops and muscle bursts at the simulator's usual sizes, among discharges: what the figures are measured on. */
    LabelledEeg usual(long seed) {
        return finished(Simulation.on(background.recording(), seed)
                .scatter(perMinute(12), EventKind.MUSCLE.recipe(), EventKind.BLINK.recipe(), EventKind.POP.recipe())
                .scatter(
                        perMinute(6),
                        EventKind.SPIKE.recipe(),
                        EventKind.SHARP_WAVE.recipe().at(FRONTAL),
                        EventKind.SPIKE_AND_WAVE.recipe(),
                        EventKind.POLYSPIKE.recipe(),
                        EventKind.SPIKE.recipe().at(FRONTAL)));
    }

    /** The rarer artifacts, and a seizure. */
    LabelledEeg unusual(long seed) {
        return finished(Simulation.on(background.recording(), seed)
                .gapSeconds(2)
                .scatter(1, EventKind.SEIZURE.recipe().seconds(20, 30))
                .scatter(3, EventKind.FLAT.recipe(), EventKind.CLIPPED.recipe(), EventKind.MAINS.recipe())
                .scatter(perMinute(3), EventKind.MOVEMENT.recipe(), EventKind.EYE_MOVEMENT.recipe()));
    }

    private int perMinute(int count) {
        return (int) Math.ceil(count * background.seconds() / 60);
    }

    private LabelledEeg finished(Simulation simulation) {
        return LabelledEeg.of(subject, Excerpt.of(simulation.recording()), simulation.truth(), LabelledEeg.ALL_KINDS);
    }
}
