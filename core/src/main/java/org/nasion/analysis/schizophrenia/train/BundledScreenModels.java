package org.nasion.analysis.schizophrenia.train;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.schizophrenia.common.AgeRange;
import org.nasion.analysis.schizophrenia.common.Screen;
import org.nasion.analysis.schizophrenia.detect.PatternScreen;
import org.nasion.base.Progress;
import org.nasion.training.Manifests;
import org.nasion.training.Table;

/** Builds the two bundled screens from the Moscow set, and measures them. */
final class BundledScreenModels {
    static final int FOLDS = 8;
    /** The files give no ages. The set's paper gives a mean of 12.3 years, and this range around it is assumed. */
    static final AgeRange AGES = new AgeRange(10, 15);

    private static final String DATA =
            "Resting EEG of adolescents by Gorbachevskaya and Borisov, Moscow State University"
                    + " (Borisov et al. 2005); no terms of use are stated. Its checks of fit also learned what other laboratories look like, from"
                    + " Motie Nasrabadi et al. 2020 (IEEE DataPort, CC BY), Mumtaz 2016 (figshare, CC BY 4.0), Zyma et al. 2019 (PhysioNet eegmat, ODC-By 1.0)"
                    + " and Jing et al. 2023 (IIIC, ODC-By 1.0).";
    private static final String LIMITS =
            "One laboratory and few subjects; medication is unknown, so it may detect treatment"
                    + " or recording conditions instead of illness. It was never tested against other disorders. About half of the"
                    + " subjects were patients, so among ordinary referrals most positive answers would be wrong.";

    private BundledScreenModels() {}

    static List<Model> build(Path data, Consumer<Table> figures, Progress progress) {
        List<LabelledMinute> moscow =
                ScreenTrainer.casesOf(Manifests.read(data.resolve("moscow/manifest.tsv")), progress.part(0, 0.1));
        OtherLaboratories others = new OtherLaboratories(data, moscow, progress.part(0.1, 0.4));
        Ablation ablation = new Ablation(moscow, progress.part(0.4, 0.9));
        PatternScreen screen = (PatternScreen) ScreenTraining.fit(Method.DEFAULT, moscow, AGES, others.without(""));
        Screen paper = ScreenTraining.fit(Method.PUBLISHED, moscow, AGES, List.of());
        List<List<String>> rows = new ArrayList<>();
        List<Model> models = new ArrayList<>();
        for (Method method : Method.values()) {
            ScreenEvaluation answers = ScreenTrainer.crossValidated(
                    method, moscow, others.without(""), FOLDS, unused -> progress.report(0.9));
            rows.add(answers.row(method.word()));
            boolean published = method == Method.PUBLISHED;
            String more = others.summary() + (published ? "" : " " + ablation.summary());
            models.add(Model.of(
                    AnalysisKind.SCHIZOPHRENIA,
                    method,
                    Model.BUNDLED,
                    card(method, moscow, answers, more),
                    published ? paper : screen));
        }
        figures.accept(ScreenEvaluation.table(
                "Schizophrenia screen: Moscow, " + FOLDS + " folds by subject, nested",
                rows,
                "The published method is scored as the paper gives it, without the checks of fit."));
        figures.accept(others.table(screen.classifier(), paper));
        figures.accept(ablation.table());
        return models;
    }

    private static ModelCard card(Method method, List<LabelledMinute> moscow, ScreenEvaluation answers, String more) {
        boolean published = method == Method.PUBLISHED;
        return new ModelCard(
                ScreenTrainer.TITLE
                        + (published
                                ? " (HMM as published by Lee, Kim, Cho and Kim 2004)"
                                : " (ridge regression and HMM)"),
                DATA,
                LabelledMinute.subjects(moscow, false) + " healthy adolescents and "
                        + LabelledMinute.subjects(moscow, true)
                        + " with schizophrenia-spectrum disorders; one minute each, eyes closed, 16 electrodes. It answers for ages "
                        + AGES.youngest() + " to " + AGES.oldest()
                        + " or unknown, and only when a minute shows rest with closed eyes on equipment like theirs.",
                "Cross-validated by subject, with 95% intervals: balanced accuracy " + answers.balancedAccuracyText()
                        + ", sensitivity " + answers.sensitivity() + ", specificity " + answers.specificity() + "; "
                        + answers.indeterminate() + " indeterminate. " + more,
                ScreenTrainer.NO_DIAGNOSIS
                        + (published
                                ? "It is near chance, and is here only for comparison. The default model tells whether a recording fits. "
                                : "The kind of features was chosen with all these subjects in view, which flatters the figures a little. ")
                        + LIMITS);
    }
}
