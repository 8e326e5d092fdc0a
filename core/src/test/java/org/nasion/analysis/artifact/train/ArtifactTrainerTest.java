package org.nasion.analysis.artifact.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.util.List;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.artifact.detect.Transient;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.testing.SharedData;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Learner;
import org.nasion.training.Table;

class ArtifactTrainerTest {
    private static final Learner LEARNER = new ArtifactTrainer();
    private static final Model BUNDLED = ModelFiles.bundled(AnalysisKind.ARTIFACTS, Method.DEFAULT);

    /** Blinks, and bursts of fast activity over a skull defect at C3, which look like muscle but are EEG. */
    private static Simulation withBreachRhythm(long seed) {
        return Simulation.on(Excerpt.synthetic(120, seed).recording(), seed)
                .scatter(
                        36,
                        EventKind.RHYTHM
                                .recipe()
                                .at("C3")
                                .hertz(33, 38)
                                .seconds(0.8, 1.4)
                                .rampSeconds(0.2, 0.3)
                                .microvolts(35, 60),
                        EventKind.MUSCLE.recipe().seconds(0.5, 1.2).at("T7", "T8"),
                        EventKind.BLINK.recipe());
    }

    private static List<Finding> trueArtifacts(Simulation simulation) {
        return simulation.truth().stream()
                .filter(event -> event.kind() == MarkKind.ARTIFACT)
                .toList();
    }

    private static List<Detection> shown(Model model, Simulation simulation) {
        return MemoryResults.of(simulation.recording(), List.of(LEARNER.analysis(model, null)))
                .shown(AnalysisKind.ARTIFACTS);
    }

    /** A simulated reviewer, who knows the truth. */
    private static List<Example> decide(Model model, Simulation simulation) {
        return shown(model, simulation).stream()
                .map(mark -> new Example(
                        "",
                        mark.finding(),
                        MarkScore.overlapped(List.of(mark.finding()), trueArtifacts(simulation)) > 0,
                        "",
                        mark.evidence()))
                .toList();
    }

    private static long falseMarks(Model model, Simulation simulation) {
        return decide(model, simulation).stream()
                .filter(example -> !example.confirmed())
                .count();
    }

    private static long found(Model model, Simulation simulation) {
        return MarkScore.overlapped(
                trueArtifacts(simulation),
                shown(model, simulation).stream().map(Detection::finding).toList());
    }

    private static double simulatedAccuracy(Model model) {
        Predicate<Example> proposes = LEARNER.proposes(model);
        return LEARNER.simulatedExamples().stream()
                .mapToInt(example -> proposes.test(example) == example.confirmed() ? 1 : 0)
                .average()
                .orElseThrow();
    }

    @Test
    void correctionsOnOneRecordingImproveAnotherAndNothingIsForgotten() {
        List<Example> decisions = decide(BUNDLED, withBreachRhythm(11));
        Model retrained = LEARNER.retrain(BUNDLED, decisions, Progress.NONE);
        Simulation unseen = withBreachRhythm(12);

        assertThat(LEARNER.shortfall(decisions)).isEmpty();
        assertThat(falseMarks(BUNDLED, unseen)).isGreaterThanOrEqualTo(8);
        assertThat(falseMarks(retrained, unseen)).isLessThanOrEqualTo(falseMarks(BUNDLED, unseen) * 3 / 10);
        assertThat(found(retrained, unseen)).isGreaterThanOrEqualTo(found(BUNDLED, unseen));
        assertThat(simulatedAccuracy(retrained)).isGreaterThan(simulatedAccuracy(BUNDLED) - 0.02);
    }

    @Test
    void aModelAndDecisionsOfTheFirstReleaseStillTeach() throws IOException {
        Model released = ModelFiles.parse(
                Files.readString(SharedData.projectRoot().resolve("test-data/stored/0.1.0/models/artifacts.json")),
                "released");
        List<Example> decisions = decide(released, withBreachRhythm(11)).stream()
                .map(example -> new Example(
                        "",
                        example.finding(),
                        example.confirmed(),
                        "",
                        Stream.of(Transient.values())
                                .reduce(
                                        Evidence.NONE,
                                        (kept, pattern) -> kept.with(
                                                pattern.word(),
                                                example.evidence().get(pattern.word())),
                                        (one, other) -> one)))
                .toList();
        Simulation unseen = withBreachRhythm(12);

        assertThat(LEARNER.shortfall(decisions)).isEmpty();
        for (Model prior : List.of(released, BUNDLED)) {
            assertThat(falseMarks(LEARNER.retrain(prior, decisions, Progress.NONE), unseen))
                    .isLessThan(falseMarks(prior, unseen) / 2);
        }
    }

    @Test
    void aFewWrongDecisionsCannotWreckIt() {
        List<Example> wrong = decide(BUNDLED, withBreachRhythm(11)).stream()
                .filter(Example::confirmed)
                .limit(10)
                .map(example -> new Example("", example.finding(), false, "", example.evidence()))
                .toList();
        Simulation unseen = withBreachRhythm(12);
        assertThat(found(LEARNER.retrain(BUNDLED, wrong, Progress.NONE), unseen))
                .isGreaterThanOrEqualTo(found(BUNDLED, unseen) * 7 / 10);
    }

    @Test
    void saysHowManyMoreDecisionsItNeeds() {
        assertThat(LEARNER.shortfall(LEARNER.simulatedExamples().subList(0, 3)))
                .hasValueSatisfying(text -> assertThat(text).startsWith("7 more decisions"));
    }

    @Test
    void evaluationPrintsThePapersTableBesideTheDefault() {
        List<LabelledRecording> recordings = Stream.of(21L, 22L)
                .map(seed -> SimulatedEeg.synthetic(60, seed).usual(seed).recording())
                .toList();
        for (List<Table> tables : List.of(
                LEARNER.evaluate(BUNDLED, recordings, Progress.NONE),
                LEARNER.crossValidate(Method.DEFAULT, recordings, 2, Progress.NONE))) {
            Table risks = tables.get(0);
            List<String> average = risks.rows().get(2);

            assertThat(risks.columns()).containsExactly("Recording", "Epochs", "(1)", "(2)", "(3)", "Default");
            assertThat(average.subList(0, 2)).containsExactly("Average", "120");
            assertThat(Double.parseDouble(average.get(5))).isLessThan(Double.parseDouble(average.get(4)) / 2);
            assertThat(risks.rows().get(3).get(0)).isEqualTo("Clean epochs lost");
        }
    }

    @Test
    void trainingWithoutArtifactLabelsIsRefused() {
        List<LabelledRecording> unlabelled =
                List.of(new LabelledRecording("a", "a", "normal", List.of(), Excerpt.synthetic(10, 1)::recording));
        assertThatThrownBy(() -> LEARNER.train(unlabelled, Progress.NONE))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("events tables");
    }
}
