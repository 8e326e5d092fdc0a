package org.nasion.review;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.Collectors;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.ResultStore;
import org.nasion.analysis.Series;
import org.nasion.base.Digests;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.recording.Channel;
import org.nasion.recording.Lead;
import org.nasion.recording.Segment;
import org.nasion.signal.ScalpReader;

/** Where a {@link org.nasion.analysis.Runner} keeps its work on one reading of a recording's signals. */
final class RunStore implements ResultStore {
    private static final int KEY_DIGITS = 20;

    private final String signals;
    private final ResultTables results;
    private final LiveMarks live;
    private final Map<Analysis, String> keys = new ConcurrentHashMap<>();

    RunStore(String fingerprint, ScalpReader reader, ResultTables results, LiveMarks live) {
        this.results = results;
        this.live = live;
        signals = fingerprint
                + reader.scalp().names()
                + reader.recording().info().channels().stream()
                        .map(RunStore::describe)
                        .collect(Collectors.joining())
                + gaps(reader.recording().info().segments());
    }

    /** All that a channel mapping, a unit or a rate given by the user can change. */
    private static String describe(Channel channel) {
        Lead lead = channel.lead();
        return "|" + lead.type() + "," + lead.electrode() + "," + lead.reference() + "," + channel.usable() + ","
                + Double.toHexString(channel.rateHz()) + "," + Double.toHexString(channel.microvoltsPerUnit());
    }

    /** Pauses may come from a marker file, which is no part of the fingerprint and can be missing at first. */
    private static String gaps(List<Segment> segments) {
        return segments.size() < 2
                ? ""
                : segments.stream()
                        .map(segment -> "|" + segment.startMicros() + "+"
                                + segment.span().durationMicros())
                        .collect(Collectors.joining());
    }

    String keyOf(Analysis analysis) {
        return keys.computeIfAbsent(
                analysis,
                unused -> Digests.hex(signals + "|" + analysis.kind() + "|" + analysis.version(), KEY_DIGITS));
    }

    @Override
    public BitSet savedBlocks(Analysis analysis) {
        BitSet saved = new BitSet();
        results.blockNumbers(keyOf(analysis)).stream()
                .filter(number -> number != ResultTables.FINISH)
                .forEach(saved::set);
        return saved;
    }

    @Override
    public void saveBlock(int block, Map<Analysis, BlockResult> found) {
        results.transaction(
                () -> found.forEach((analysis, result) -> results.saveBlock(keyOf(analysis), block, result)));
        live.ifLoaded(loaded ->
                found.forEach((analysis, result) -> loaded.takeBlock(keyOf(analysis), block, result.detections())));
    }

    @Override
    public boolean isFinished(Analysis analysis, String context) {
        return results.finishContext(keyOf(analysis)).equals(Optional.of(context));
    }

    @Override
    public void saveFinish(Analysis analysis, String context, List<Detection> detections) {
        results.saveFinish(keyOf(analysis), context, detections);
        live.ifLoaded(loaded -> loaded.takeFinish(keyOf(analysis), context, detections));
    }

    @Override
    public List<Series> series(Analysis analysis, String name) {
        return results.series(keyOf(analysis), name);
    }

    @Override
    public List<Finding> artifacts() {
        return live.lightBook(kind -> kind == AnalysisKind.ARTIFACTS).artifacts();
    }
}
