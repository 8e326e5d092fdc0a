package org.nasion.analysis.artifact;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.ToLongBiFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.mark.Finding;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Table;

/** The finished models on real recordings from sources that they never learned from. */
record RealChecks(ArtifactData data, Judges judges, PublishedParameters published) {
    private static final List<String> COLUMNS =
            List.of("Published", "Default", "Eye", "Muscle", "Electrode", "Movement");

    /** The share of each action's epochs that a mark touches. */
    Table cuedActions() {
        Map<String, List<Scene>> byAction = new TreeMap<>();
        data.cuedActions()
                .forEach(scene -> scene.recording().events().stream()
                        .collect(Collectors.groupingBy(Finding::subtype))
                        .forEach((action, epochs) -> byAction.computeIfAbsent(action, unused -> new ArrayList<>())
                                .add(withEvents(scene, epochs))));
        List<List<String>> rows = new ArrayList<>();
        byAction.forEach((action, scenes) -> {
            long epochs = scenes.stream()
                    .mapToLong(scene -> scene.recording().events().size())
                    .sum();
            rows.add(row(action, epochs, 1, scenes, RealChecks::middlesTouched));
        });
        return table(
                "Epochs marked, by cued action (real, one channel, never trained on)",
                "Action",
                "Epochs",
                rows,
                "The epochs are joined end to end, so a mark counts when it touches the middle half of one.");
    }

    private static Scene withEvents(Scene scene, List<Finding> events) {
        LabelledRecording whole = scene.recording();
        return new Scene(new LabelledRecording(whole.name(), whole.subject(), "", events, whole.opener()), Set.of());
    }

    private static long middlesTouched(Scene scene, List<Finding> marks) {
        List<Span> marked = Coverage.of(marks);
        return scene.recording().events().stream()
                .filter(epoch -> Coverage.within(
                                marked, epoch.span().widened(-epoch.span().durationMicros() / 4))
                        > 0)
                .count();
    }

    Table otherRecordings() {
        List<List<String>> rows = new ArrayList<>();
        data.unlabelled().forEach((name, scenes) -> {
            long micros = scenes.stream().mapToLong(RealChecks::durationMicros).sum();
            rows.add(row(name, micros, Times.SECOND, scenes, (scene, marks) -> Coverage.micros(Coverage.of(marks))));
        });
        return table(
                "Time marked on any channel (real, without artifact labels, never trained on)",
                "Recordings",
                "Seconds",
                rows,
                "These hold real artifacts, so the shares are no error rates.");
    }

    private static long durationMicros(Scene scene) {
        try (Recording recording = scene.recording().open()) {
            return recording.info().durationMicros();
        }
    }

    private List<String> row(
            String name, long total, long unit, List<Scene> scenes, ToLongBiFunction<Scene, List<Finding>> count) {
        long[] sums = new long[COLUMNS.size()];
        for (Scene scene : scenes) {
            sums[0] += count.applyAsLong(
                    scene,
                    Tally.of(scene, new PublishedAnalysis("published", published, Variant.ADAPTIVE_STEP_WITH_EYE_RULE))
                            .marks());
            Tally tally = Tally.of(scene, new ArtifactAnalysis("default", judges));
            sums[1] += count.applyAsLong(scene, tally.marks());
            for (int column = 2; column < sums.length; column++) {
                sums[column] += count.applyAsLong(
                        scene,
                        tally.marksOf(ArtifactKind.valueOf(COLUMNS.get(column).toUpperCase(Locale.ROOT))));
            }
        }
        return Stream.concat(
                        Stream.of(name, Long.toString(total / unit)),
                        Arrays.stream(sums).mapToObj(sum -> Comparison.percent(sum, total)))
                .toList();
    }

    private static Table table(String title, String first, String second, List<List<String>> rows, String note) {
        return new Table(
                title, Stream.concat(Stream.of(first, second), COLUMNS.stream()).toList(), rows, List.of(note));
    }
}
