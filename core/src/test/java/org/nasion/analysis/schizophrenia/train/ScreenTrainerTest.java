package org.nasion.analysis.schizophrenia.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.schizophrenia.common.AgeRange;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.Screen;
import org.nasion.analysis.schizophrenia.common.Vectors;
import org.nasion.analysis.schizophrenia.detect.Conditions;
import org.nasion.analysis.schizophrenia.detect.PatternScreen;
import org.nasion.analysis.schizophrenia.detect.Projection;
import org.nasion.analysis.schizophrenia.detect.ScreenProvider;
import org.nasion.base.Progress;
import org.nasion.learning.stats.Stats;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.testing.SharedData;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Manifests;
import org.nasion.training.PublicData;

class ScreenTrainerTest {
    private static List<LabelledMinute> moscow = List.of();

    private final ScreenTrainer learner = new ScreenTrainer();
    private final Model bundled = ModelFiles.bundled(AnalysisKind.SCHIZOPHRENIA, Method.DEFAULT);
    private final PatternScreen screen = bundled.parametersAs(PatternScreen.class);

    @Test
    void nestedCrossValidationOnMoscowIsAccurateAndRarelyAbstains() {
        ScreenEvaluation answers = ScreenTrainer.crossValidated(
                Method.DEFAULT, moscow(), List.of(), BundledScreenModels.FOLDS, Progress.NONE);

        assertThat(answers.balancedAccuracy()).isGreaterThanOrEqualTo(0.8);
        assertThat(answers.indeterminate()).isLessThanOrEqualTo(6);
    }

    @Test
    void shuffledLabelsFallToChance() {
        assertThat((Ablation.shuffledAccuracy(moscow(), 0) + Ablation.shuffledAccuracy(moscow(), 1)) / 2)
                .isBetween(0.35, 0.65);
    }

    @Test
    void healthyAdultsOfAnotherLaboratoryAreNotCalledPatientsEvenWithoutTheirAge() {
        List<LabelledMinute> adults = ScreenTrainer.casesOf(
                PublicData.normal(SharedData.path("healthy")).subList(0, 6), Progress.NONE);

        assertThat(adults)
                .noneMatch(
                        one -> screen.judge(one.minute().withoutAge()).subtype().equals("schizophrenia"));
    }

    @Test
    void correctionsTeachTheBundledModelASimulatedDepartmentWithoutForgetting() {
        List<Example> decisions = department(24, 2).stream()
                .map(one -> ScreenTrainer.example(one, one.patient()))
                .toList();
        List<Example> unseen = department(40, 3).stream()
                .map(one -> ScreenTrainer.example(one, one.patient()))
                .toList();
        assertThat(learner.shortfall(decisions)).isEmpty();

        Model retrained = learner.retrain(bundled, decisions, Progress.NONE);

        assertThat(unseen.stream().filter(learner.proposes(bundled)).count()).isLessThan(26);
        assertThat(unseen.stream().filter(learner.proposes(retrained)).count()).isGreaterThan(32);
        assertThat(learner.simulatedExamples().stream()
                        .filter(Example::confirmed)
                        .filter(learner.proposes(retrained))
                        .count())
                .isGreaterThan(32);
    }

    @Test
    void strangersTeachOnlyWhenThereAreEnoughOfBothClasses() {
        List<LabelledMinute> adults = SimulatedMinutes.of(screen, 16, 4).stream()
                .map(one -> changed(one, one.minute().features(), 40))
                .toList();
        List<LabelledMinute> controls =
                adults.stream().filter(one -> !one.patient()).toList();

        assertThat(ScreenRetraining.retrained(screen, controls)).isSameAs(screen);
        assertThat(learner.shortfall(controls.stream()
                        .map(one -> ScreenTrainer.example(one, false))
                        .toList()))
                .hasValueSatisfying(
                        text -> assertThat(text).startsWith("6 more").contains("now 8 normal and 0 schizophrenia"));
        assertThat(ScreenRetraining.retrained(screen, adults)
                        .judge(adults.get(0).minute())
                        .subtype())
                .isEqualTo("normal");
    }

