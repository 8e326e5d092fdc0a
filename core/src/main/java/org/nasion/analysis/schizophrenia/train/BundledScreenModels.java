package org.nasion.analysis.schizophrenia.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Locale;
import java.util.Random;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.schizophrenia.common.AgeRange;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Screen;
import org.nasion.analysis.schizophrenia.common.Verdict;
import org.nasion.analysis.schizophrenia.detect.PatternClassifier;
import org.nasion.analysis.schizophrenia.detect.PatternScreen;
import org.nasion.base.Digests;
import org.nasion.base.Progress;
import org.nasion.training.Manifests;
import org.nasion.training.PublicData;
import org.nasion.training.Table;

/** Builds the two bundled screens from the Moscow set, and measures them. Healthy adults from elsewhere are only tested on. */
final class BundledScreenModels {
    static final int FOLDS = 8;
    /** The files give no ages. The set's paper gives a mean of 12.3 years, and this range around it is assumed. */
    static final AgeRange AGES = new AgeRange(10, 15);

    private static final int REPEATS = 10;
    private static final String DATA =
            "Resting EEG of adolescents by Gorbachevskaya and Borisov, Moscow State University"
                    + " (Borisov et al. 2005); no terms of use are stated.";
    private static final String LIMITS =
            "One laboratory and few subjects; medication is unknown, so it may detect treatment"
                    + " or recording conditions instead of illness. It was never tested against other disorders. About half of the"
                    + " subjects were patients, so among ordinary referrals most positive answers would be wrong.";

    private BundledScreenModels() {}

    static List<Model> build(Path data, Consumer<Table> figures, Progress progress) {
        List<LabelledMinute> moscow =
                ScreenTrainer.casesOf(Manifests.read(data.resolve("moscow/manifest.tsv")), progress.part(0, 0.2));
        List<LabelledMinute> adults =
                ScreenTrainer.casesOf(PublicData.normal(data.resolve("healthy")), progress.part(0.2, 0.3));
        List<List<String>> inside = new ArrayList<>();
        List<List<String>> outside = new ArrayList<>();
        List<Model> models = new ArrayList<>();
        for (Method method : Method.values()) {
            ScreenEvaluation answers = ScreenTrainer.crossValidated(
                    method,
                    moscow,
                    FOLDS,
                    method == Method.DEFAULT ? progress.part(0.3, 0.45) : progress.part(0.45, 0.5));
            Screen screen = ScreenTraining.fit(method, moscow, AGES);
            Function<Minute, String> answer = ScreenEvaluation.answering(method, screen);
            ScreenEvaluation ageless = new ScreenEvaluation().add(adults, minute -> answer.apply(minute.withoutAge()));
            inside.add(answers.row(method.word()));
            outside.add(counts(method.word(), new ScreenEvaluation().add(adults, answer)));
            outside.add(counts(method.word() + ", age withheld", ageless));
            if (screen instanceof PatternScreen pattern) {
                outside.add(counts(
                        "default, never abstaining",
                        new ScreenEvaluation().add(adults, alwaysAnswering(pattern.classifier()))));
            }
            models.add(Model.of(
                    AnalysisKind.SCHIZOPHRENIA,
                    method,
                    Model.BUNDLED,
                    card(method, moscow, answers, adults.size(), ageless),
                    screen));
        }
        figures.accept(ScreenEvaluation.table(
                "Schizophrenia screen: Moscow, " + FOLDS + " folds by subject, nested",
                inside,
                redealt(moscow, progress.part(0.5, 0.75)),
                shuffled(moscow, progress.part(0.75, 1))));
        figures.accept(new Table(
                "Schizophrenia screen: healthy adults of another laboratory, never trained on",
                List.of("Model", "Normal", "Indeterminate", "Schizophrenia"),
                outside,
                List.of()));
        return models;
    }

