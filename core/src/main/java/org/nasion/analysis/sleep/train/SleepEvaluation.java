package org.nasion.analysis.sleep.train;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Model;
import org.nasion.analysis.sleep.detect.EpochFeatures;
import org.nasion.analysis.sleep.detect.SleepProvider;
import org.nasion.mark.Detection;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.sleep.Hypnogram;
import org.nasion.sleep.Stage;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Table;

/** Counts, for each scored stage, the epochs that the analysis calls sleep. */
final class SleepEvaluation {
    private static final List<Stage> SHOWN = List.of(Stage.WAKE, Stage.N1, Stage.N2, Stage.N3, Stage.REM, Stage.SLEEP);

    /** By stage: the scored epochs, and those of them called sleep. */
    private final Map<Stage, int[]> counts = new EnumMap<>(Stage.class);

    /** The seconds of recordings with no scoring, and those of them called sleep. */
    private final double[] unscored = new double[2];

    void add(Model model, LabelledRecording labelled) {
        Hypnogram truth = Hypnogram.ofFindings(labelled.events());
        try (Recording recording = labelled.open()) {
            Hypnogram proposed =
                    Hypnogram.ofFindings(MemoryResults.of(recording, List.of(new SleepProvider().analysis(model, null)))
                            .detections(AnalysisKind.SLEEP)
                            .stream()
                            .map(Detection::finding)
                            .toList());
            if (truth.stretches().isEmpty()) {
                unscored[0] += Spans.seconds(proposed.spans(stage -> true));
                unscored[1] += Spans.seconds(proposed.spans(Stage::isAsleep));
            }
            for (Span epoch :
                    EpochFeatures.epochsOf(new Span(0, recording.info().durationMicros()))) {
                truth.at(epoch.middleMicros())
                        .filter(stage -> epoch.durationMicros() == Stage.EPOCH_MICROS)
                        .ifPresent(stage -> {
                            int[] count = counts.computeIfAbsent(stage, unused -> new int[2]);
                            count[0]++;
                            count[1] += proposed.at(epoch.middleMicros())
                                            .filter(Stage::isAsleep)
                                            .isPresent()
                                    ? 1
                                    : 0;
                        });
            }
        }
    }

    double calledSleep(Stage... stages) {
        List<int[]> chosen = Stream.of(stages)
                .map(stage -> counts.getOrDefault(stage, new int[2]))
                .toList();
        return (double) chosen.stream().mapToInt(count -> count[1]).sum()
                / chosen.stream().mapToInt(count -> count[0]).sum();
    }

    /** Of wake against N2, N3 and sleep of untold depth. */
    double balancedAccuracy() {
        return (1 - calledSleep(Stage.WAKE) + calledSleep(Stage.N2, Stage.N3, Stage.SLEEP)) / 2;
    }

    static Table table(String title, Map<String, SleepEvaluation> byName) {
        List<String> columns = new ArrayList<>(List.of("Recordings", "Balanced accuracy"));
        SHOWN.forEach(stage -> columns.add(stage.title()));
        columns.add("Unscored");
        List<List<String>> rows = new ArrayList<>();
        byName.forEach((name, result) -> {
            List<String> row = new ArrayList<>(List.of(name, Table.number(result.balancedAccuracy(), 3)));
            SHOWN.forEach(stage -> row.add(Optional.ofNullable(result.counts.get(stage))
                    .map(count -> count[1] + " of " + count[0])
                    .orElse("n/a")));
            row.add(Table.number(result.unscored[1] / result.unscored[0], 3));
            rows.add(row);
        });
        return new Table(
                title,
                columns,
                rows,
                List.of(
                        "Each stage's cell gives its epochs that were called sleep. Balanced accuracy is of wake against N2, N3 and sleep.",
                        "Unscored is the share of time called sleep in recordings that have no sleep_stage rows."));
    }
}
