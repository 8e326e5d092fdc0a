package org.nasion.analysis.provider;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Model;

/** Makes the analyses of one kind. Each is listed in {@code META-INF/services}. */
public interface AnalysisProvider {
    List<AnalysisProvider> ALL =
            ServiceLoader.load(AnalysisProvider.class, AnalysisProvider.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    AnalysisKind kind();

    /**
     * The analysis that runs a model of either method.
     *
     * @param workspaceFolder where a user's own files lie, such as waveform templates; null for the bundled ones alone
     */
    Analysis analysis(Model model, @Nullable Path workspaceFolder);
}
