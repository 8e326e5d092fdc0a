package org.nasion.analysis.change.detect;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.change.common.ChangeClassifier;
import org.nasion.analysis.change.paper.PublishedChangeAnalysis;
import org.nasion.analysis.change.paper.Thresholds;
import org.nasion.analysis.provider.AnalysisProvider;

/** Makes the change point analysis of either method. */
public final class ChangeProvider implements AnalysisProvider {
    public static ChangeClassifier classifierOf(Model model) {
        return model.method() == Method.PUBLISHED
                ? model.parametersAs(Thresholds.class)
                : model.parametersAs(StepClassifier.class);
    }

    @Override
    public AnalysisKind kind() {
        return AnalysisKind.CHANGES;
    }

    @Override
    public Analysis analysis(Model model, @Nullable Path workspaceFolder) {
        return model.method() == Method.PUBLISHED
                ? new PublishedChangeAnalysis(model, model.parametersAs(Thresholds.class))
                : new DefaultChangeAnalysis(model, model.parametersAs(StepClassifier.class));
    }
}
