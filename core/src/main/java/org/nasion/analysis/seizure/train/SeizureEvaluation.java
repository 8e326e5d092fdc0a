package org.nasion.analysis.seizure.train;

import java.util.List;
import java.util.stream.Stream;
import org.nasion.learning.Scores;
import org.nasion.learning.stats.EventTally;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.training.Table;

/** How a model did. A seizure is found when a mark overlaps it; a mark that overlaps none is false. */
record SeizureEvaluation(EventTally events, int calmClips, int calmClipsClear) {
    static final SeizureEvaluation NONE = new SeizureEvaluation(EventTally.NONE, 0, 0);
    static final List<String> COLUMNS =
            List.of("Seizures found", "Sensitivity (95% CI)", "False marks", "Calm minutes", "Calm stretches unmarked");

    static SeizureEvaluation of(List<Outcome> outcomes) {
        return outcomes.stream().map(SeizureEvaluation::of).reduce(NONE, SeizureEvaluation::plus);
    }

    private static SeizureEvaluation of(Outcome outcome) {
        List<Span> marks = outcome.marks();
        List<Span> truth = outcome.truth();
        int calm = truth.isEmpty() ? 1 : 0;
        double calmMinutes = Math.max(0, outcome.minutes() - Spans.seconds(truth) / 60);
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
}
