package org.nasion.analysis.seizure.train;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.nasion.analysis.Method;
import org.nasion.analysis.seizure.detect.DefaultSeizureAnalysis;
import org.nasion.analysis.seizure.paper.PublishedSeizureAnalysis;
import org.nasion.analysis.seizure.score.FeatureTrack;
import org.nasion.analysis.seizure.score.Joining;
import org.nasion.analysis.seizure.score.SeizureModel;
import org.nasion.base.Progress;
import org.nasion.learning.Scores;
import org.nasion.learning.stats.EventTally;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/** How a model did on clips. A seizure is found when a mark overlaps it; a mark that overlaps none is false. */
record SeizureEvaluation(EventTally events, int calmClips, int calmClipsClear) {
    static final SeizureEvaluation NONE = new SeizureEvaluation(EventTally.NONE, 0, 0);
    static final List<String> COLUMNS =
            List.of("Seizures found", "Sensitivity (95% CI)", "False marks", "Calm minutes", "Calm stretches unmarked");

    static SeizureEvaluation of(Method method, SeizureModel model, List<Clip> clips) {
        return clips.stream().map(clip -> of(method, model, clip)).reduce(NONE, SeizureEvaluation::plus);
    }

    private static SeizureEvaluation of(Method method, SeizureModel model, Clip clip) {
        FeatureTrack track = clip.track();
        Joining joining =
                method == Method.PUBLISHED ? PublishedSeizureAnalysis.JOINING : DefaultSeizureAnalysis.JOINING;
        List<Span> marks = joining.marked(model.scores(track.features())).stream()
                .map(episode -> new Span(
                        track.spanOf(episode.from()).startMicros(),
                        track.spanOf(episode.to()).startMicros()))
                .toList();
        List<Span> truth = clip.seizures();
        int calm = truth.isEmpty() ? 1 : 0;
        double calmMinutes = Math.max(0, clip.minutes() - Spans.seconds(truth) / 60);
        return new SeizureEvaluation(
                EventTally.anyOverlap(truth, marks, Span::overlaps, calmMinutes), calm, marks.isEmpty() ? calm : 0);
    }

    SeizureEvaluation plus(SeizureEvaluation other) {
        return new SeizureEvaluation(
                events.plus(other.events), calmClips + other.calmClips, calmClipsClear + other.calmClipsClear);
    }

    /** A row under {@link #COLUMNS}, after the given first cells. */
    List<String> row(String... first) {
        return Stream.concat(
                        Stream.of(first),
                        Stream.of(
                                events.events() == 0 ? "n/a" : events.found() + " of " + events.events(),
                                Scores.share(events.found(), events.events()),
                                Long.toString(events.falseMarks()),
                                Table.number(events.minutes(), 1),
                                Scores.share(calmClipsClear, calmClips)))
                .toList();
    }

    static Table table(String title, List<String> firstColumns, List<List<String>> rows, String... notes) {
        return new Table(
                title, Stream.concat(firstColumns.stream(), COLUMNS.stream()).toList(), rows, List.of(notes));
    }

    /** Trains without each fold's subjects and tallies them, by the clips' groups. */
    static Map<String, SeizureEvaluation> crossValidated(
            Method method, List<SubjectFolds.Fold<Clip>> folds, Predicate<Clip> trainable, Progress progress) {
        Map<String, SeizureEvaluation> groups = new LinkedHashMap<>();
        for (int i = 0; i < folds.size(); i++) {
            SeizureModel model = SeizureTraining.fit(
                    method,
                    folds.get(i).training().stream().filter(trainable).toList(),
                    progress.part((double) i / folds.size(), (i + 1.0) / folds.size()));
            progress.report((i + 1.0) / folds.size());
            folds.get(i)
                    .test()
                    .forEach(clip -> groups.merge(clip.group(), of(method, model, clip), SeizureEvaluation::plus));
        }
        return groups;
    }
}
