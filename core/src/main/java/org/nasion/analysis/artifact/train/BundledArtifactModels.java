package org.nasion.analysis.artifact.train;

import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelCard;
import org.nasion.analysis.artifact.detect.ArtifactClassifiers;
import org.nasion.analysis.artifact.paper.PublishedParameters;
import org.nasion.base.Progress;
import org.nasion.training.SubjectFolds;
import org.nasion.training.Table;

/**
 * Builds the bundled models and measures them: on laboratories that they never saw, and on their own two with a third of
 * the subjects left out by turns. The blink subjects are so few that the network which judges them leaves out one at a time.
 */
final class BundledArtifactModels {
    private static final int FOLDS = 3;
    private static final long TEST_SEEDS = 1_000_000;

    private final ArtifactData data;
    private final List<SimulatedEeg> healthy;
    private final List<LabelledEeg> blinks;

    private final ArtifactEvaluation realBlinks = new ArtifactEvaluation();
    private final ArtifactEvaluation usual = new ArtifactEvaluation();
    private final ArtifactEvaluation unusual = new ArtifactEvaluation();
    private final ArtifactEvaluation untouched = new ArtifactEvaluation();
    private final ArtifactEvaluation otherLaboratory = new ArtifactEvaluation();
    private final PaperContribution paper = new PaperContribution();

    BundledArtifactModels(ArtifactData data) {
        this.data = data;
        healthy = data.healthy();
        blinks = data.blinks();
    }

    List<Model> build(Consumer<Table> figures, Progress progress) {
        BundledExamples examples = new BundledExamples(healthy, blinks, progress.part(0, 0.3));
        for (int fold = 0; fold < FOLDS; fold++) {
            progress.report(0.3 + 0.5 * fold / FOLDS);
            test(examples, fold);
        }
        realBlinks.tables("real blinks, subjects left out").forEach(figures);
        usual.tables("simulated blinks, pops and muscle on healthy adults left out")
                .forEach(figures);
        unusual.tables("simulated faults, movements and seizures on healthy adults left out").stream()
                .skip(1)
                .forEach(figures);
        untouched.tables("healthy adults left out, nothing added").forEach(figures);

        progress.report(0.8);
        ArtifactClassifiers classifiers = examples.classifiers(subject -> true);
        PublishedParameters published = examples.published(subject -> true);
        paper.addIntensiveCare(classifiers, examples.of(subject -> true), data.intensiveCare());
        figures.accept(paper.table());
        testOnOtherLaboratories(examples, classifiers, published, figures);
        return List.of(
                Model.of(AnalysisKind.ARTIFACTS, Method.DEFAULT, Model.BUNDLED, defaultCard(), classifiers),
                Model.of(AnalysisKind.ARTIFACTS, Method.PUBLISHED, Model.BUNDLED, publishedCard(), published));
    }

    private void test(BundledExamples examples, int fold) {
        List<SimulatedEeg> backgrounds = SubjectFolds.of(healthy, SimulatedEeg::subject, eeg -> "", FOLDS)
                .get(fold)
                .test();
        List<LabelledEeg> blinkers = SubjectFolds.of(blinks, LabelledEeg::subject, eeg -> "", FOLDS)
                .get(fold)
                .test();
        Set<String> leftOut = Stream.concat(
                        backgrounds.stream().map(SimulatedEeg::subject),
                        blinkers.stream().map(LabelledEeg::subject))
                .collect(Collectors.toSet());
        Predicate<String> kept = Predicate.not(leftOut::contains);
        ArtifactClassifiers classifiers = examples.classifiers(kept);
        PublishedParameters published = examples.published(kept);
        paper.add(classifiers, examples.of(kept), examples.of(leftOut::contains));
        for (LabelledEeg eeg : blinkers) {
            realBlinks.add(
                    eeg, published, examples.withForeheadBlinks(classifiers, Predicate.not(eeg.subject()::equals)));
        }
        for (SimulatedEeg background : backgrounds) {
            long seed = TEST_SEEDS + healthy.indexOf(background);
            usual.add(background.usual(seed), published, classifiers);
            unusual.add(background.unusual(seed), published, classifiers);
            untouched.add(background.untouched(), published, classifiers);
        }
    }

    private void testOnOtherLaboratories(
            BundledExamples examples,
            ArtifactClassifiers classifiers,
            PublishedParameters published,
            Consumer<Table> figures) {
        ArtifactEvaluation seizures = new ArtifactEvaluation();
        long seed = TEST_SEEDS;
        for (SimulatedEeg background : data.otherLaboratory()) {
            otherLaboratory.add(background.usual(seed++), published, classifiers);
            seizures.add(background.seizuresWithMuscle(seed++, false), published, classifiers);
        }
        otherLaboratory
                .tables("simulated blinks, pops and muscle on adults of a laboratory never trained on")
                .forEach(figures);
        seizures.tables("simulated seizures with muscle on the same adults").stream()
                .skip(2)
                .forEach(figures);

        Predicate<String> noBlinker =
                subject -> blinks.stream().map(LabelledEeg::subject).noneMatch(subject::equals);
        ArtifactClassifiers unaided = examples.withForeheadBlinks(classifiers, noBlinker);
        PublishedParameters publishedUnaided = examples.published(noBlinker);
        ArtifactEvaluation blinkLaboratory = new ArtifactEvaluation();
        blinks.forEach(eeg -> blinkLaboratory.add(eeg, publishedUnaided, unaided));
        blinkLaboratory
                .tables("real blinks, by networks that saw no blink of that laboratory")
                .forEach(figures);

        UnseenRecordings unseen = new UnseenRecordings(data, classifiers, published);
        figures.accept(unseen.cuedActions());
        figures.accept(unseen.otherRecordings());
    }

    private ModelCard defaultCard() {
        return new ModelCard(
                "Artifact detector",
                "Simulated artifacts, discharges, seizures, periodic patterns and slow waves on simulated EEG and on "
                        + ArtifactData.CREDIT,
                ArtifactData.POPULATION,
                "On subjects left out. Real blinks: " + realBlinks.summary()
                        + ". Simulated artifacts on real backgrounds: " + usual.summary() + "; "
                        + usual.cleanTimeLost(Method.DEFAULT)
                        + " of clean time rejected. The same on a laboratory never trained on: "
                        + otherLaboratory.summary() + ". " + paper.summary(),
                "Blinks are the only real labelled artifacts that it learned from. No labelled artifacts of children or of intensive care were at hand to score it."
                        + " Mild muscle activity and ECG are not marked, and steady mains only weakly.");
    }

    private ModelCard publishedCard() {
        return new ModelCard(
                "Artifact rejection after Jeon, Cho and Ahn",
                "Simulated blinks, pops, muscle and discharges on " + ArtifactData.CREDIT,
                ArtifactData.POPULATION,
                "Simulated artifacts on the backgrounds of subjects left out: risk R01 " + usual.publishedRisk()
                        + ", with " + usual.cleanTimeLost(Method.PUBLISHED) + " of clean time rejected.",
                "For comparison only. It rejects whole seconds of all channels, discharges and seizures among them, and has no eye rule without O1 or O2.");
    }
}
