package org.nasion.review.results;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.nasion.analysis.Analysis;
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
public final class RunStore implements ResultStore {
    /** The marks that the results feed. It hears of what has been stored, which saves reading it back. */
    public interface Follower {
        void blockSaved(int block, Map<String, List<Detection>> byRun);

        void finishSaved(String run, String context, List<Detection> detections);

        /** The artifacts in force, with the reviewers' changes, in order of onset. */
        List<Finding> artifacts();
    }

    private static final int KEY_DIGITS = 20;

    private final String signals;
    private final ResultTables results;
    private final Follower live;

    public RunStore(ScalpReader reader, ResultTables results, Follower live) {
        this.results = results;
        this.live = live;
        signals = results.recording()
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

    /** The first revision adds nothing, so the keys that 0.1.0 made still hold. */
    public String keyOf(Analysis analysis) {
        String revision = analysis.revision() == 1 ? "" : "|revision " + analysis.revision();
        return Digests.hex(signals + "|" + analysis.kind() + "|" + analysis.version() + revision, KEY_DIGITS);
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
        live.blockSaved(
                block,
                found.entrySet().stream()
                        .collect(Collectors.toMap(
                                each -> keyOf(each.getKey()),
                                each -> each.getValue().detections())));
    }

    @Override
    public boolean isFinished(Analysis analysis, String context) {
        return results.finishContext(keyOf(analysis)).equals(Optional.of(context));
    }

    @Override
    public void saveFinish(Analysis analysis, String context, List<Detection> detections) {
        results.saveFinish(keyOf(analysis), context, detections);
        live.finishSaved(keyOf(analysis), context, detections);
    }

    @Override
    public List<Series> series(Analysis analysis, String name) {
        return results.series(keyOf(analysis), name);
    }

    @Override
    public List<Finding> artifacts() {
        return live.artifacts();
    }
}
