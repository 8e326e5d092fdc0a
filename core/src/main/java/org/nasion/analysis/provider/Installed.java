package org.nasion.analysis.provider;

import java.nio.file.Path;
import java.util.List;
import java.util.ServiceLoader;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Model;
import org.nasion.base.ProblemException;

/**
 * The analyses of this installation. One that learns is listed in {@code META-INF/services} by its {@link AnalysisProvider};
 * one that follows fixed rules is listed there itself, as an {@link Analysis}.
 */
public final class Installed {
    private static final List<Analysis> BY_RULES =
            ServiceLoader.load(Analysis.class, Analysis.class.getClassLoader()).stream()
                    .map(ServiceLoader.Provider::get)
                    .toList();

    private Installed() {}

    /** For a kind that learns. See {@link AnalysisProvider#analysis}. */
    public static Analysis withModel(Model model, @Nullable Path workspaceFolder) {
        return find(AnalysisProvider.ALL, AnalysisProvider::kind, model.analysis())
                .analysis(model, workspaceFolder);
    }

    /** For a kind that does not learn. */
    public static Analysis byRules(AnalysisKind kind) {
        return find(BY_RULES, Analysis::kind, kind);
    }

    private static <T> T find(List<T> services, Function<T, AnalysisKind> kindOf, AnalysisKind kind) {
        return services.stream()
                .filter(service -> kindOf.apply(service) == kind)
                .findFirst()
                .orElseThrow(() ->
                        new ProblemException("The " + kind.word() + " analysis is missing from this installation"));
    }
}
