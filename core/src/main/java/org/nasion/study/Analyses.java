package org.nasion.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Outcome;
import org.nasion.analysis.provider.Installed;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.review.AnalysisState;
import org.nasion.signal.ScalpReader;
import org.nasion.training.ModelStore;

/** The installed analyses with a workspace's models. */
final class Analyses {
    private final Path workspaceFolder;
    private final ModelStore models;

    /** By model id, so that a switch of model takes effect at once. */
    private final Map<String, Analysis> measurers = new ConcurrentHashMap<>();

    Analyses(Path workspaceFolder) {
        this.workspaceFolder = workspaceFolder;
        models = new ModelStore(workspaceFolder);
    }

    /** The wanted ones and those they need. One whose model cannot be loaded is reported, and stops no other. */
    List<Analysis> load(
            Set<AnalysisKind> wanted,
            Function<AnalysisKind, Method> methodFor,
            List<AnalysisState> onView,
            Consumer<Outcome> failures) {
        measurers.clear();
        List<Analysis> loaded = new ArrayList<>();
        for (AnalysisKind kind :
                wanted.stream().flatMap(Analyses::withDependencies).distinct().toList()) {
            // Trying out a published detector leaves the default results that it needs in place, if those are on view.
            boolean keep = !wanted.contains(kind)
                    && onView.stream().anyMatch(state -> state.kind() == kind && methodOf(state) == Method.DEFAULT);
            try {
                loaded.add(analysis(kind, keep ? Method.DEFAULT : methodFor.apply(kind)));
            } catch (RuntimeException e) {
                failures.accept(new Outcome.Failed(kind, e));
            }
        }
        return loaded;
    }

    private static Stream<AnalysisKind> withDependencies(AnalysisKind kind) {
        return Stream.concat(Stream.of(kind), kind.dependencies().stream().flatMap(Analyses::withDependencies));
    }

    /** These kinds by the methods on view, without any whose model has changed: only an analysis brings in a new model. */
    List<Analysis> asOnView(Set<AnalysisKind> kinds, List<AnalysisState> onView) {
        return onView.stream()
                .filter(state -> kinds.contains(state.kind()))
                .flatMap(state -> Stream.of(analysis(state.kind(), methodOf(state)))
                        .filter(analysis -> analysis.version().equals(state.version())))
                .toList();
    }

    static Method methodOf(AnalysisState state) {
        return state.version().contains(Method.PUBLISHED.word()) ? Method.PUBLISHED : Method.DEFAULT;
    }

    List<String> activeModelIds() {
        return Arrays.stream(AnalysisKind.values())
                .filter(AnalysisKind::learns)
                .map(models::activeId)
                .toList();
    }

    /** By the default method, which is the one that learns. */
    Evidence measure(ScalpReader reader, Finding finding) {
        return Arrays.stream(AnalysisKind.values())
                .filter(kind -> kind.makes(finding.kind()))
                .map(kind -> measurers.computeIfAbsent(
                        kind.learns() ? models.activeId(kind) : kind.word(), unused -> analysis(kind, Method.DEFAULT)))
                .filter(analysis -> analysis.obstacle(reader).isEmpty())
                .map(analysis -> analysis.measure(reader, finding))
                .findFirst()
                .orElse(Evidence.NONE);
    }

    Analysis analysis(AnalysisKind kind, Method method) {
        return kind.learns()
                ? Installed.withModel(models.active(kind, method), workspaceFolder)
                : Installed.byRules(kind);
    }
}
