package org.nasion.analysis.spike.train;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.nasion.analysis.Analysis;
import org.nasion.base.Progress;
import org.nasion.learning.Scores;
import org.nasion.mark.Detection;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Table;

/** The tables of {@code nasion evaluate spikes}. */
final class SpikeEvaluation {
    private static final List<Double> CONFIDENCES = List.of(0.05, 0.1, 0.25, Detection.SHOWN_FROM, 0.75, 0.9, 0.97);

    private SpikeEvaluation() {}

    static List<ScoredRecording> tallies(Analysis analysis, List<LabelledRecording> recordings, Progress progress) {
        List<ScoredRecording> tallies = new ArrayList<>();
        for (LabelledRecording recording : recordings) {
            progress.report((double) tallies.size() / recordings.size());
            tallies.add(ScoredRecording.of(analysis, recording));
        }
        return tallies;
    }

    static List<Table> tables(String title, List<ScoredRecording> tallies) {
        Map<String, List<ScoredRecording>> byLabel = tallies.stream()
                .collect(Collectors.groupingBy(ScoredRecording::label, TreeMap::new, Collectors.toList()));
        List<Table> tables = new ArrayList<>();
        List<ScoredRecording> withEvents = byLabel.remove("");
        if (withEvents != null) {
            tables.add(byEvent(title, withEvents));
        }
        if (!byLabel.isEmpty()) {
            tables.add(byRecording(title, byLabel));
        }
        return tables;
    }

    private static Table byEvent(String title, List<ScoredRecording> tallies) {
        long discharges = ScoredRecording.tally(tallies).events();
        List<List<String>> rows = CONFIDENCES.stream()
                .map(confidence -> List.of(
                        Table.number(confidence, 2) + (confidence == Detection.SHOWN_FROM ? " (default)" : ""),
                        ScoredRecording.tally(tallies, confidence).found() + " of " + discharges,
                        Scores.share(ScoredRecording.tally(tallies, confidence).found(), discharges),
                        Table.number(ScoredRecording.tally(tallies, confidence).falseAMinute(), 2)))
                .toList();
        return new Table(
                title + ", by event",
                List.of("Confidence from", "Found", "Sensitivity (95% interval)", "False marks a minute"),
                rows,
                List.of(
                        "Recordings: " + tallies.size() + ". Minutes: "
                                + Table.number(ScoredRecording.tally(tallies).minutes(), 1) + ".",
                        "A mark finds one discharge that lies within 0.1 s of it, on any channel. A second mark on the same one is false."));
    }

    private static Table byRecording(String title, Map<String, List<ScoredRecording>> byLabel) {
        List<List<String>> rows = byLabel.entrySet().stream()
                .map(entry -> List.of(
                        entry.getKey(),
                        Integer.toString(entry.getValue().size()),
                        Scores.share(
                                entry.getValue().stream()
                                        .filter(tally -> tally.highestConfidence() >= Detection.SHOWN_FROM)
                                        .count(),
                                entry.getValue().size()),
                        Table.number(ScoredRecording.tally(entry.getValue()).falseAMinute(), 2)))
                .toList();
        double auc = Scores.auc(highest(byLabel, "spike"), highest(byLabel, "normal"));
        return new Table(
                title + ", by recording",
                List.of("Label", "Recordings", "Share with a mark (95% interval)", "Marks a minute"),
                rows,
                List.of(
                        Double.isNaN(auc)
                                ? "AUC: n/a. It needs recordings labelled spike and recordings labelled normal."
                                : "AUC: " + Table.number(auc, 3)
                                        + " (spike against normal, by each recording's highest confidence)."));
    }

    private static double[] highest(Map<String, List<ScoredRecording>> byLabel, String label) {
        return byLabel.getOrDefault(label, List.of()).stream()
                .mapToDouble(ScoredRecording::highestConfidence)
                .toArray();
    }
}
