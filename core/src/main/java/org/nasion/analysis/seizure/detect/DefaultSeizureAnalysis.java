package org.nasion.analysis.seizure.detect;

import org.nasion.analysis.Model;
import org.nasion.analysis.seizure.SeizureAnalysis;
import org.nasion.analysis.seizure.score.Joining;

/** Scores each second of {@link ScalpFeatures}. */
public final class DefaultSeizureAnalysis extends SeizureAnalysis {
    public static final Joining JOINING = new Joining(5, 1.5, 15, 25, true);

    DefaultSeizureAnalysis(Model model) {
        super(model, ScalpFeatures::of, JOINING, (block, track) -> StoredWindows.of(track));
    }
}
