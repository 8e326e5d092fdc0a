package org.nasion.analysis.seizure.detect;

import org.nasion.analysis.Model;
import org.nasion.analysis.seizure.SeizureAnalysis;

/** Scores each second of {@link ScalpFeatures}, and joins the seconds as {@link Episodes}. */
public final class DefaultSeizureAnalysis extends SeizureAnalysis {
    DefaultSeizureAnalysis(Model model) {
        super(model, ScalpFeatures::of, new Episodes(), ScalpFeatures::of);
    }
}
