package org.nasion.analysis.sleep.detect;

import java.nio.file.Path;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Model;
import org.nasion.analysis.provider.AnalysisProvider;

/** Makes the sleep analysis. */
public final class SleepProvider implements AnalysisProvider {
    @Override
    public AnalysisKind kind() {
        return AnalysisKind.SLEEP;
    }

    @Override
    public Analysis analysis(Model model, @Nullable Path workspaceFolder) {
        return new DefaultSleepAnalysis(model.id(), SleepModel.of(model));
    }
}
