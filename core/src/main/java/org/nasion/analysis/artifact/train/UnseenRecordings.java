package org.nasion.analysis.artifact.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.TreeMap;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.analysis.artifact.detect.ArtifactClassifiers;
import org.nasion.analysis.artifact.detect.DefaultArtifactAnalysis;
import org.nasion.analysis.artifact.paper.PublishedArtifactAnalysis;
import org.nasion.analysis.artifact.paper.PublishedParameters;
import org.nasion.analysis.artifact.paper.Variant;
import org.nasion.mark.Finding;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.training.Table;

/** The finished models on real recordings from sources that they never learned from. */
record UnseenRecordings(ArtifactData data, ArtifactClassifiers classifiers, PublishedParameters published) {
    private static final List<String> COLUMNS =
            List.of("Published", "Default", "Eye", "Muscle", "Electrode", "Movement", "Other");

    /** The share of each action's epochs that a mark touches. */
    Table cuedActions() {
        List<LabelledEeg> files = data.cuedActions();
        List<List<String>> rows = files.stream()
                .flatMap(file -> file.recording().events().stream())
                .collect(Collectors.groupingBy(Finding::subtype, TreeMap::new, Collectors.counting()))
                .entrySet()
                .stream()
                .map(action -> row(
                        action.getKey(),
                        action.getValue(),
                        1,
                        files,
                        (file, marks) -> middlesTouched(file, action.getKey(), marks)))
                .toList();
        return table(
                "Epochs marked, by cued action (real, one channel, never trained on)",
                "Action",
                "Epochs",
                rows,
                "The epochs are joined end to end, so a mark counts when it touches the middle half of one.");
    }

    private static long middlesTouched(LabelledEeg scene, String action, List<Finding> marks) {
        List<Span> marked = Finding.covered(marks);
        return scene.recording().events().stream()
                .filter(epoch -> epoch.subtype().equals(action)
                        && Spans.microsWithin(
                                        marked,
                                        epoch.span().widened(-epoch.span().durationMicros() / 4))
                                > 0)
                .count();
    }

    Table otherRecordings() {
        List<List<String>> rows = new ArrayList<>();
        data.unlabelled().forEach((name, scenes) -> {
            long micros =
                    scenes.stream().mapToLong(UnseenRecordings::durationMicros).sum();
            rows.add(row(name, micros, Times.SECOND, scenes, (scene, marks) -> Spans.micros(Finding.covered(marks))));
        });
        return table(
                "Time marked on any channel (real, without artifact labels, never trained on)",
                "Recordings",
                "Seconds",
                rows,
                "These hold real artifacts, so the shares are no error rates.");
    }

    private static long durationMicros(LabelledEeg scene) {
        try (Recording recording = scene.recording().open()) {
            return recording.info().durationMicros();
        }
    }

    private List<String> row(
            String name,
            long total,
            long unit,
            List<LabelledEeg> scenes,
            ToLongBiFunction<LabelledEeg, List<Finding>> count) {
        long[] sums = new long[COLUMNS.size()];
        for (LabelledEeg scene : scenes) {
            sums[0] += count.applyAsLong(
                    scene,
                    MarkScore.of(scene, new PublishedArtifactAnalysis("published", published, Variant.PROPOSED))
                            .marks());
            MarkScore tally = MarkScore.of(scene, new DefaultArtifactAnalysis("default", classifiers));
            sums[1] += count.applyAsLong(scene, tally.marks());
            for (int column = 2; column < sums.length; column++) {
                sums[column] += count.applyAsLong(
                        scene,
                        tally.marksOf(ArtifactKind.valueOf(COLUMNS.get(column).toUpperCase(Locale.ROOT))));
            }
        }
        return Stream.concat(
                        Stream.of(name, Long.toString(total / unit)),
                        Arrays.stream(sums).mapToObj(sum -> ArtifactEvaluation.percent(sum, total)))
                .toList();
    }

    private static Table table(String title, String first, String second, List<List<String>> rows, String note) {
        return new Table(
                title, Stream.concat(Stream.of(first, second), COLUMNS.stream()).toList(), rows, List.of(note));
    }
}
