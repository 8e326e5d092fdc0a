package org.nasion.analysis.schizophrenia.train;

import java.util.List;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.training.SubjectFolds;

/** One person's minute with its true class. */
public record LabelledMinute(String subject, Minute minute, boolean patient) {
    double target() {
        return patient ? 1 : -1;
    }

    static List<SubjectFolds.Fold<LabelledMinute>> folds(List<LabelledMinute> cases, int count) {
        return SubjectFolds.of(cases, LabelledMinute::subject, one -> Boolean.toString(one.patient()), count);
    }

    static long subjects(List<LabelledMinute> cases, boolean patient) {
        return cases.stream()
                .filter(one -> one.patient() == patient)
                .map(LabelledMinute::subject)
                .distinct()
                .count();
    }

    static List<Minute> minutes(List<LabelledMinute> cases, boolean patient) {
        return cases.stream()
                .filter(one -> one.patient() == patient)
                .map(LabelledMinute::minute)
                .toList();
    }
}
