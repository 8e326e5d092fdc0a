package org.nasion.analysis.schizophrenia.train;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nasion.analysis.Method;
import org.nasion.analysis.schizophrenia.common.AgeRange;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Screen;
import org.nasion.analysis.schizophrenia.common.Vectors;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.analysis.schizophrenia.detect.PatternClassifier;
import org.nasion.base.Digests;
import org.nasion.base.Progress;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/** What each part of the default adds, over several deals of the folds. Abstention uses no labels, so it is left out. */
final class Ablation {
    private static final int REPEATS = 10;

    /** What each of the paper's four votes adds to the mean pattern score, when they are given a say. */
    private static final double VOTE_WEIGHT = 0.05;

    private static final String DEFAULT = "Default: the HMMs over the pattern score";
    private static final String RIDGE = "Without HMMs: the sign of the mean pattern score";
    private static final String VOTES = "The mean pattern score plus the paper's four votes";
    private static final String PAPER = "The paper's HMMs and vote alone";
    private static final String SHUFFLED = "Default, with the labels shuffled";

    private final Map<String, DoubleSummaryStatistics> accuracies = new LinkedHashMap<>();

    Ablation(List<LabelledMinute> cases, Progress progress) {
        for (int seed = 0; seed < REPEATS; seed++) {
            progress.report((double) seed / REPEATS);
            String salt = Integer.toString(seed);
            // Subjects are dealt to the folds by name, so other names give other folds.
            crossValidated(cases.stream()
                            .map(one -> new LabelledMinute(
                                    Digests.hex(salt + one.subject(), 12), one.minute(), one.patient()))
                            .toList())
                    .forEach((name, answers) -> add(name, answers.balancedAccuracy()));
            add(SHUFFLED, shuffledAccuracy(cases, seed));
        }
    }

    private void add(String name, double accuracy) {
        accuracies
                .computeIfAbsent(name, unused -> new DoubleSummaryStatistics())
                .accept(accuracy);
    }

    /** The balanced accuracy when the labels are dealt at random. */
    static double shuffledAccuracy(List<LabelledMinute> cases, long seed) {
        List<LabelledMinute> donors = new ArrayList<>(cases);
        Collections.shuffle(donors, new Random(seed));
        List<LabelledMinute> shuffled = IntStream.range(0, cases.size())
                .mapToObj(i -> new LabelledMinute(
                        cases.get(i).subject(),
                        cases.get(i).minute(),
                        donors.get(i).patient()))
                .toList();
        return Objects.requireNonNull(crossValidated(shuffled).get(DEFAULT)).balancedAccuracy();
    }

    private static Map<String, ScreenEvaluation> crossValidated(List<LabelledMinute> cases) {
        List<LabelledMinute> usable = cases.stream()
                .filter(one -> one.minute().serves(Method.DEFAULT))
                .toList();
        Map<String, ScreenEvaluation> answers = new LinkedHashMap<>();
        for (SubjectFolds.Fold<LabelledMinute> fold : LabelledMinute.folds(usable, BundledScreenModels.FOLDS)) {
            PatternClassifier classifier = ScreenTraining.classifier(fold.training());
            Screen paper = ScreenTraining.fit(Method.PUBLISHED, fold.training(), AgeRange.ANY, List.of());
            ToDoubleFunction<Minute> score = minute -> classifier.projection().score(minute.meanFeatures());
            BiConsumer<String, Function<Minute, String>> count =
                    (name, answer) -> answers.computeIfAbsent(name, unused -> new ScreenEvaluation())
                            .add(fold.test(), answer);
            count.accept(DEFAULT, minute -> classifier.judge(minute).subtype());
            count.accept(RIDGE, minute -> Verdict.subtypeOf(score.applyAsDouble(minute) > 0));
            count.accept(
                    VOTES,
                    minute -> Verdict.subtypeOf(
                            score.applyAsDouble(minute) + VOTE_WEIGHT * lead(paper.judge(minute)) > 0));
            count.accept(PAPER, minute -> paper.judge(minute).subtype());
        }
        return answers;
    }

    /** The series that say patient, less those that do not. */
    private static double lead(Verdict vote) {
        return Arrays.stream(Vectors.doubles(vote.working().get(Verdict.VOTES)))
                .map(Math::signum)
                .sum();
    }

    Table table() {
        return new Table(
                "Schizophrenia screen: what the HMMs add on Moscow, in " + REPEATS
                        + " deals of the folds, never abstaining",
                List.of("Model", "Mean balanced accuracy", "Least", "Most"),
                accuracies.entrySet().stream()
                        .map(entry -> List.of(
                                entry.getKey(),
                                Table.number(entry.getValue().getAverage(), 3),
                                Table.number(entry.getValue().getMin(), 2),
                                Table.number(entry.getValue().getMax(), 2)))
                        .toList(),
                List.of());
    }

    /** For the default model's card. */
    String summary() {
        return "A ridge regression decides. Of the paper it keeps two-state HMMs, which give the state path and the confidence:"
                + " over " + REPEATS + " deals of the folds the balanced accuracy is " + mean(DEFAULT)
                + " with them and "
                + mean(RIDGE) + " without.";
    }

    private String mean(String name) {
        return Table.number(Objects.requireNonNull(accuracies.get(name)).getAverage(), 2);
    }
}