    @Test
    void rejectingNormalMakesNobodyAPatient() {
        List<LabelledMinute> cases = SimulatedMinutes.of(screen, 12, 5);
        Function<Boolean, List<Example>> rejected = calledPatient -> cases.stream()
                .filter(one -> one.patient() != calledPatient)
                .map(one -> ScreenTrainer.example(one, calledPatient))
                .toList();

        assertThat(learner.shortfall(rejected.apply(false))).isPresent();
        assertThat(learner.shortfall(rejected.apply(true))).isEmpty();
    }

    @Test
    void trainingSaysWhatTheManifestLacks() {
        Function<String, List<LabelledRecording>> one = label -> List.of(new LabelledRecording(
                "a.edf", "a", label, List.of(), () -> SyntheticEeg.of(List.of("Cz"), 256, 60, 1)));

        assertThatThrownBy(() -> learner.train(one.apply("normal"), Progress.NONE))
                .hasMessageContaining("needs 4 normal");
        assertThatThrownBy(() -> learner.train(one.apply("seizure"), Progress.NONE))
                .hasMessageStartingWith("a.edf: ");
    }

    /** Its equipment adds the same thing to everyone's features, which the bundled model mistakes for illness. */
    private List<LabelledMinute> department(int count, long seed) {
        Projection projection = screen.classifier().projection();
        double[] weights = Vectors.doubles(projection.weights());
        double[] bias = new Random(1).doubles(weights.length, -0.08, 0.08).toArray();
        Vectors.addScaled(bias, weights, (1.2 - Stats.dot(bias, weights)) / Stats.dot(weights, weights));
        return SimulatedMinutes.of(screen, count, seed).stream()
                .map(one -> changed(
                        one,
                        one.minute().features().stream()
                                .map(features -> {
                                    double[] scaled = projection.scaling().apply(features);
                                    Vectors.addScaled(scaled, bias, 1);
                                    return projection.scaling().undo(scaled);
                                })
                                .toList(),
                        AgeRange.UNKNOWN))
                .toList();
    }

    private static LabelledMinute changed(LabelledMinute one, List<float[]> features, int ageYears) {
        Minute old = one.minute();
        return new LabelledMinute(
                one.subject(),
                new Minute(
                        0,
                        old.numbers(),
                        old.paper(),
                        features,
                        old.spectrum(),
                        old.pattern(),
                        old.conditions(),
                        ageYears),
                one.patient());
    }

    private static synchronized List<LabelledMinute> moscow() {
        if (moscow.isEmpty()) {
            moscow = ScreenTrainer.casesOf(Manifests.read(SharedData.path("moscow/manifest.tsv")), Progress.NONE);
        }
        return moscow;
    }

    @Test
    void childrenAtATaskGetNoAnswerFromEitherMethodNorFromAModelOfTheFirstRelease() {
        ObjectNode parameters = bundled.parameters().deepCopy();
        ((ObjectNode) parameters.path("populations").path(0)).remove("conditions");
        Model released = Model.of(AnalysisKind.SCHIZOPHRENIA, Method.DEFAULT, "retrained", bundled.card(), parameters);
        List<LabelledMinute> children = ScreenTrainer.casesOf(
                PublicData.normal(SharedData.path("children")).subList(0, 5), Progress.NONE);

        assertThat(children)
                .anyMatch(
                        one -> screen.classifier().judge(one.minute()).subtype().equals("schizophrenia"));
        for (Model model :
                List.of(bundled, released, ModelFiles.bundled(AnalysisKind.SCHIZOPHRENIA, Method.PUBLISHED))) {
            Screen guarded = new ScreenProvider().analysis(model, null).screen();
            assertThat(children)
                    .allMatch(one -> guarded.judge(one.minute()).subtype().equals("indeterminate"));
            assertThat(guarded.judge(moscow().get(0).minute()).subtype()).isNotEqualTo("indeterminate");
        }
    }

    @Test
    void eitherSignOfFitIsNeededByItself() {
        Minute fitting = moscow().get(0).minute();
        BiFunction<Integer, Float, String> changed = (index, factor) -> {
            float[] conditions = fitting.conditions().clone();
            conditions[index] *= factor;
            return screen.judge(fitting.withCovariances(
                            fitting.features(), fitting.spectrum(), fitting.pattern(), conditions))
                    .description();
        };

        assertThat(changed.apply(0, 0.1f)).contains("rest with closed eyes");
        assertThat(changed.apply(Conditions.VALUES - 1, -3f)).contains("equipment");
    }
}
