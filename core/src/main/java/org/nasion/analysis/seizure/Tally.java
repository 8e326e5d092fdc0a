package org.nasion.analysis.seizure;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.learning.Scores;
import org.nasion.recording.Span;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/** How a model did on clips. A seizure is found when a mark overlaps it; a mark that overlaps none is false. */
record Tally(int seizures, int found, int falseMarks, double calmMinutes, int calmClips, int calmClipsClear) {
    static final Tally NONE = new Tally(0, 0, 0, 0, 0, 0);
    static final List<String> COLUMNS =
            List.of("Seizures found", "Sensitivity (95% CI)", "False marks", "Calm minutes", "Calm stretches unmarked");

    static Tally of(Method method, SeizureModel model, List<Clip> clips) {
        return clips.stream().map(clip -> of(method, model, clip)).reduce(NONE, Tally::plus);
    }

    private static Tally of(Method method, SeizureModel model, Clip clip) {
        FeatureTrack track = clip.track();
        List<Span> marks = Joining.of(method).marked(model.scores(track.features())).stream()
                .map(episode -> new Span(
                        track.spanOf(episode.from()).startMicros(),
                        track.spanOf(episode.to()).startMicros()))
                .toList();
        List<Span> truth = clip.seizures();
        int calm = truth.isEmpty() ? 1 : 0;
        return new Tally(
                truth.size(),
                (int) truth.stream()
                        .filter(seizure -> marks.stream().anyMatch(seizure::overlaps))
                        .count(),
                (int) marks.stream()
                        .filter(mark -> truth.stream().noneMatch(mark::overlaps))
                        .count(),
                Math.max(
                        0,
                        clip.minutes()
                                - truth.stream()
                                                .mapToDouble(Span::durationSeconds)
                                                .sum()
                                        / 60),
                calm,
                marks.isEmpty() ? calm : 0);
    }

    Tally plus(Tally other) {
        return new Tally(
                seizures + other.seizures,
                found + other.found,
                falseMarks + other.falseMarks,
                calmMinutes + other.calmMinutes,
                calmClips + other.calmClips,
                calmClipsClear + other.calmClipsClear);
    }

    /** A row under {@link #COLUMNS}, after the given first cells. */
    List<String> row(String... first) {
        return Stream.concat(
                        Stream.of(first),
                        Stream.of(
                                seizures == 0 ? "n/a" : found + " of " + seizures,
                                Scores.share(found, seizures),
                                Integer.toString(falseMarks),
                                Table.number(calmMinutes, 1),
                                Scores.share(calmClipsClear, calmClips)))
                .toList();
    }

    static Table table(String title, List<String> firstColumns, List<List<String>> rows, String... notes) {
        return new Table(
                title, Stream.concat(firstColumns.stream(), COLUMNS.stream()).toList(), rows, List.of(notes));
    }

    /** Trains without each fold's subjects and tallies them, by the clips' groups. */
    static Map<String, Tally> crossValidated(
            Method method, List<SubjectFolds.Fold<Clip>> folds, Predicate<Clip> trainable, Progress progress) {
        Map<String, Tally> groups = new LinkedHashMap<>();
        for (int i = 0; i < folds.size(); i++) {
            SeizureModel model = SeizureTraining.fit(
                    method,
                    folds.get(i).training().stream().filter(trainable).toList(),
                    progress.part((double) i / folds.size(), (i + 1.0) / folds.size()));
            progress.report((i + 1.0) / folds.size());
            folds.get(i).test().forEach(clip -> groups.merge(clip.group(), of(method, model, clip), Tally::plus));
        }
        return groups;
    }
}
