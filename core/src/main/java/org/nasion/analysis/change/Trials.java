package org.nasion.analysis.change;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.Method;
import org.nasion.base.Progress;
import org.nasion.learning.Scores;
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
record Trials(Method method, List<Trial> scored, List<Trial> varied) {
    static final String LABELLED = "labelled changes";

    private static final String UNCHANGED = ", nothing added";
    private static final int SCORED_ROUNDS = 4;
    private static final int VARIED_ROUNDS = 8;

    /** One method's tallies by source. */
    record Result(Method method, SortedMap<String, Tally> bySource) {}

    static Trials of(
            Method method,
            List<LabelledRecording> recordings,
            Function<LabelledRecording, String> sourceOf,
            boolean forTraining,
            Progress progress) {
        Trials trials = new Trials(method, new ArrayList<>(), new ArrayList<>());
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

    Detector fit(Progress progress) {
        return fitWithout(Set.of(), progress);
    }

    Result score(Detector detector) {
        Result result = new Result(method, new TreeMap<>());
        scored.forEach(trial -> tally(result, detector, trial));
        return result;
    }

    /** Scores each subject with a model that was fitted, thresholds and all, without them. */
    Result crossValidate(int count, Progress progress) {
        Result result = new Result(method, new TreeMap<>());
        List<SubjectFolds.Fold<Trial>> folds = SubjectFolds.of(scored, Trial::subject, Trial::source, count);
        for (int index = 0; index < folds.size(); index++) {
            List<Trial> test = folds.get(index).test();
            Detector detector = fitWithout(
                    test.stream().map(Trial::subject).collect(Collectors.toSet()),
                    progress.part((double) index / folds.size(), (index + 1.0) / folds.size()));
            test.forEach(trial -> tally(result, detector, trial));
        }
        return result;
    }

    static Table table(String title, List<Result> results) {
        List<List<String>> rows = new ArrayList<>();
        List<String> notes = new ArrayList<>();
        for (Result result : results) {
            result.bySource().forEach((source, tally) -> {
                rows.add(List.of(
                        result.method().word(),
                        source,
                        Table.number(tally.minutes(), 0),
                        Integer.toString(tally.truths()),
                        Scores.share(tally.hits(), tally.truths()),
                        Table.number(tally.othersPerMinute(), 2)));
                if (tally.truths() > 0) {
                    notes.add(
                            "Found by kind (" + result.method().word() + ", " + source + "): " + tally.byKind() + ".");
                }
            });
        }
        if (results.stream()
                .flatMap(result -> result.bySource().keySet().stream())
                .anyMatch(source -> !source.equals(LABELLED))) {
            notes.add("Recordings without an events table had simulated changes added, in " + SCORED_ROUNDS
                    + " rounds each. Other marks include the background's own changes.");
        }
        return new Table(
                title,
                List.of("Method", "Recordings", "Minutes", "Changes", "Found within 1 s", "Other marks a minute"),
                rows,
                notes);
    }

    private Detector fitWithout(Set<String> subjects, Progress progress) {
        Predicate<Trial> kept = trial -> !subjects.contains(trial.subject());
        return Fitting.fit(
                method,
                Stream.concat(scored.stream(), varied.stream()).filter(kept).toList(),
                scored.stream().filter(kept).toList(),
                progress);
    }

    private static void tally(Result result, Detector detector, Trial trial) {
        result.bySource().computeIfAbsent(trial.source(), source -> new Tally()).add(detector, trial);
    }
}
