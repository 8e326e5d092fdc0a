package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import org.nasion.analysis.Analysis;
import org.nasion.learning.Scores;
import org.nasion.learning.stats.EventTally;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Table;

/** A table of false marks and of sensitivity to isolated simulated discharges, a row for each laboratory. */
final class LaboratoryRows {
    /** Discharges are added to about this many of a laboratory's recordings. */
    static final int SIMULATED_RECORDINGS = 18;

    private static final int SIMULATED_NIGHTS = 3;

    private final PublicRecordings data;
    private final List<List<String>> rows = new ArrayList<>();
    private final List<String> summary = new ArrayList<>();

    LaboratoryRows(PublicRecordings data) {
        this.data = data;
    }

    /** {@code unseen} gives the analysis that may score a recording. Returns the scores with discharges added. */
    List<ScoredRecording> add(String folder, Function<LabelledRecording, Analysis> unseen) {
        List<LabelledRecording> recordings = data.in(folder);
        List<LabelledRecording> rest = recordings.stream()
                .filter(one -> !PublicRecordings.WITH_DISCHARGES.contains(one.name()))
                .toList();
        List<ScoredRecording> untouched = scored(unseen, recordings, one -> one);
        List<ScoredRecording> simulated = withIsolated(unseen, recordings);
        addRow(folder, untouched, simulated);
        if (rest.size() < recordings.size()) {
            addRow(
                    folder + ", but for two with discharges",
                    rest.stream()
                            .map(one -> untouched.get(recordings.indexOf(one)))
                            .toList(),
                    withIsolated(unseen, rest));
        }
        if (folder.equals(PublicRecordings.CHILDREN) || folder.equals(PublicRecordings.ADULTS)) {
            List<LabelledRecording> onHeadset =
                    rest.stream().map(TestPatients::onHeadset).toList();
            addRow(
                    folder + ", on a headset's 14 electrodes",
                    scored(unseen, onHeadset, one -> one),
                    withIsolated(unseen, onHeadset));
        }
        return simulated;
    }

    private static List<ScoredRecording> withIsolated(
            Function<LabelledRecording, Analysis> unseen, List<LabelledRecording> recordings) {
        int most = recordings.get(0).name().startsWith("sleep") ? SIMULATED_NIGHTS : SIMULATED_RECORDINGS;
        return scored(unseen, TestSets.some(recordings, most), TestSets::withIsolated);
    }

    static List<ScoredRecording> scored(
            Function<LabelledRecording, Analysis> analysis,
            List<LabelledRecording> recordings,
            UnaryOperator<LabelledRecording> change) {
        return recordings.parallelStream()
                .map(one -> ScoredRecording.of(analysis.apply(one), change.apply(one)))
                .toList();
    }

    private void addRow(String name, List<ScoredRecording> untouched, List<ScoredRecording> simulated) {
        EventTally quiet = ScoredRecording.tally(untouched);
        EventTally added = ScoredRecording.tally(simulated);
        long most = untouched.stream()
                .mapToLong(one -> ScoredRecording.tally(List.of(one)).falseMarks())
                .max()
                .orElse(0);
        rows.add(List.of(
                name,
                Table.number(quiet.minutes(), 0),
                rate(quiet),
                most + " of " + quiet.falseMarks(),
                share(added),
                rate(added)));
        summary.add(name + " " + rate(quiet) + " and " + Table.number(added.sensitivity(), 2));
    }

    Table table(String title) {
        return new Table(
                title,
                List.of(
                        "Laboratory",
                        "Minutes",
                        "Marks a minute, nothing added",
                        "Of those, in the worst recording",
                        "Sensitivity, simulated",
                        "False a minute, among simulated artifacts"),
                rows,
                List.of(
                        "The simulated discharges are isolated, and 4-10 standard deviations of their channel as recorded."));
    }

    /** Each row's marks a minute and sensitivity. */
    String summary() {
        return String.join("; ", summary);
    }

    static String share(EventTally tally) {
        return Scores.share(tally.found(), tally.events());
    }

    static String rate(EventTally tally) {
        return Table.number(tally.falseAMinute(), 2);
    }
}
