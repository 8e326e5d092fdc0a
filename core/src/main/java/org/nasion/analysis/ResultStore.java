package org.nasion.analysis;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import org.nasion.base.Internal;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;

/**
 * Where the runner keeps one recording's results. A run is known by its analysis's kind, version and revision; the store adds
 * whatever else changes the signals, such as the bad electrodes. Each call is whole or has no effect. Any thread may call.
 */
public interface ResultStore {
    /** The numbers of the blocks already saved, as indices into {@link org.nasion.signal.ScalpReader#cores()}. */
    BitSet savedBlocks(Analysis analysis);

    /** Saves what the analyses found in one block. */
    void saveBlock(int block, Map<Analysis, BlockResult> results);

    /** Saves several blocks, by their numbers. Each is saved whole or not at all. */
    @Internal
    default void saveBlocks(Map<Integer, Map<Analysis, BlockResult>> blocks) {
        blocks.forEach(this::saveBlock);
    }

    /** Whether {@link #saveFinish} was last called with this context. */
    boolean isFinished(Analysis analysis, String context);

    /**
     * Saves the whole-recording detections in place of the run's earlier ones.
     *
     * @param context a hash of what they depend on besides the blocks
     */
    void saveFinish(Analysis analysis, String context, List<Detection> detections);

    /** The run's series of that name, in order of time. */
    List<Series> series(Analysis analysis, String name);

    /** The artifacts in force, with the reviewers' changes, in order of onset. */
    List<Finding> artifacts();
}
