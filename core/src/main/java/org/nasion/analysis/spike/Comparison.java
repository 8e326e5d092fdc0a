package org.nasion.analysis.spike;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.Method;
import org.nasion.analysis.spike.TestSets.Yardstick;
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

    private record Trial(String recording, Method method, Tally recorded, Tally averaged, Tally untouched) {}

    private final List<Trial> trials = new ArrayList<>();

    void add(LabelledRecording background, Map<Method, Analysis> analyses) {
        LabelledRecording recorded = TestSets.withDischarges(background, Yardstick.RECORDED);
        LabelledRecording averaged = TestSets.withDischarges(background, Yardstick.AVERAGE_REFERENCE);
        analyses.forEach((method, analysis) -> trials.add(new Trial(
                background.name(),
                method,
                Tally.of(analysis, recorded),
                Tally.of(analysis, averaged),
                Tally.of(analysis, background))));
    }

    Table toTable() {
        List<List<String>> rows = new ArrayList<>();
        for (String folder : FOLDERS) {
            for (Method method : Method.values()) {
                List<Tally> recorded = tallies(folder, method, Trial::recorded);
                rows.add(List.of(
                        folder,
                        method.word(),
                        Table.number(Tally.minutes(recorded), 0),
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
        return Evaluation.tables(
                "Default method on the healthy backgrounds",
                tallies(PublicRecordings.HEALTHY, Method.DEFAULT, Trial::recorded));
    }

    /** For a model's card. */
    String summary(Method method) {
        List<Tally> recorded = tallies(PublicRecordings.HEALTHY, method, Trial::recorded);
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
            List<Tally> sleep = List.of(
                    Tally.of(analysis, new LabelledRecording("sleep", "sleep", "", SLEEP_DISCHARGES, data::sleep)));
            rows.add(List.of(
                    method.word(),
                    Tally.foundFrom(sleep, Detection.SHOWN_FROM) + " of " + SLEEP_DISCHARGES.size(),
                    Table.number(Tally.falseAMinute(sleep, Detection.SHOWN_FROM) * Tally.minutes(sleep), 0),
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
            return Long.toString(Tally.marks(analysis, recording).stream()
                    .filter(Detection::shownByDefault)
                    .count());
        }
    }

    private List<Tally> tallies(String folder, Method method, Function<Trial, Tally> part) {
        return trials.stream()
                .filter(trial -> trial.method() == method && trial.recording().startsWith(folder))
                .map(part)
                .toList();
    }

    private static String sensitivity(List<Tally> tallies) {
        return Scores.share(Tally.foundFrom(tallies, Detection.SHOWN_FROM), Tally.discharges(tallies));
    }

    private static String falseAMinute(List<Tally> tallies) {
        return Table.number(Tally.falseAMinute(tallies, Detection.SHOWN_FROM), 2);
    }
}
