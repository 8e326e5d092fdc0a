package org.nasion.analysis.schizophrenia.common;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.nasion.analysis.artifact.SignalQuality;
import org.nasion.base.scratch.Scratch;
import org.nasion.mark.Finding;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;

/**
 * Picks a clean resting minute without reading the whole recording: the artifact marks alone give the cleanest minute of
 * each of a few equal parts, and only those are read.
 */
final class MinuteFinder {
    private static final int PARTS = 16;
    private static final int STRIDE_INTERVALS = 5;

    /** The minute from interval {@code first} of a segment whose intervals with artifacts are {@code barred}. */
    private record Candidate(Span span, BitSet barred, int first, int clean) {}

    private MinuteFinder() {}

    /** The best minute, even when it has too little clean signal. The electrodes are sensors of the reader. */
    static CleanIntervals best(ScalpReader reader, List<String> electrodes, List<Finding> artifacts) {
        List<Span> spoiled = Span.union(artifacts.stream()
                .filter(artifact -> electrodes.stream().anyMatch(name -> SignalQuality.touches(artifact, name)))
                .map(Finding::span)
                .toList());
        List<Candidate> all = reader.recording().info().segments().stream()
                .flatMap(segment -> candidates(segment.span(), spoiled).stream())
                .toList();
        int parts = Math.min(PARTS, all.size());
        List<CleanIntervals> read = new ArrayList<>();
        Scratch.reusing(() -> {
            for (int part = 0; part < parts; part++) {
                Candidate cleanest = Collections.max(
                        all.subList(part * all.size() / parts, (part + 1) * all.size() / parts),
                        Comparator.comparingInt(Candidate::clean));
                read.add(CleanIntervals.read(
                        reader,
                        electrodes,
                        cleanest.span(),
                        number -> cleanest.barred().get(cleanest.first() + number)));
            }
        });
        return read.stream()
                .max(Comparator.<CleanIntervals>comparingInt(
                                stretch -> Math.min(Minute.FEWEST_INTERVALS, stretch.numbers().length))
                        .thenComparingDouble(CleanIntervals::restfulness))
                .orElseThrow();
    }

    private static List<Candidate> candidates(Span segment, List<Span> spoiled) {
        BitSet barred = new BitSet();
        for (Span artifact : spoiled) {
            if (artifact.overlaps(segment)) {
                long from = Math.max(0, artifact.startMicros() - segment.startMicros());
                long last =
                        Math.max(from, Math.min(artifact.endMicros(), segment.endMicros()) - 1 - segment.startMicros());
                barred.set((int) (from / Minute.INTERVAL_MICROS), (int) (last / Minute.INTERVAL_MICROS) + 1);
            }
        }
        int intervals = (int) (segment.durationMicros() / Minute.INTERVAL_MICROS);
        int length = Math.min(Minute.INTERVALS, intervals);
        List<Candidate> candidates = new ArrayList<>();
        for (int first = 0; first + length <= intervals; first += STRIDE_INTERVALS) {
            long start = segment.startMicros() + first * Minute.INTERVAL_MICROS;
            candidates.add(new Candidate(
                    new Span(start, start + length * Minute.INTERVAL_MICROS),
                    barred,
                    first,
                    length - barred.get(first, first + length).cardinality()));
        }
        return candidates;
    }
}
