package org.nasion.analysis.artifact.detect;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.artifact.paper.PublishedArtifactAnalysis;
import org.nasion.analysis.artifact.paper.PublishedParameters;
import org.nasion.analysis.artifact.paper.Variant;
import org.nasion.analysis.provider.AnalysisProvider;

/** Makes the artifact analysis for a model of either method. */
public final class ArtifactProvider implements AnalysisProvider {
    @Override
    public AnalysisKind kind() {
        return AnalysisKind.ARTIFACTS;
    }

    @Override
    public Analysis analysis(Model model, @Nullable Path workspaceFolder) {
        return model.method() == Method.PUBLISHED
                ? new PublishedArtifactAnalysis(model.id(), PublishedParameters.in(model), Variant.PROPOSED)
                : new DefaultArtifactAnalysis(model.id(), ArtifactClassifiers.in(model));
    }
}
