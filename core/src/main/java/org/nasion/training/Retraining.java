package org.nasion.training;

import java.time.LocalDate;
import java.time.ZoneId;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.ModelFiles;
import org.nasion.base.Internal;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;

/**
 * Learns from decisions alone, always starting from the bundled model, and sets the result beside the active model. Each
 * decision is judged from its stored measurements by a model that was fitted without it, which only estimates what a
 * detector will find. The window and the command line run the detectors on the recordings instead.
 */
public final class Retraining {
    private static final int FOLDS = 3;

    /** The new version, not yet kept or activated, with the comparison. */
    public record Result(Model model, Table comparison) {}

    private record Tally(long kept, long confirmed, long stillMarked, long rejected) {
        static final Tally NONE = new Tally(0, 0, 0, 0);

        static Tally of(Predicate<Example> proposes, List<Example> examples) {
            long confirmed = examples.stream().filter(Example::confirmed).count();
            return new Tally(
                    examples.stream()
                            .filter(Example::confirmed)
                            .filter(proposes)
                            .count(),
                    confirmed,
                    examples.stream()
                            .filter(example -> !example.confirmed())
                            .filter(proposes)
                            .count(),
                    examples.size() - confirmed);
        }

        Tally plus(Tally other) {
            return new Tally(
                    kept + other.kept,
                    confirmed + other.confirmed,
                    stillMarked + other.stillMarked,
                    rejected + other.rejected);
        }
    }

    private Retraining() {}

    /** Throws a {@link ProblemException} that says how many more decisions are needed, when there are too few. */
    public static Result run(AnalysisKind kind, ModelStore store, List<Example> examples, Progress progress) {
        return run(Learners.of(kind), ModelFiles.bundled(kind, Method.DEFAULT), store.active(kind), examples, progress);
    }

    /** The same, with the models given. */
    public static Result run(Learner learner, Model prior, Model active, List<Example> examples, Progress progress) {
        requireEnough(learner, examples);
        Model fitted = learner.retrain(prior, examples, progress.part(0, 0.25));
        long recordings = examples.stream().map(Example::recording).distinct().count();
        Tally before = Tally.NONE;
        Tally after = Tally.NONE;
        List<SubjectFolds.Fold<Example>> folds = folds(examples, Example::recording);
        for (int i = 0; i < folds.size(); i++) {
            Model without = learner.retrain(
                    prior,
                    folds.get(i).training(),
                    progress.part(0.25, 0.85).part((double) i / folds.size(), (i + 1.0) / folds.size()));
            before = before.plus(Tally.of(learner.proposes(active), folds.get(i).test()));
            after = after.plus(Tally.of(learner.proposes(without), folds.get(i).test()));
        }
        List<Example> simulated = learner.simulatedExamples();
        progress.report(0.95);
        List<List<String>> rows = new ArrayList<>(rows("Decisions left out", "confirmed", "rejected", before, after));
        rows.addAll(rows(
                "Simulated set",
                "true",
                "false",
                Tally.of(learner.proposes(active), simulated),
                Tally.of(learner.proposes(fitted), simulated)));
        List<String> notes = new ArrayList<>(List.of(
                "Old: " + active.id() + ". New: " + fitted.id() + ".",
                "Each decision was judged by a model fitted without its "
                        + (recordings > 1
                                ? "recording."
                                : "part of the one recording, so expect less on another patient.")));
        if (!active.id().equals(prior.id())) {
            notes.add("The old model may have learned from some of these decisions, which flatters it.");
        }
        progress.report(1);
        return resultOf(prior, fitted, examples, rows, notes);
    }

    @Internal
    public static void requireEnough(Learner learner, List<Example> examples) {
        learner.shortfall(examples).ifPresent(missing -> {
            throw new ProblemException(
                    "Too few decisions to retrain " + learner.kind().word() + ": " + missing);
        });
    }

    /** Gives the fitted model its origin and its card. A row names a test, a measure, which way is better, and the old and new figures. */
    @Internal
    public static Result resultOf(
            Model prior, Model fitted, List<Example> examples, List<List<String>> rows, List<String> notes) {
        long recordings = examples.stream().map(Example::recording).distinct().count();
        String source =
                examples.size() + " decisions in " + recordings + (recordings == 1 ? " recording" : " recordings");
        return new Result(
                fitted.describedAs(
                        "retrained on " + LocalDate.now(ZoneId.systemDefault()) + " from " + source,
                        card(prior, source, rows)),
                new Table(
                        "Old beside new: " + prior.analysis().word(),
                        List.of("Tested on", "Measure", "Better", "Old", "New"),
                        rows,
                        notes));
    }

    /** By patient where there are several, else by consecutive parts of the one patient's recordings, as neighbouring marks are alike. */
    @Internal
    public static List<SubjectFolds.Fold<Example>> folds(List<Example> examples, Function<Example, String> patient) {
        if (examples.stream().map(patient).distinct().count() > 1) {
            return SubjectFolds.of(examples, patient, example -> "", FOLDS);
        }
        IdentityHashMap<Example, String> parts = new IdentityHashMap<>();
        for (List<Example> side : examples.stream()
                .collect(Collectors.partitioningBy(Example::confirmed))
                .values()) {
            List<Example> inOrder = side.stream()
                    .sorted(Comparator.comparing(Example::recording)
                            .thenComparingLong(
                                    example -> example.finding().span().startMicros()))
                    .toList();
            for (int i = 0; i < inOrder.size(); i++) {
                parts.put(inOrder.get(i), Integer.toString(i * FOLDS / inOrder.size()));
            }
        }
        return SubjectFolds.of(examples, example -> parts.getOrDefault(example, ""), example -> "", FOLDS);
    }

    private static List<List<String>> rows(String set, String wanted, String unwanted, Tally before, Tally after) {
        return List.of(
                List.of(
                        set,
                        wanted + " ones marked",
                        "higher",
                        count(before.kept, before.confirmed),
                        count(after.kept, after.confirmed)),
                List.of(
                        set,
                        unwanted + " ones marked",
                        "lower",
                        count(before.stillMarked, before.rejected),
                        count(after.stillMarked, after.rejected)));
    }

    private static String count(long part, long whole) {
        return whole == 0
                ? "n/a"
                : part + " of " + whole + " (" + Math.round(100.0 * (double) part / (double) whole) + "%)";
    }

    private static ModelCard card(Model prior, String source, List<List<String>> rows) {
        ModelCard card = prior.card();
        String validation = rows.stream()
                .map(row -> row.get(0) + ", " + row.get(1) + ": " + row.get(4) + ".")
                .collect(Collectors.joining(" "));
        return new ModelCard(
                card.title() + ", retrained",
                source + ", starting from " + prior.id() + ", whose data were: " + card.data(),
                card.population(),
                validation,
                "Checked only on this workspace's decisions and on simulated data. " + card.limits());
    }
}
