package org.nasion.analysis.artifact;

import java.util.Random;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Simulation;

/** Simulated events on a background, for training and for the figures. */
final class Scenes {
    private static final double GAP_SECONDS = 0.6;
    private static final String[] FRONTAL = {"Fp1", "Fp2", "Fp1", "Fp2", "F7", "F8", "Fz", "F3", "F4"};
    private static final Field BIFRONTAL = Field.fallOff("Fpz", 0.9);

    private Scenes() {}

    /** Artifacts of every learned kind, over wider ranges than the simulator's usual ones. */
    static Scene artifacts(Clip background, long seed) {
        Simulation simulation = Simulation.on(background.recording(), seed).gapSeconds(GAP_SECONDS);
        OtherShapes.artifacts(simulation, background.seconds(), new Random(seed));
        return finished(
                background,
                simulation
                        .scatter(
                                perMinute(background, 2),
                                EventKind.MOVEMENT.recipe().size(6, 25),
                                EventKind.MOVEMENT.recipe(),
                                EventKind.MOVEMENT.recipe(),
                                EventKind.CHEWING.recipe())
                        .scatter(
                                perMinute(background, 4),
                                EventKind.MUSCLE.recipe().size(1.2, 8).seconds(0.25, 2),
                                EventKind.MUSCLE.recipe().hertz(22, 45).seconds(0.3, 1.5))
                        .scatter(
                                perMinute(background, 3),
                                EventKind.EYE_MOVEMENT.recipe().size(5, 14))
                        .scatter(
                                perMinute(background, 14),
                                EventKind.BLINK.recipe().size(5, 30).seconds(0.18, 0.6),
                                EventKind.POP.recipe().size(5, 30)));
    }

    /** Activity of the brain that is large, sharp, fast or frontal enough to be mistaken for artifact. */
    static Scene brainEvents(Clip background, long seed) {
        Simulation simulation = Simulation.on(background.recording(), seed).gapSeconds(GAP_SECONDS);
        simulation.scatter(1, EventKind.SEIZURE.recipe().seconds(12, 25));
        OtherShapes.slowWaves(simulation, background.seconds(), new Random(seed));
        return finished(
                background,
                simulation
                        .scatter(
                                perMinute(background, 2),
                                EventKind.SPIKE_RUN.recipe().size(6, 35).hertz(2.5, 4),
                                EventKind.SPIKE_RUN.recipe().size(5, 25).field(BIFRONTAL))
                        .scatter(
                                perMinute(background, 3),
                                EventKind.SPINDLE.recipe(),
                                EventKind.VERTEX_WAVE.recipe().size(5, 16),
                                EventKind.WICKET.recipe(),
                                EventKind.SHARP_ALPHA.recipe(),
                                EventKind.RHYTHM.recipe().hertz(14, 28).seconds(1, 3))
                        .scatter(
                                perMinute(background, 22),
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

    /** Blinks, pops and muscle bursts at the simulator's usual sizes, among discharges: what the figures are measured on. */
    static Scene usual(Clip background, long seed) {
        return finished(
                background,
                Simulation.on(background.recording(), seed)
                        .scatter(
                                perMinute(background, 12),
                                EventKind.MUSCLE.recipe(),
                                EventKind.BLINK.recipe(),
                                EventKind.POP.recipe())
                        .scatter(
                                perMinute(background, 6),
                                EventKind.SPIKE.recipe(),
                                EventKind.SHARP_WAVE.recipe().at(FRONTAL),
                                EventKind.SPIKE_AND_WAVE.recipe(),
                                EventKind.POLYSPIKE.recipe(),
                                EventKind.SPIKE.recipe().at(FRONTAL)));
    }

    /** The rarer artifacts, and a seizure. */
    static Scene unusual(Clip background, long seed) {
        return finished(
                background,
                Simulation.on(background.recording(), seed)
                        .gapSeconds(2)
                        .scatter(1, EventKind.SEIZURE.recipe().seconds(20, 30))
                        .scatter(3, EventKind.FLAT.recipe(), EventKind.CLIPPED.recipe(), EventKind.MAINS.recipe())
                        .scatter(
                                perMinute(background, 3),
                                EventKind.MOVEMENT.recipe(),
                                EventKind.EYE_MOVEMENT.recipe()));
    }

    private static int perMinute(Clip background, int count) {
        return (int) Math.ceil(count * background.seconds() / 60);
    }

    private static Scene finished(Clip background, Simulation simulation) {
        return Clip.of(background.subject(), simulation.recording()).scene(simulation.truth(), Scene.ALL_KINDS);
    }
}
