package org.nasion.analysis.spike.train;

import java.nio.file.Path;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.stream.Stream;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.spike.detect.SpikeProvider;
import org.nasion.analysis.spike.paper.PublishedSpikeAnalysis;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.recording.Recording;
import org.nasion.training.LabelledRecording;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/** Builds the two bundled models from the public recordings, and the figures that the manual quotes. */
final class BundledSpikeModels {
    private static final int FOLDS = 3;

    /** The paper tuned its templates until they found about 90% of the training discharges. */
    private static final double PUBLISHED_SENSITIVITY = 0.9;

    private static final List<Double> PUBLISHED_FACTORS = List.of(5.0, 4.5, 4.0, 3.75, 3.5, 3.25, 3.0, 2.0);

    private static final String DATA =
            "Simulated discharges and look-alikes added to synthetic and real EEG: Zyma et al. 2019 (PhysioNet"
                    + " eegmat, ODC-By 1.0); Detti et al. 2020 (PhysioNet Siena Scalp EEG, CC BY 4.0); Gorbachevskaya and"
                    + " Borisov (Moscow State University, no terms stated); Rockhill et al. (OpenNeuro ds002778, CC0);"
                    + " Nascimento, Barfuss, Jaffe, Westover and Jing 2022 (IFCN6, CC BY-ND 4.0).";

    private static final String NO_EXPERTS =
            "Sensitivity has been measured only on simulated discharges, not against expert labels.";

    private final PublicRecordings data;
    private final Consumer<Table> figures;

    private final Comparison comparison = new Comparison();

    BundledSpikeModels(Path folder, Consumer<Table> figures) {
        data = new PublicRecordings(folder);
        this.figures = figures;
    }

    List<Model> build(Progress progress) {
        List<LabelledRecording> backgrounds = Stream.of(
                        PublicRecordings.HEALTHY, PublicRecordings.MOSCOW, PublicRecordings.SIENA)
                .flatMap(folder -> data.in(folder).stream())
                .toList();
        List<LabelledRecording> extras = data.extras();
        SpikeTraining training = new SpikeTraining(joined(backgrounds, extras), progress.part(0, 0.25));

        LearningCurve curve = new LearningCurve();
        List<SubjectFolds.Fold<LabelledRecording>> folds = SubjectFolds.of(backgrounds, FOLDS);
        for (int i = 0; i < FOLDS; i++) {
            Progress part = progress.part(0.25, 0.85).part((double) i / FOLDS, (i + 1.0) / FOLDS);
            Model model =
                    training.fit(joined(folds.get(i).training(), extras), part).toModel("fold", scorerCard(""));
            Model published = published(tunePublished(folds.get(i).training()));
            folds.get(i).test().forEach(background -> comparison.add(background, both(model, published)));
            addTrials(curve, model, folds.get(i).test());
        }
        Model scorer = training.fit(joined(backgrounds, extras), progress.part(0.85, 1))
                .toModel(Model.BUNDLED, scorerCard(comparison.summary(Method.DEFAULT)));
        Model tuned = published(tunePublished(backgrounds));
        figures.accept(comparison.toTable());
        comparison.curve().forEach(figures);
        figures.accept(Comparison.onRealDischarges(data, both(scorer, tuned)));
        figures.accept(curve.toTable());
        return List.of(scorer, tuned);
    }

    private static List<LabelledRecording> joined(List<LabelledRecording> some, List<LabelledRecording> others) {
        return Stream.concat(some.stream(), others.stream()).toList();
    }

    private Model published(PublishedSpikeAnalysis.Parameters parameters) {
        return Model.of(AnalysisKind.SPIKES, Method.PUBLISHED, Model.BUNDLED, publishedCard(), parameters);
    }

    private static Analysis analysis(Model model) {
        return new SpikeProvider().analysis(model, null);
    }

    private static Map<Method, Analysis> both(Model scorer, Model published) {
        return new EnumMap<>(Map.of(Method.DEFAULT, analysis(scorer), Method.PUBLISHED, analysis(published)));
    }

    private static void addTrials(LearningCurve curve, Model model, List<LabelledRecording> unseen) {
        List<LabelledRecording> healthy = unseen.stream()
                .filter(one -> one.name().startsWith(PublicRecordings.HEALTHY))
                .toList();
        for (int i = 0; i + 1 < healthy.size(); i++) {
            try (Recording first = healthy.get(i).open();
                    Recording second = healthy.get(i + 1).open()) {
                curve.add(model, first, second);
            }
        }
    }

    /** On two healthy subjects, as the paper tuned on two. */
    private PublishedSpikeAnalysis.Parameters tunePublished(List<LabelledRecording> training) {
        List<LabelledRecording> tuning = training.stream()
                .limit(2)
                .map(background -> TestSets.withDischarges(background, TestSets.Yardstick.RECORDED))
                .toList();
        return PUBLISHED_FACTORS.stream()
                .map(factor -> new PublishedSpikeAnalysis.Parameters(1, factor))
                .filter(parameters -> {
                    List<ScoredRecording> tally =
                            SpikeEvaluation.tallies(analysis(published(parameters)), tuning, Progress.NONE);
                    return (double) ScoredRecording.tally(tally).found()
                            >= PUBLISHED_SENSITIVITY
                                    * (double) ScoredRecording.tally(tally).events();
                })
                .findFirst()
                .orElseThrow(() ->
                        new ProblemException("The bundled templates find too few simulated discharges at any size"));
    }

    private static ModelCard scorerCard(String validation) {
        return new ModelCard(
                "Spike scorer: line segments in context",
                DATA,
                "Adults and adolescents, awake but for eight minutes of one person's sleep. No children or newborns.",
                validation,
                NO_EXPERTS
                        + " It may mark benign sharp transients, such as small sharp spikes, vertex waves and POSTS.");
    }

    private ModelCard publishedCard() {
        return new ModelCard(
                "Line-segment search (Park and Chang 1993)",
                "The templates' amplitudes were scaled to find 90% of simulated discharges added to two subjects of Zyma et al."
                        + " 2019 (PhysioNet eegmat, ODC-By 1.0).",
                "The paper studied six people with certain or suspected epilepsy.",
                comparison.summary(Method.PUBLISHED),
                NO_EXPERTS + " It has no context, and makes too many false marks for clinical use.");
    }
}
