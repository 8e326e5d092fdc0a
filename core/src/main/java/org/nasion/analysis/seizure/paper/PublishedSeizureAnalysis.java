package org.nasion.analysis.seizure.paper;

import java.util.function.Function;
import org.nasion.analysis.Model;
import org.nasion.analysis.seizure.SeizureAnalysis;
import org.nasion.analysis.seizure.score.Joining;
import org.nasion.mark.Evidence;
import org.nasion.signal.Block;

/** The paper classifies each segment by itself, so only neighbours are joined. */
public final class PublishedSeizureAnalysis extends SeizureAnalysis {
    public static final Joining JOINING = new Joining(1, 0, 0, 1, false);

    /** @param forRetraining what a mark keeps so that a decision on it can teach the default model */
    public PublishedSeizureAnalysis(Model model, Function<Block, Evidence> forRetraining) {
        super(model, PublishedFeatures::of, JOINING, (block, track) -> forRetraining.apply(block));
    }
}