    /** The balanced accuracy when the labels are dealt at random. */
    static double shuffledAccuracy(List<LabelledMinute> cases, long seed) {
        List<LabelledMinute> donors = new ArrayList<>(cases);
        Collections.shuffle(donors, new Random(seed));
        return accuracy(IntStream.range(0, cases.size())
                .mapToObj(i -> new LabelledMinute(
                        cases.get(i).subject(),
                        cases.get(i).minute(),
                        donors.get(i).patient()))
                .toList());
    }

    private static String shuffled(List<LabelledMinute> cases, Progress progress) {
        return repeated("with shuffled labels", seed -> shuffledAccuracy(cases, seed), progress);
    }

    /** Subjects are dealt to the folds by name, so other names give other folds. */
    private static String redealt(List<LabelledMinute> cases, Progress progress) {
        return repeated(
                "with other folds",
                seed -> accuracy(cases.stream()
                        .map(one ->
                                new LabelledMinute(Digests.hex(seed + one.subject(), 12), one.minute(), one.patient()))
                        .toList()),
                progress);
    }

    /** Of the classifier alone. Abstention uses no labels, so it is left out. */
    private static double accuracy(List<LabelledMinute> cases) {
        List<LabelledMinute> usable = cases.stream()
                .filter(one -> one.minute().serves(Method.DEFAULT))
                .toList();
        return ScreenEvaluation.crossValidated(
                        usable, FOLDS, training -> alwaysAnswering(ScreenTraining.classifier(training)), Progress.NONE)
                .balancedAccuracy();
    }

    private static String repeated(String how, IntToDoubleFunction accuracyBySeed, Progress progress) {
        DoubleSummaryStatistics accuracy = new DoubleSummaryStatistics();
        for (int seed = 0; seed < REPEATS; seed++) {
            progress.report((double) seed / REPEATS);
            accuracy.accept(accuracyBySeed.applyAsDouble(seed));
        }
        return String.format(
                Locale.ROOT,
                "Default %s, never abstaining: balanced accuracy %.2f, the mean of %d runs (%.2f to %.2f).",
                how,
                accuracy.getAverage(),
                REPEATS,
                accuracy.getMin(),
                accuracy.getMax());
    }

    private static Function<Minute, String> alwaysAnswering(PatternClassifier classifier) {
        return minute ->
                minute.serves(Method.DEFAULT) ? classifier.judge(minute).subtype() : Verdict.INDETERMINATE;
    }

    private static List<String> counts(String name, ScreenEvaluation answers) {
        return Stream.concat(
                        Stream.of(name), Stream.of(-1, 0, 1).map(answer -> Long.toString(answers.count(false, answer))))
                .toList();
    }

    private static ModelCard card(
            Method method,
            List<LabelledMinute> moscow,
            ScreenEvaluation answers,
            int adults,
            ScreenEvaluation ageless) {
        boolean published = method == Method.PUBLISHED;
        return new ModelCard(
                ScreenTrainer.TITLE + (published ? " (HMM as published by Lee, Kim, Cho and Kim 2004)" : " (HMM)"),
                DATA,
                LabelledMinute.subjects(moscow, false) + " healthy adolescents and "
                        + LabelledMinute.subjects(moscow, true)
                        + " with schizophrenia-spectrum disorders; one minute each, eyes closed, 16 electrodes. It answers for ages "
                        + AGES.youngest() + " to " + AGES.oldest() + ", or when the age is unknown.",
                "Cross-validated by subject, with 95% intervals: balanced accuracy " + answers.balancedAccuracyText()
                        + ", sensitivity " + answers.sensitivity() + ", specificity " + answers.specificity() + "; "
                        + answers.indeterminate() + " indeterminate. Of " + adults
                        + " healthy adults of another laboratory (Zyma et al. 2019), with their age withheld, "
                        + ageless.count(false, 1) + " were called schizophrenia and " + ageless.indeterminate()
                        + " indeterminate.",
                ScreenTrainer.NO_DIAGNOSIS
                        + (published
                                ? "It is near chance, does not notice unfamiliar EEG, and is here only for comparison. "
                                : "The kind of features was chosen with all these subjects in view, which flatters the figures a little. ")
                        + LIMITS);
    }
}
