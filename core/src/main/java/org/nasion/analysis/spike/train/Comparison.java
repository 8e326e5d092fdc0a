package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.Method;
import org.nasion.analysis.spike.train.TestSets.Yardstick;
import org.nasion.learning.Scores;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Table;

/** Sets the two methods side by side on the same backgrounds, with and without simulated discharges. */
final class Comparison {
    private static final List<String> FOLDERS =
            List.of(PublicRecordings.HEALTHY, PublicRecordings.MOSCOW, PublicRecordings.SIENA);

    /** Model-labelled. */
    private static final List<Finding> SLEEP_DISCHARGES = Stream.of(508.36, 533.76)
            .map(onset -> new Finding(MarkKind.SPIKE, "", Span.ofSeconds(onset, 0.08), List.of("F8", "T8")))
            .toList();

    private record Trial(
            String recording,
            Method method,
            ScoredRecording recorded,
            ScoredRecording averaged,
            ScoredRecording untouched) {}

    private final List<Trial> trials = new ArrayList<>();

    void add(LabelledRecording background, Map<Method, Analysis> analyses) {
        LabelledRecording recorded = TestSets.withDischarges(background, Yardstick.RECORDED);
        LabelledRecording averaged = TestSets.withDischarges(background, Yardstick.AVERAGE_REFERENCE);
        analyses.forEach((method, analysis) -> trials.add(new Trial(
                background.name(),
                method,
                ScoredRecording.of(analysis, recorded),
                ScoredRecording.of(analysis, averaged),
                ScoredRecording.of(analysis, background))));
    }

    Table toTable() {
        List<List<String>> rows = new ArrayList<>();
        for (String folder : FOLDERS) {
            for (Method method : Method.values()) {
                List<ScoredRecording> recorded = tallies(folder, method, Trial::recorded);
                rows.add(List.of(
                        folder,
                        method.word(),
                        Table.number(ScoredRecording.tally(recorded).minutes(), 0),
                        sensitivity(recorded),
                        falseAMinute(recorded),
                        sensitivity(tallies(folder, method, Trial::averaged)),
                        falseAMinute(tallies(folder, method, Trial::untouched))));
            }
        }
        return new Table(
                "Simulated spikes and sharp waves among blinks, pops and muscle, on subjects not trained on",
                List.of(
                        "Background",
                        "Method",
                        "Minutes",
                        "Sensitivity",
                        "False a minute",
                        "Sensitivity, smaller",
                        "Marks a minute, nothing added"),
                rows,
                List.of(
                        "Discharges are 4-10 standard deviations of their channel as recorded; the smaller ones, of that channel"
                                + " against the average reference."));
    }

    /** The default method's trade between the two errors. */
    List<Table> curve() {
        return SpikeEvaluation.tables(
                "Default method on the healthy backgrounds",
                tallies(PublicRecordings.HEALTHY, Method.DEFAULT, Trial::recorded));
    }

    /** For a model's card. */
    String summary(Method method) {
        List<ScoredRecording> recorded = tallies(PublicRecordings.HEALTHY, method, Trial::recorded);
        return "On healthy adults not trained on, with simulated discharges of 4-10 standard deviations among artifacts: sensitivity "
                + sensitivity(recorded) + " at " + falseAMinute(recorded)
                + " false marks a minute. With nothing added: "
                + falseAMinute(tallies(PublicRecordings.HEALTHY, method, Trial::untouched)) + " marks a minute, and "
                + falseAMinute(tallies(PublicRecordings.SIENA, method, Trial::untouched))
                + " on patients' calm minutes.";
    }

    static Table onRealDischarges(PublicRecordings data, Map<Method, Analysis> analyses) {
        List<List<String>> rows = new ArrayList<>();
        analyses.forEach((method, analysis) -> {
            List<ScoredRecording> sleep = List.of(ScoredRecording.of(
                    analysis, new LabelledRecording("sleep", "sleep", "", SLEEP_DISCHARGES, data::sleep)));
            rows.add(List.of(
                    method.word(),
                    ScoredRecording.tally(sleep).found() + " of " + SLEEP_DISCHARGES.size(),
                    Table.number(
                            ScoredRecording.tally(sleep).falseAMinute()
                                    * ScoredRecording.tally(sleep).minutes(),
                            0),
                    shown(analysis, data.text("EEG_absence.txt")),
                    shown(analysis, data.text("EEG_background.txt"))));
        });
        return new Table(
                "Real discharges",
                List.of(
                        "Method",
                        "Sleep: model-labelled discharges",
                        "Sleep: other marks",
                        "Absence: marks",
                        "Its background: marks"),
                rows,
                List.of(
                        "Eight other minutes of the sleep recording, without F8 and T8, are among the training backgrounds."));
    }

    private static String shown(Analysis analysis, Recording recording) {
        try (recording) {
            return Long.toString(ScoredRecording.marks(analysis, recording).stream()
                    .filter(Detection::shownByDefault)
                    .count());
        }
    }

    private List<ScoredRecording> tallies(String folder, Method method, Function<Trial, ScoredRecording> part) {
        return trials.stream()
                .filter(trial -> trial.method() == method && trial.recording().startsWith(folder))
                .map(part)
                .toList();
    }

    private static String sensitivity(List<ScoredRecording> tallies) {
        return Scores.share(
                ScoredRecording.tally(tallies).found(),
                ScoredRecording.tally(tallies).events());
    }

    private static String falseAMinute(List<ScoredRecording> tallies) {
        return Table.number(ScoredRecording.tally(tallies).falseAMinute(), 2);
    }
}
