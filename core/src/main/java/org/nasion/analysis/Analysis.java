package org.nasion.analysis;

import java.util.List;
import java.util.Optional;
import org.nasion.base.Internal;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;

/** One method with one model. It keeps no state between calls: blocks come in any order, on several threads at once. */
public interface Analysis {
    AnalysisKind kind();

    /** The model's id, with a hash of any settings that change the results. Stored results are reused while it is the same. */
    String version();

    /** Goes up whenever the code gives other results for the same {@link #version}, so that stored ones are made anew. */
    @Internal
    default int revision() {
        return 1;
    }

    /** Why it cannot run on this recording, in plain words; empty when it can. */
    default Optional<String> obstacle(ScalpReader reader) {
        return reader.scalp().sensors().isEmpty()
                ? Optional.of("the recording has no usable EEG channel")
                : Optional.empty();
    }

    /** Finds what lies in the block's core. The margins are only context. */
    BlockResult analyze(Block block);

    /** False for an analysis that does all its work in {@link #finish}; then no block is read for it. */
    default boolean readsBlocks() {
        return true;
    }

    /** The detections that need the whole recording, such as a seizure that crosses blocks. */
    default List<Detection> finish(WholeRecording whole) {
        return List.of();
    }

    /** The evidence for a mark that a person added or corrected, in the form that this analysis's detections carry. */
    default Evidence measure(ScalpReader reader, Finding finding) {
        return Evidence.NONE;
    }
}
