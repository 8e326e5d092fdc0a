package org.nasion.study;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Outcome;
import org.nasion.analysis.trend.TrendAnalysis;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.review.AnalysisState;
import org.nasion.signal.ScalpReader;
import org.nasion.training.Learner;
import org.nasion.training.Learners;
import org.nasion.training.ModelStore;

/** The installed analyses with a workspace's models. */
final class Analyses {
    private final Path workspaceFolder;
    private final Map<AnalysisKind, Analysis> measurers = new ConcurrentHashMap<>();

    Analyses(Path workspaceFolder) {
        this.workspaceFolder = workspaceFolder;
    }

    /** The wanted ones and those they need. One whose model cannot be loaded is reported, and stops no other. */
    List<Analysis> load(
            Set<AnalysisKind> wanted, Method method, List<AnalysisState> onView, Consumer<Outcome> failures) {
        boolean artifactsNeeded = wanted.stream().anyMatch(AnalysisKind::needsArtifacts);
        List<Analysis> loaded = new ArrayList<>();
        if (wanted.contains(AnalysisKind.TRENDS)) {
            loaded.add(new TrendAnalysis());
        }
        for (Learner learner : Learners.all()) {
            if (wanted.contains(learner.kind()) || (artifactsNeeded && learner.kind() == AnalysisKind.ARTIFACTS)) {
                try {
                    loaded.add(analysis(
                            learner, wanted.contains(learner.kind()) ? method : methodOfArtifacts(method, onView)));
                } catch (RuntimeException e) {
                    failures.accept(new Outcome.Failed(learner.kind(), e));
                }
            }
        }
        return loaded;
    }

    /** Trying out a published detector leaves the default artifacts in place, if those are on view. */
    private static Method methodOfArtifacts(Method asked, List<AnalysisState> onView) {
        boolean defaultOnView = onView.stream()
                .anyMatch(state -> state.kind() == AnalysisKind.ARTIFACTS
                        && !state.version().contains(Method.PUBLISHED.word()));
        return defaultOnView ? Method.DEFAULT : asked;
    }

    /** By the default method, which is the one that learns. */
    Evidence measure(ScalpReader reader, Finding finding) {
        return Learners.all().stream()
                .filter(learner -> learner.kind().makes(finding.kind()))
                .map(learner -> measurers.computeIfAbsent(learner.kind(), unused -> analysis(learner, Method.DEFAULT)))
                .filter(analysis -> analysis.obstacle(reader).isEmpty())
                .map(analysis -> analysis.measure(reader, finding))
                .findFirst()
                .orElse(Evidence.NONE);
    }

    private Analysis analysis(Learner learner, Method method) {
        return learner.analysis(new ModelStore(workspaceFolder).active(learner.kind(), method), workspaceFolder);
    }
}
