package org.nasion.analysis;

import java.util.BitSet;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.nasion.base.Internal;
import org.nasion.base.Progress;
import org.nasion.mark.ArtifactDiscount;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.recording.Recording;
import org.nasion.signal.ScalpReader;

/** Results that are not kept, for training, evaluation and tests. */
public final class MemoryResults implements ResultStore {
    private final Map<AnalysisKind, SortedMap<Integer, BlockResult>> blocks = new EnumMap<>(AnalysisKind.class);
    private final Map<AnalysisKind, List<Detection>> finished = new EnumMap<>(AnalysisKind.class);
    private final Map<AnalysisKind, String> contexts = new EnumMap<>(AnalysisKind.class);

    /** Runs at most one analysis of each kind over the whole recording. One that cannot run finds nothing; one that fails throws. */
    public static MemoryResults of(Recording recording, List<Analysis> analyses) {
        return of(new ScalpReader(recording, Set.of()), analyses, Progress.NONE);
    }

    @Internal
    public static MemoryResults of(ScalpReader reader, List<Analysis> analyses, Progress progress) {
        MemoryResults results = new MemoryResults();
        for (Outcome outcome : new Runner(reader, analyses, results).run(progress)) {
            if (outcome instanceof Outcome.Failed failed) {
                throw failed.cause();
            }
        }
        return results;
    }

    /** The analysis's detections at any confidence, in order of onset, with spikes lowered by the artifacts found. */
    public synchronized List<Detection> detections(AnalysisKind kind) {
        ArtifactDiscount discount = new ArtifactDiscount(artifacts());
        return raw(kind)
                .map(detection -> detection.withConfidence(discount.confidenceOf(detection)))
                .toList();
    }

    /** The detections that the default sensitivity shows. */
    public List<Detection> shown(AnalysisKind kind) {
        return detections(kind).stream().filter(Detection::shownByDefault).toList();
    }

    private Stream<Detection> raw(AnalysisKind kind) {
        return Stream.concat(
                        blocksOf(kind).values().stream().flatMap(block -> block.detections().stream()),
                        finished.getOrDefault(kind, List.of()).stream())
                .sorted(Comparator.comparingLong(
                        detection -> detection.finding().span().startMicros()));
    }

    private SortedMap<Integer, BlockResult> blocksOf(AnalysisKind kind) {
        return blocks.computeIfAbsent(kind, unused -> new TreeMap<>());
    }

    @Override
    public synchronized BitSet savedBlocks(Analysis analysis) {
        BitSet saved = new BitSet();
        blocksOf(analysis.kind()).keySet().forEach(saved::set);
        return saved;
    }

    @Override
    public synchronized void saveBlock(int block, Map<Analysis, BlockResult> results) {
        results.forEach((analysis, result) -> blocksOf(analysis.kind()).put(block, result));
    }

    @Override
    public synchronized boolean isFinished(Analysis analysis, String context) {
        return context.equals(contexts.get(analysis.kind()));
    }

    @Override
    public synchronized void saveFinish(Analysis analysis, String context, List<Detection> detections) {
        finished.put(analysis.kind(), detections);
        contexts.put(analysis.kind(), context);
    }

    @Override
    public synchronized List<Series> series(Analysis analysis, String name) {
        return blocksOf(analysis.kind()).values().stream()
                .flatMap(block -> block.series().stream())
                .filter(series -> series.name().equals(name))
                .toList();
    }

    @Override
    public synchronized List<Finding> artifacts() {
        return raw(AnalysisKind.ARTIFACTS)
                .filter(Detection::shownByDefault)
                .map(Detection::finding)
                .toList();
    }
}
