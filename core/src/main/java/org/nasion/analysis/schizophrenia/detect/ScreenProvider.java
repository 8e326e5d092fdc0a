package org.nasion.analysis.schizophrenia.detect;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.provider.AnalysisProvider;
import org.nasion.analysis.schizophrenia.common.ScreenAnalysis;
import org.nasion.analysis.schizophrenia.paper.PublishedScreenAnalysis;
import org.nasion.analysis.schizophrenia.paper.VotingScreen;

/** Makes the research screen of either method. */
public final class ScreenProvider implements AnalysisProvider {
    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SCHIZOPHRENIA;
    }

    @Override
    public ScreenAnalysis analysis(Model model, @Nullable Path workspaceFolder) {
        return model.method() == Method.PUBLISHED
                ? new PublishedScreenAnalysis(
                        model,
                        new GuardedScreen(model.parametersAs(VotingScreen.class)),
                        DefaultScreenAnalysis::minuteToKeep)
                : new DefaultScreenAnalysis(model);
    }
}
