package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.Model;
import org.nasion.base.Progress;
import org.nasion.learning.stats.EventTally;
import org.nasion.recording.Recording;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Field;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.Dice;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Table;

/** Discharges too blunt for the bundled model, which a reviewer adds by hand in one recording so that they are found in others. */
final class BluntDischarges {
    static final int KINDS = 4;

    private static final List<String> PLACES = List.of("T7", "C4", "F8", "P3", "F3");
    private static final int OTHER_PEOPLE = 20;
    private static final double A_MINUTE = 14;

    private BluntDischarges() {}

    /** Each trial teaches on one healthy adult, and tries the result on another with the same discharges and on other people. */
    static Table trials(Model model, PublicRecordings data) {
        SpikeTrainer trainer = new SpikeTrainer();
        List<LabelledRecording> healthy = data.in(PublicRecordings.HEALTHY);
        List<LabelledRecording> others = TestSets.some(data.in(PublicRecordings.ADULTS), OTHER_PEOPLE);
        Analysis before = trainer.analysis(model, null);
        long marksBefore = Validation.tally(before, others, one -> one).falseMarks();
        List<List<String>> rows = new ArrayList<>();
        for (int trial = 0; trial < 2 * KINDS && trial + 1 < healthy.size(); trial++) {
            boolean scattered = trial >= KINDS;
            List<Example> added = added(before, on(healthy.get(trial), trial, scattered));
            Analysis after = trainer.analysis(trainer.retrain(model, added, Progress.NONE), null);
            List<LabelledRecording> second = List.of(on(healthy.get(healthy.size() - 1 - trial), trial, scattered));
            EventTally found = Validation.tally(after, second, one -> one);
            rows.add(List.of(
                    scattered ? "scattered" : "one focus",
                    Integer.toString(added.size()),
                    Long.toString(Validation.tally(before, second, one -> one).found()),
                    found.found() + " of " + found.events(),
                    Long.toString(marksBefore),
                    Long.toString(Validation.tally(after, others, one -> one).falseMarks())));
        }
        return new Table(
                "Learning from added blunt discharges (simulated)",
                List.of(
                        "Place",
                        "Added",
                        "Found in another recording, before",
                        "After",
                        "Marks on other people, before",
                        "After"),
                rows,
                List.of("The other people are " + others.size()
                        + " recordings of adults from a laboratory that the model never saw."));
    }

    /** The trial's number chooses the shape and, unless they are scattered over the head, the electrode. */
    static LabelledRecording on(LabelledRecording background, int trial, boolean scattered) {
        return TestSets.simulated(background, recording -> {
            Dice dice = new Dice(background.name().hashCode() + trial);
            Map<String, Double> deviations = Deviations.of(recording);
            Simulation simulation = Simulation.on(recording, 0);
            double seconds = 0.24 + 0.02 * (trial % KINDS);
            for (double onset = 2;
                    onset < recording.info().recordedSeconds() - 3;
                    onset += 60 / A_MINUTE * dice.between(0.6, 1.4)) {
                String place =
                        scattered ? dice.oneOf(List.copyOf(deviations.keySet())) : PLACES.get(trial % PLACES.size());
                Waveform wave = shape(trial, seconds).times(-dice.between(5, 9) * deviations.getOrDefault(place, 15.0));
                simulation.add(new Focus(
                                List.of(new Focus.Source(Field.fallOff(place, 0.65), wave)),
                                "",
                                seconds,
                                0.9,
                                List.of(place))
                        .at(onset, 0.1, dice));
            }
            return simulation;
        });
    }

    private static Waveform shape(int trial, double seconds) {
        return switch (trial % KINDS) {
            case 0 -> VariedShapes.peak(seconds, 0.5, 1, true);
            case 1 ->
                VariedShapes.peak(seconds, 0.45, 2, true)
                        .plus(VariedShapes.peak(0.35, 0.5, 2, true).times(-0.4).delayed(0.8 * seconds));
            case 2 ->
                VariedShapes.peak(seconds, 0.4, 1.3, true)
                        .plus(VariedShapes.peak(0.4, 0.5, 2, true).times(0.5).delayed(seconds));
            default -> VariedShapes.peak(seconds, 0.5, 2, true);
        };
    }

    /** What the workspace would keep of a reviewer who adds every discharge. */
    static List<Example> added(Analysis analysis, LabelledRecording labelled) {
        try (Recording recording = labelled.open()) {
            ScalpReader reader = new ScalpReader(recording, Set.of());
            return labelled.events().stream()
                    .map(event -> new Example(labelled.name(), event, true, "", analysis.measure(reader, event)))
                    .toList();
        }
    }
}
