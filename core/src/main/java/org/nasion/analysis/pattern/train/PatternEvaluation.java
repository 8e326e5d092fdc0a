package org.nasion.analysis.pattern.train;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.pattern.detect.PatternAnalysis;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.learning.stats.EventTally;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.signal.ScalpReader;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Table;

/** Scores the marks that the default sensitivity shows, on labelled recordings. */
public final class PatternEvaluation {
    private PatternEvaluation() {}

    /** A recording labelled normal holds no pattern. Other labels say nothing about patterns, so those recordings are left out. */
    public static List<Table> on(List<LabelledRecording> recordings, Progress progress) {
        Map<String, EventTally> byType = new LinkedHashMap<>();
        List<String> notes = new ArrayList<>(
                List.of(
                        "A pattern is found by any mark that overlaps it. In a type's own row, the mark must be of that type too."));
        for (int i = 0; i < recordings.size(); i++) {
            progress.report((double) i / recordings.size());
            LabelledRecording labelled = recordings.get(i);
            if (!labelled.hasEvents() && !labelled.label().equals("normal")) {
                continue;
            }
            try (Recording recording = labelled.open()) {
                marksIn(recording, reason -> notes.add(labelled.name() + " is left out, because " + reason + "."))
                        .ifPresent(marks -> {
                            double minutes = recording.info().recordedSeconds() / 60;
                            Stream.concat(MarkKind.PATTERN.subtypes().known().stream(), Stream.of("any"))
                                    .forEach(type -> byType.merge(
                                            type,
                                            EventTally.anyOverlap(
                                                    ofType(labelled.events(), type),
                                                    ofType(marks, type),
                                                    (event, mark) ->
                                                            event.span().overlaps(mark.span()),
                                                    minutes),
                                            EventTally::plus));
                        });
            }
        }
        long others = recordings.stream()
                .filter(one -> !one.hasEvents() && !one.label().equals("normal"))
                .count();
        if (others > 0) {
            notes.add("Left out, because their label says nothing about patterns: " + others + " of "
                    + recordings.size() + " recordings.");
        }
        if (byType.isEmpty()) {
            throw new ProblemException(
                    "No recording can score patterns: each needs an events table or the label normal, and electrodes over both sides of the head");
        }
        List<List<String>> rows = new ArrayList<>();
        byType.forEach((type, tally) -> rows.add(List.of(
                type,
                Long.toString(tally.events()),
                Long.toString(tally.found()),
                Table.number(tally.sensitivity(), 2),
                Long.toString(tally.falseMarks()),
                Table.number(tally.minutes() / 60, 2),
                Table.number(60 * tally.falseAMinute(), 2))));
        return List.of(new Table(
                "Patterns",
                List.of("type", "patterns", "found", "sensitivity", "false marks", "hours", "false an hour"),
                rows,
                notes));
    }

    private static List<Finding> ofType(List<Finding> findings, String type) {
        return findings.stream()
                .filter(finding -> finding.kind() == MarkKind.PATTERN
                        && (type.equals("any") || finding.subtype().equals(type)))
                .toList();
    }

    /** Empty, with the reason told, when the analysis cannot run on the recording. */
    static Optional<List<Finding>> marksIn(Recording recording, Consumer<String> obstacle) {
        Analysis analysis = new PatternAnalysis();
        ScalpReader reader = new ScalpReader(recording, Set.of());
        Optional<String> reason = analysis.obstacle(reader);
        reason.ifPresent(obstacle);
        return reason.isPresent()
                ? Optional.empty()
                : Optional.of(
                        MemoryResults.of(reader, List.of(analysis), Progress.NONE).shown(AnalysisKind.PATTERNS).stream()
                                .map(Detection::finding)
                                .toList());
    }
}
