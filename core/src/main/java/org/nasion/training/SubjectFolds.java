package org.nasion.training;

import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.nasion.base.ProblemException;

/** Splits by subject, so that nobody is both trained and tested on. */
@Deprecated
public final class SubjectFolds {
    private SubjectFolds() {}

    /** One turn of a cross-validation. */
    public record Fold<T>(List<T> training, List<T> test) {}

    /**
     * Deals the subjects to the folds in turn, stratum by stratum, so each fold gets its share of each label. Asking for more
     * folds than subjects leaves one subject out at a time.
     */
    public static <T> List<Fold<T>> of(
            List<T> items, Function<T, String> subject, Function<T, String> stratum, int folds) {
        List<String> subjects = items.stream()
                .sorted(Comparator.comparing(stratum).thenComparing(subject))
                .map(subject)
                .distinct()
                .toList();
        int count = Math.min(folds, subjects.size());
        if (count < 2) {
            throw new ProblemException("Cross-validation needs at least two folds and two subjects");
        }
        return IntStream.range(0, count)
                .mapToObj(fold -> {
                    Predicate<T> tested = item -> subjects.indexOf(subject.apply(item)) % count == fold;
                    return new Fold<>(
                            items.stream().filter(tested.negate()).toList(),
                            items.stream().filter(tested).toList());
                })
                .toList();
    }

    public static List<Fold<LabelledRecording>> of(List<LabelledRecording> recordings, int folds) {
        return of(recordings, LabelledRecording::subject, LabelledRecording::label, folds);
    }
}
