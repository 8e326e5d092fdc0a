package org.nasion.analysis.spike.train;

import java.util.List;
import java.util.stream.Stream;
import org.nasion.recording.Recording;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.augment.AddedNoise;
import org.nasion.simulation.augment.Dice;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.simulation.augment.Placement;
import org.nasion.training.LabelledRecording;

/** Real backgrounds with one thing added: a focus at a given rate, the person's own heart, or mains. */
final class TestPatients {
    private static final List<String> PLACES = List.of("T7", "C4", "F8", "P3", "F3", "T8", "O1");

    private TestPatients() {}

    /** One spike or sharp wave of the simulator, 5 to 8 standard deviations of its channel as recorded, repeated at uneven intervals. */
    static LabelledRecording withFocus(LabelledRecording background, double perMinute) {
        return TestSets.simulated(background, recording -> {
            Dice dice = new Dice(background.name().hashCode());
            String place = dice.oneOf(PLACES);
            double microvolts = dice.between(5, 8) * Deviations.of(recording).getOrDefault(place, 15.0);
            Recipe recipe = dice.oneOf(List.of(EventKind.SPIKE, EventKind.SHARP_WAVE, EventKind.SPIKE_AND_WAVE))
                    .recipe()
                    .at(place)
                    .generalised(0);
            long shape = dice.seed();
            Simulation simulation = Simulation.on(recording, 0);
            for (double onset : onsets(recording, perMinute, dice)) {
                simulation.add(recipe.microvolts(microvolts, microvolts).draw(simulation.background(), onset, shape));
            }
            return simulation;
        });
    }

    /** A real patient's mean complex, eight standard deviations high. */
    static LabelledRecording withComplex(LabelledRecording background, RealComplex complex, double perMinute) {
        return TestSets.simulated(background, recording -> {
            Dice dice = new Dice(background.name().hashCode());
            Focus focus = complex.focus(8
                    * Deviations.of(recording)
                            .getOrDefault(complex.clip().names().get(complex.peakSensor()), 15.0));
            Simulation simulation = Simulation.on(recording, 0);
            onsets(recording, perMinute, dice).forEach(onset -> simulation.add(focus.at(onset, 0.1, dice)));
            return simulation;
        });
    }

    private static List<Double> onsets(Recording recording, double perMinute, Dice dice) {
        return Stream.iterate(
                        1.0,
                        onset -> onset < recording.info().recordedSeconds() - 2,
                        onset -> onset + 60 / perMinute * dice.between(0.7, 1.3))
                .toList();
    }

    /** The recording's own ECG on the scalp at 40 to 80 µV, with or without its lead in the file. */
    static LabelledRecording withHeart(LabelledRecording background, boolean keepLead) {
        return new LabelledRecording(background.name(), background.subject(), "normal", List.of(), () -> {
            Recording recording = background.open();
            double seconds = recording.info().recordedSeconds();
            Recording mixed = Simulation.on(recording, background.name().hashCode())
                    .add(EventKind.ECG_BLEED.recipe().seconds(seconds, seconds).microvolts(40, 80), 0)
                    .recording();
            return keepLead ? mixed : Excerpt.of(mixed).recording();
        });
    }

    /** Up to 300 µV, of another size on each electrode. */
    static LabelledRecording withMains(LabelledRecording labelled) {
        return new LabelledRecording(
                labelled.name(),
                labelled.subject(),
                labelled.label(),
                labelled.events(),
                () -> AddedNoise.mains(
                                Excerpt.of(labelled.open()),
                                300,
                                new Dice(labelled.name().hashCode()))
                        .recording());
    }

    /** Only the electrodes of a common headset, which has none at the frontal poles or on the midline. */
    static LabelledRecording onHeadset(LabelledRecording labelled) {
        return new LabelledRecording(
                labelled.name(),
                labelled.subject(),
                labelled.label(),
                labelled.events(),
                () -> Placement.onHeadset(Excerpt.of(labelled.open())).recording());
    }
}
