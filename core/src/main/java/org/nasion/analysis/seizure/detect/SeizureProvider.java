package org.nasion.analysis.seizure.detect;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.provider.AnalysisProvider;
import org.nasion.analysis.seizure.SeizureAnalysis;
import org.nasion.analysis.seizure.paper.PublishedSeizureAnalysis;

/** Makes the seizure analysis of either method. */
public final class SeizureProvider implements AnalysisProvider {
    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SEIZURES;
    }

    @Override
    public SeizureAnalysis analysis(Model model, @Nullable Path workspaceFolder) {
        return model.method() == Method.PUBLISHED
                ? new PublishedSeizureAnalysis(model, ScalpFeatures::of)
                : new DefaultSeizureAnalysis(model);
    }
}
