package org.nasion.review.results;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.IdentityHashMap;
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
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;

/** Where a {@link org.nasion.analysis.Runner} keeps its work on one reading of a recording's signals. */
public final class RunStore implements ResultStore {
    /** One run's detections in one block. */
    public record Saved(String run, int block, long reach, List<Detection> detections) {}

    /** The marks that the results feed. It hears of what has been stored, which saves reading it back. */
    public interface Follower {
        void blocksSaved(List<Saved> blocks);

        void finishSaved(String run, String context, long reach, List<Detection> detections);

        /** The artifacts in force, with the reviewers' changes, in order of onset. */
        List<Finding> artifacts();
    }

    private static final int KEY_DIGITS = 20;

    private final String signals;
    private final List<Span> cores;
    private final long durationMicros;
    private final ResultTables results;
    private final Follower live;
    private final Map<Analysis, String> keys = Collections.synchronizedMap(new IdentityHashMap<>());

    /** @param timeline from {@link PauseKey} */
    public RunStore(ScalpReader reader, String timeline, ResultTables results, Follower live) {
        this.results = results;
        this.live = live;
        signals = results.idSeed().get()
                + reader.scalp().names()
                + reader.recording().info().channels().stream()
                        .map(RunStore::describe)
                        .collect(Collectors.joining())
                + timeline;
        cores = reader.cores();
        durationMicros = reader.recording().info().durationMicros();
    }

    /** All that a channel mapping, a unit or a rate given by the user can change. */
    private static String describe(Channel channel) {
        Lead lead = channel.lead();
        return "|" + lead.type() + "," + lead.electrode() + "," + lead.reference() + "," + channel.usable() + ","
                + Double.toHexString(channel.rateHz()) + "," + Double.toHexString(channel.microvoltsPerUnit());
    }

    /** The first revision adds nothing, so the keys that 0.1.0 made still hold. */
    public String keyOf(Analysis analysis) {
        return keys.computeIfAbsent(analysis, this::workOutKey);
    }

    private String workOutKey(Analysis analysis) {
        String revision = analysis.revision() == 1 ? "" : "|revision " + analysis.revision();
        return Digests.hex(signals + "|" + analysis.kind() + "|" + analysis.version() + revision, KEY_DIGITS);
    }

    @Override
    public BitSet savedBlocks(Analysis analysis) {
        BitSet saved = new BitSet();
        results.reaches(keyOf(analysis))
                .subMap(0, cores.size())
                .forEach((block, reach) -> saved.set(block, Reach.suffices(reach, reachOf(block))));
        return saved;
    }

    private long reachOf(int block) {
        return Reach.of(cores.get(block), durationMicros);
    }

    @Override
    public void saveBlock(int block, Map<Analysis, BlockResult> found) {
        saveBlocks(Map.of(block, found));
    }

    @Override
    public void saveBlocks(Map<Integer, Map<Analysis, BlockResult>> blocks) {
        List<Saved> saved = new ArrayList<>();
        results.transaction(() -> blocks.forEach((block, found) -> found.forEach((analysis, result) -> {
            if (results.saveBlock(keyOf(analysis), block, reachOf(block), result)) {
                saved.add(new Saved(keyOf(analysis), block, reachOf(block), result.detections()));
            }
        })));
        live.blocksSaved(saved);
    }

    @Override
    public boolean isFinished(Analysis analysis, String context) {
        return results.finishContext(keyOf(analysis)).equals(Optional.of(context))
                && results.isFinishedTo(keyOf(analysis), durationMicros);
    }

    @Override
    public void saveFinish(Analysis analysis, String context, List<Detection> detections) {
        String run = keyOf(analysis);
        boolean[] saved = {false};
        results.transaction(() -> {
            saved[0] =
                    results.saveBlock(run, ResultTables.FINISH, durationMicros, new BlockResult(detections, List.of()));
            if (saved[0]) {
                results.markFinished(run, context);
            }
        });
        if (saved[0]) {
            live.finishSaved(run, context, durationMicros, detections);
        }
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
