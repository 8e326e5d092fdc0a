package org.nasion.analysis.spike.train;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.learning.stats.EventTally;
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
record ScoredRecording(String label, double minutes, double[] found, double[] unmatched) {
    /** People place a mark on the apex, the onset or the whole wave, so they may miss the detector's span by this much. */
    static final long TOLERANCE_MICROS = 100_000;

    /** Each mark, the surest first, takes the nearest free discharge. */
    static ScoredRecording of(String label, double minutes, List<Finding> truth, List<Detection> marks) {
        List<Span> discharges = truth.stream()
                .filter(event -> event.kind() == MarkKind.SPIKE)
                .map(Finding::span)
                .toList();
        List<Detection> surestFirst = marks.stream()
                .sorted(Comparator.comparingDouble(Detection::confidence).reversed())
                .toList();
        int[] matches = EventTally.match(discharges, surestFirst, ScoredRecording::distance);
        double[] found = new double[discharges.size()];
        DoubleStream.Builder unmatched = DoubleStream.builder();
        for (int mark = 0; mark < matches.length; mark++) {
            if (matches[mark] < 0) {
                unmatched.add(surestFirst.get(mark).confidence());
            } else {
                found[matches[mark]] = surestFirst.get(mark).confidence();
            }
        }
        return new ScoredRecording(label, minutes, found, unmatched.build().toArray());
    }

    private static double distance(Span discharge, Detection mark) {
        Span span = mark.finding().span();
        return discharge.overlaps(span.widened(TOLERANCE_MICROS))
                ? (double) Math.abs(discharge.middleMicros() - span.middleMicros())
                : Double.POSITIVE_INFINITY;
    }

    /** Runs the analysis as the product does, with the artifacts' discount. */
    static ScoredRecording of(Analysis spikes, LabelledRecording labelled) {
        try (Recording recording = labelled.open()) {
            return of(
                    labelled.label(),
                    recording.info().recordedSeconds() / 60,
                    labelled.events(),
                    marks(spikes, recording));
        }
    }

    static List<Detection> marks(Analysis spikes, Recording recording) {
        return MemoryResults.of(recording, List.of(spikes, Learners.bundled(AnalysisKind.ARTIFACTS, Method.DEFAULT)))
                .detections(AnalysisKind.SPIKES);
    }

    /** Counting the marks from that confidence up. */
    static EventTally tally(List<ScoredRecording> recordings, double confidence) {
        return EventTally.sum(recordings.stream()
                .map(one -> new EventTally(
                        one.found.length, from(one.found, confidence), from(one.unmatched, confidence), one.minutes)));
    }

    static EventTally tally(List<ScoredRecording> recordings) {
        return tally(recordings, Detection.SHOWN_FROM);
    }

    private static long from(double[] confidences, double least) {
        return Arrays.stream(confidences).filter(value -> value >= least).count();
    }

    double highestConfidence() {
        return Arrays.stream(unmatched).max().orElse(0);
    }
}
