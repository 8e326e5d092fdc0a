package org.nasion.training;

import java.util.List;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.ModelFiles;
import org.nasion.base.ProblemException;

/** The learners that this installation has, one an analysis, as listed in {@code META-INF/services}. */
@Deprecated
public final class Learners {
    private static final List<Learner> ALL =
            java.util.ServiceLoader.load(Learner.class, Learners.class.getClassLoader()).stream()
                    .map(java.util.ServiceLoader.Provider::get)
                    .toList();

    private Learners() {}

    public static List<Learner> all() {
        return ALL;
    }

    public static Learner of(AnalysisKind kind) {
        return ALL.stream()
                .filter(learner -> learner.kind() == kind)
                .findFirst()
                .orElseThrow(() -> new ProblemException("The " + kind.word() + " analysis "
                        + (kind.learns()
                                ? "is missing from this installation"
                                : "follows fixed rules, so it has no model to train")));
    }

    /** The analysis with its bundled model. */
    public static Analysis bundled(AnalysisKind kind, Method method) {
        return of(kind).analysis(ModelFiles.bundled(kind, method), null);
    }
}
