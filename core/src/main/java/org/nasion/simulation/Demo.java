package org.nasion.simulation;

import java.util.Arrays;
import org.nasion.recording.Recording;

/** The demonstration: an adult with a left temporal focus, a lesser right frontal one, everyday artifacts, a seizure and a nap. */
public final class Demo {
    private static final double RATE_HZ = 256;
    private static final double SHORTEST_WITH_SEIZURE_SECONDS = 55;
    private static final double MINUTES_A_SEIZURE = 240;

    private Demo() {}

    /** On a synthetic background of 21 electrodes and an ECG at 256 Hz. */
    public static Simulation of(double minutes, long seed) {
        return on(background(minutes, seed), seed);
    }

    /** That background alone, in whole seconds. */
    public static Recording background(double minutes, long seed) {
        return SyntheticEeg.of(SyntheticEeg.CLINICAL, RATE_HZ, Math.max(1, Math.rint(60 * minutes)), seed);
    }

    /** The same events on any background. Only a synthetic one gets the sleep, the slowing and the racing heart. */
    public static Simulation on(Recording background, long seed) {
        Simulation simulation = opening(background, seed);
        if (!(background instanceof SyntheticEeg synthetic)) {
            return scatterEvents(simulation, background.info().recordedSeconds() / 60);
        }
        // The course follows the seizures, which fall at the same times when they are scattered again.
        DemoStates states = new DemoStates(background.info().recordedSeconds(), simulation.truth(), seed);
        simulation = opening(synthetic.following(states.course()), seed);
        states.addSleep(simulation, focal(simulation));
        scatterEvents(simulation, states.awakeSeconds() / 60);
        states.addSlowing(simulation);
        return simulation;
    }

    private static Recipe focal(Simulation simulation) {
        return EventKind.SPIKE_AND_WAVE
                .recipe()
                .at(present(simulation, "F7", "T7"))
                .inverted(0)
                .size(10, 15)
                .spreadRadians(0.5, 0.7)
                .seconds(0.05, 0.08)
                .slowWave(0.4, 0.7);
    }

    /** The first page and the seizures. */
    private static Simulation opening(Recording background, long seed) {
        Simulation simulation = Simulation.on(background, seed);
        double seconds = background.info().recordedSeconds();
        if (background.info().segments().get(0).durationSeconds() > 10) {
            simulation.add(EventKind.BLINK.recipe().size(15, 18), 2.2).add(focal(simulation), 5.6);
        }
        if (seconds >= SHORTEST_WITH_SEIZURE_SECONDS) {
            double length = Math.min(45, seconds / 4);
            simulation.scatter(
                    (int) Math.ceil(seconds / 60 / MINUTES_A_SEIZURE),
                    EventKind.SEIZURE
                            .recipe()
                            .at(present(simulation, "F7", "T7"))
                            .seconds(length, 1.2 * length)
                            .hertz(6, 8)
                            .size(8, 10)
                            .spreadRadians(0.7, 0.9));
        }
        return simulation;
    }

    /** As many as so many waking minutes have. */
    private static Simulation scatterEvents(Simulation simulation, double minutes) {
        String[] temporal = present(simulation, "F7", "T7");
        Recipe focal = focal(simulation);
        return simulation
                .gapSeconds(3)
                .scatter(
                        (int) (minutes / 4),
                        EventKind.RHYTHM
                                .recipe()
                                .at(temporal)
                                .hertz(2.5, 5)
                                .seconds(8, 16)
                                .size(3, 4),
                        EventKind.AMPLITUDE_CHANGE
                                .recipe()
                                .generalised(1)
                                .inverted(1)
                                .seconds(8, 16))
                .gapSeconds(1)
                .scatter(
                        (int) (minutes / 8),
                        EventKind.CHEWING.recipe(),
                        EventKind.MOVEMENT.recipe(),
                        EventKind.MAINS.recipe().size(3, 5))
                .scatter(
                        (int) (minutes / 8),
                        EventKind.SPIKE_RUN
                                .recipe()
                                .generalised(1)
                                .inverted(0)
                                .hertz(3, 3.5)
                                .seconds(1.5, 2.5)
                                .size(14, 18))
                .scatter(
                        (int) Math.ceil(2.5 * minutes),
                        EventKind.SPIKE
                                .recipe()
                                .at(temporal)
                                .inverted(0)
                                .size(8, 15)
                                .seconds(0.045, 0.07),
                        EventKind.SHARP_WAVE
                                .recipe()
                                .at(temporal)
                                .inverted(0)
                                .size(8, 15)
                                .seconds(0.08, 0.15),
                        focal,
                        EventKind.SPIKE
                                .recipe()
                                .at(present(simulation, "F4"))
                                .inverted(0)
                                .size(8, 13)
                                .seconds(0.04, 0.07),
                        focal,
                        EventKind.POLYSPIKE
                                .recipe()
                                .at(present(simulation, "F4"))
                                .inverted(0)
                                .size(8, 12))
                .scatter(
                        (int) Math.ceil(1.5 * minutes),
                        EventKind.MUSCLE.recipe().size(2, 4),
                        EventKind.POP.recipe().size(8, 16),
                        EventKind.EYE_MOVEMENT.recipe())
                .scatter(
                        (int) Math.ceil(3 * minutes),
                        EventKind.BLINK.recipe().size(13, 24).seconds(0.28, 0.45))
                .scatter((int) (minutes / 3), EventKind.WICKET.recipe().size(3, 5));
    }

    /** Those of the places that the recording has; with none, a recipe takes any. */
    private static String[] present(Simulation simulation, String... places) {
        return Arrays.stream(places)
                .filter(simulation.background().places()::contains)
                .toArray(String[]::new);
    }
}
