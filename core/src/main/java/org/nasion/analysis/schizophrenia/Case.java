package org.nasion.analysis.schizophrenia;

import java.util.List;
import org.nasion.training.SubjectFolds;

/** One person's minute with its true class. */
record Case(String subject, Minute minute, boolean patient) {
    double target() {
        return patient ? 1 : -1;
    }

    static List<SubjectFolds.Fold<Case>> folds(List<Case> cases, int count) {
        return SubjectFolds.of(cases, Case::subject, one -> Boolean.toString(one.patient()), count);
    }

    static long subjects(List<Case> cases, boolean patient) {
        return cases.stream()
                .filter(one -> one.patient() == patient)
                .map(Case::subject)
                .distinct()
                .count();
    }
}
