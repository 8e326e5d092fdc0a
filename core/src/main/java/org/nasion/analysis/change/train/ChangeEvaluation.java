package org.nasion.analysis.change.train;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.Method;
import org.nasion.analysis.change.common.ChangeClassifier;
import org.nasion.base.Progress;
import org.nasion.learning.Scores;
import org.nasion.learning.stats.EventTally;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.training.LabelledRecording;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/**
 * The trials of a set of recordings. A recording with events brings its own truth; one with a label for the whole is a
 * background, to which simulated changes are added.
 *
 * @param scored those that figures are reported on
 * @param varied further ones for training alone
 */
record ChangeEvaluation(Method method, List<Trial> scored, List<Trial> varied) {
    static final String LABELLED = "labelled changes";

    private static final String UNCHANGED = ", nothing added";
    private static final int SCORED_ROUNDS = 4;
    private static final int VARIED_ROUNDS = 8;

    /** The trials, and the classifier that each is scored with. */
    record Result(Method method, List<Trial> trials, Function<Trial, ChangeClassifier> classifierFor) {
        EventTally of(String source) {
            return Trial.score(from(source).toList(), classifierFor);
        }

        /** Over all the trials that hold changes. */
        EventTally withChanges() {
            return Trial.score(
                    trials.stream().filter(trial -> !trial.truth().isEmpty()).toList(), classifierFor);
        }

        private Stream<Trial> from(String source) {
            return trials.stream().filter(trial -> trial.source().equals(source));
        }

        /** The share found of each kind of change. */
        private String byKind(String source) {
            return from(source)
                    .flatMap(trial -> trial.truth().stream())
                    .map(Finding::subtype)
                    .distinct()
                    .sorted()
                    .map(kind -> (kind.isEmpty() ? "unnamed" : kind) + " " + Table.number(sensitivity(source, kind), 2))
                    .collect(Collectors.joining(", "));
        }

        private double sensitivity(String source, String kind) {
            return EventTally.sum(from(source)
                            .map(trial -> trial.score(
                                    classifierFor.apply(trial),
                                    change -> change.subtype().equals(kind))))
                    .sensitivity();
        }
    }

    static ChangeEvaluation of(
            Method method,
            List<LabelledRecording> recordings,
            Function<LabelledRecording, String> sourceOf,
            boolean forTraining,
            Progress progress) {
        ChangeEvaluation trials = new ChangeEvaluation(method, new ArrayList<>(), new ArrayList<>());
        for (int index = 0; index < recordings.size(); index++) {
            progress.report((double) index / recordings.size());
            LabelledRecording labelled = recordings.get(index);
            if (labelled.hasEvents()) {
                trials.addLabelled(labelled);
            } else {
                trials.addBackground(labelled, sourceOf.apply(labelled), forTraining && method == Method.DEFAULT);
            }
        }
        return trials;
    }

    private void addLabelled(LabelledRecording labelled) {
        List<Finding> truth = labelled.events().stream()
                .filter(event -> event.kind() == MarkKind.CHANGE_POINT)
                .toList();
        try (Recording recording = labelled.open()) {
            scored.add(Trial.of(method, LABELLED, labelled.subject(), recording, truth));
        }
    }

    private void addBackground(LabelledRecording labelled, String source, boolean withVaried) {
        AddedChanges changes = new AddedChanges(method, source, labelled);
        Trial plain = changes.unchanged();
        scored.add(new Trial(source + UNCHANGED, plain.subject(), plain.minutes(), plain.truth(), plain.candidates()));
        IntStream.range(0, SCORED_ROUNDS).mapToObj(changes::scored).forEach(scored::add);
        IntStream.range(0, withVaried ? VARIED_ROUNDS : 0)
                .mapToObj(changes::varied)
                .forEach(varied::add);
    }

    ChangeClassifier fit(Progress progress) {
        return fitWithout(Set.of(), progress);
    }

    /** Scores each subject with a model that was fitted, thresholds and all, without them. */
    Result crossValidate(int count, Progress progress) {
        Map<String, ChangeClassifier> bySubject = new HashMap<>();
        List<SubjectFolds.Fold<Trial>> folds = SubjectFolds.of(scored, Trial::subject, Trial::source, count);
        for (int index = 0; index < folds.size(); index++) {
            List<Trial> test = folds.get(index).test();
            ChangeClassifier classifier = fitWithout(
                    test.stream().map(Trial::subject).collect(Collectors.toSet()),
                    progress.part((double) index / folds.size(), (index + 1.0) / folds.size()));
            test.forEach(trial -> bySubject.put(trial.subject(), classifier));
        }
        return new Result(method, scored, trial -> Objects.requireNonNull(bySubject.get(trial.subject())));
    }

    /** Scores each laboratory with a model that was fitted on the others, and the strangers with one fitted on all. */
    Result byLaboratory(List<Trial> strangers, ChangeClassifier fittedOnAll, Progress progress) {
        Map<String, ChangeClassifier> byLaboratory = new HashMap<>();
        scored.stream()
                .collect(Collectors.groupingBy(
                        ChangeEvaluation::laboratoryOf, Collectors.mapping(Trial::subject, Collectors.toSet())))
                .forEach((laboratory, subjects) ->
                        byLaboratory.put(laboratory, fitWithout(subjects, unused -> progress.report(0.5))));
        return new Result(
                method,
                Stream.concat(scored.stream(), strangers.stream()).toList(),
                trial -> byLaboratory.getOrDefault(laboratoryOf(trial), fittedOnAll));
    }

    private static String laboratoryOf(Trial trial) {
        return trial.source().replace(UNCHANGED, "");
    }

    ChangeEvaluation without(IntPredicate feature) {
        return new ChangeEvaluation(
                method,
                scored.stream().map(trial -> trial.without(feature)).toList(),
                varied.stream().map(trial -> trial.without(feature)).toList());
    }

    static Table table(String title, List<Result> results) {
        List<List<String>> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Result result : results) {
            result.trials().stream().map(Trial::source).distinct().sorted().forEach(source -> {
                EventTally tally = result.of(source);
                rows.add(List.of(
                        result.method().word(),
                        source,
                        Table.number(tally.minutes(), 0),
                        Long.toString(tally.events()),
                        Scores.share(tally.found(), tally.events()),
                        Table.number(tally.falseAMinute(), 2)));
                if (tally.events() > 0) {
                    notes.add("Found by kind (" + result.method().word() + ", " + source + "): " + result.byKind(source)
                            + ".");
                }
            });
        }
        if (results.stream()
                .flatMap(result -> result.trials().stream())
                .anyMatch(trial -> !trial.source().equals(LABELLED))) {
            notes.add("Recordings without an events table had simulated changes added, in " + SCORED_ROUNDS
                    + " rounds each. Other marks include the background's own changes.");
        }
        return new Table(
                title,
                List.of("Method", "Recordings", "Minutes", "Changes", "Found within 1 s", "Other marks a minute"),
                rows,
                notes);
    }

    private ChangeClassifier fitWithout(Set<String> subjects, Progress progress) {
        Predicate<Trial> kept = trial -> !subjects.contains(trial.subject());
        return ChangeTraining.fit(
                method,
                Stream.concat(scored.stream(), varied.stream()).filter(kept).toList(),
                scored.stream().filter(kept).toList(),
                progress);
    }
}
