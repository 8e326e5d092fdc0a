package org.nasion.analysis.seizure.paper;

import java.util.function.Function;
import org.nasion.analysis.Model;
import org.nasion.analysis.seizure.SeizureAnalysis;
import org.nasion.analysis.seizure.score.FeatureTrack;
import org.nasion.analysis.seizure.score.Joining;
import org.nasion.signal.Block;

/** The paper classifies each segment by itself, so only neighbours are joined, and a mark keeps its segments' bounds. */
public final class PublishedSeizureAnalysis extends SeizureAnalysis {
    /** @param taught the features that a mark keeps, so that a decision on it can teach the default model */
    public PublishedSeizureAnalysis(Model model, Function<Block, FeatureTrack> taught) {
        super(model, PublishedFeatures::of, Joining::runs, taught);
    }
}
