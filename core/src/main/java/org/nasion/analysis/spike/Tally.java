package org.nasion.analysis.spike;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Learners;

/**
 * One recording's marks set against its labels.
 *
 * @param found for each true discharge, the confidence of its mark, or 0
 * @param unmatched the confidence of each mark that is no discharge's, a second mark on one included
 */
record Tally(String label, double minutes, double[] found, double[] unmatched) {
    /** People place a mark on the apex, the onset or the whole wave, so they may miss the detector's span by this much. */
    static final long TOLERANCE_MICROS = 100_000;

    /** Each mark, the surest first, takes the nearest free discharge. */
    static Tally of(String label, double minutes, List<Finding> truth, List<Detection> marks) {
        List<Span> discharges = truth.stream()
                .filter(event -> event.kind() == MarkKind.SPIKE)
                .map(Finding::span)
                .toList();
        double[] found = new double[discharges.size()];
        List<Double> unmatched = new ArrayList<>();
        for (Detection mark : marks.stream()
                .sorted(Comparator.comparingDouble(Detection::confidence).reversed())
                .toList()) {
            Span span = mark.finding().span();
            Span reach = span.widened(TOLERANCE_MICROS);
            IntStream.range(0, found.length)
                    .filter(i -> found[i] == 0 && discharges.get(i).overlaps(reach))
                    .boxed()
                    .min(Comparator.comparingLong(
                            i -> Math.abs(discharges.get(i).middleMicros() - span.middleMicros())))
                    .ifPresentOrElse(i -> found[i] = mark.confidence(), () -> unmatched.add(mark.confidence()));
        }
        return new Tally(
                label,
                minutes,
                found,
                unmatched.stream().mapToDouble(Double::doubleValue).toArray());
    }

    /** Runs the analysis as the product does, with the artifacts' discount. */
    static Tally of(Analysis spikes, LabelledRecording labelled) {
        try (Recording recording = labelled.open()) {
            return of(
                    labelled.label(),
                    recording.info().recordedSeconds() / 60,
                    labelled.events(),
                    marks(spikes, recording));
        }
    }

    static List<Detection> marks(Analysis spikes, Recording recording) {
        List<Analysis> analyses = new ArrayList<>(List.of(spikes));
        if (Learners.all().stream().anyMatch(learner -> learner.kind() == AnalysisKind.ARTIFACTS)) {
            analyses.add(Learners.bundled(AnalysisKind.ARTIFACTS, Method.DEFAULT));
        }
        return MemoryResults.of(recording, analyses).detections(AnalysisKind.SPIKES);
    }

    static long discharges(List<Tally> tallies) {
        return tallies.stream().mapToLong(tally -> tally.found.length).sum();
    }

    static long foundFrom(List<Tally> tallies, double confidence) {
        return tallies.stream()
                .flatMapToDouble(tally -> Arrays.stream(tally.found))
                .filter(value -> value >= confidence)
                .count();
    }

    static double minutes(List<Tally> tallies) {
        return tallies.stream().mapToDouble(Tally::minutes).sum();
    }

    static double falseAMinute(List<Tally> tallies, double confidence) {
        return (double) tallies.stream()
                        .flatMapToDouble(tally -> Arrays.stream(tally.unmatched))
                        .filter(value -> value >= confidence)
                        .count()
                / minutes(tallies);
    }

    double highestConfidence() {
        return Arrays.stream(unmatched).max().orElse(0);
    }
}
