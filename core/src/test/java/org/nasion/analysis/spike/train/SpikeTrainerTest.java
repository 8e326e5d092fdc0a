package org.nasion.analysis.spike.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Predicate;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.analysis.spike.detect.Signature;
import org.nasion.analysis.spike.detect.SpikeClassifier;
import org.nasion.analysis.spike.train.SimulatedReviewer.Judged;
import org.nasion.analysis.spike.train.SimulatedReviewer.Trial;
import org.nasion.analysis.spike.train.SimulatedReviewer.Truth;
import org.nasion.base.Json;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.learning.Scores;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Table;

class SpikeTrainerTest {
    private static final Model BUNDLED = ModelFiles.bundled(AnalysisKind.SPIKES, Method.DEFAULT);

    private final SpikeTrainer learner = new SpikeTrainer();

    private static Recording synthetic(double seconds, long seed) {
        return SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, seconds, seed);
    }

    private static double shareKept(Trial trial, Truth truth, Predicate<Example> proposes) {
        List<Example> marks = trial.unseen().stream()
                .filter(judged -> judged.truth() == truth)
                .map(Judged::example)
                .toList();
        assertThat(marks).hasSizeGreaterThan(10);
        return (double) marks.stream().filter(proposes).count() / marks.size();
    }

    @Test
    void aHundredDecisionsRemoveARecurringLookAlikeFromAnotherRecording() {
        Trial trial =
                SimulatedReviewer.trial(learner.analysis(BUNDLED, null), synthetic(300, 21), synthetic(180, 22), 0);
        Model retrained = learner.retrain(BUNDLED, trial.decisions().subList(0, 100), Progress.NONE);
        Predicate<Example> proposes = learner.proposes(ModelFiles.parse(ModelFiles.toJson(retrained), "saved"));

        assertThat(shareKept(trial, Truth.LOOK_ALIKE, proposes)).isLessThan(0.3);
        assertThat(shareKept(trial, Truth.DISCHARGE, proposes)).isGreaterThan(0.98);
        assertThat(shareKept(trial, Truth.DISCHARGE_AT_ITS_ELECTRODE, proposes)).isGreaterThan(0.9);

        Trial after =
                SimulatedReviewer.trial(learner.analysis(retrained, null), synthetic(20, 21), synthetic(180, 22), 0);
        Set<Judged> marked = Set.copyOf(after.unseen());
        assertThat(trial.unseen())
                .as("analysing again agrees with the prediction")
                .allMatch(judged -> marked.contains(judged) == proposes.test(judged.example()));
    }

    @Test
    void wrongDecisionsDoNotWreckTheModel() {
        List<Example> discharges = learner.simulatedExamples().stream()
                .filter(Example::confirmed)
                .filter(learner.proposes(BUNDLED))
                .toList();
        List<Example> wrong = discharges.stream()
                .limit(20)
                .map(example -> new Example("one", example.finding(), false, "", example.evidence()))
                .toList();
        Predicate<Example> proposes = learner.proposes(learner.retrain(BUNDLED, wrong, Progress.NONE));
        assertThat(discharges.stream().skip(20).filter(proposes).count())
                .isGreaterThan((long) (0.85 * (discharges.size() - 20)));
    }

    @Test
    void addedBluntDischargesAreFoundInAnotherRecordingAndNothingElseIs() {
        LabelledRecording first = BluntDischarges.on(normal(70, 31), 0, false);
        List<LabelledRecording> second = List.of(BluntDischarges.on(normal(70, 32), 0, false));
        Analysis before = learner.analysis(BUNDLED, null);
        Model retrained = learner.retrain(BUNDLED, BluntDischarges.added(before, first), Progress.NONE);
        Analysis after = learner.analysis(ModelFiles.parse(ModelFiles.toJson(retrained), "saved"), null);

        assertThat(Validation.tally(before, second, one -> one).sensitivity()).isLessThan(0.5);
        assertThat(Validation.tally(after, second, one -> one).sensitivity()).isGreaterThanOrEqualTo(0.8);
        Recording other = Simulation.on(synthetic(60, 33), 33)
                .scatter(
                        16,
                        EventKind.BLINK.recipe(),
                        EventKind.VERTEX_WAVE.recipe(),
                        EventKind.POP.recipe(),
                        EventKind.MOVEMENT.recipe())
                .recording();
        assertThat(MemoryResults.of(other, List.of(after)).shown(AnalysisKind.SPIKES))
                .hasSameSizeAs(MemoryResults.of(other, List.of(before)).shown(AnalysisKind.SPIKES));
    }

    private static LabelledRecording normal(double seconds, long seed) {
        return new LabelledRecording(
                "normal" + seed, "normal" + seed, "normal", List.of(), () -> synthetic(seconds, seed));
    }

    @Test
    void theEvidenceOfTheFirstReleaseStillTeaches() {
        Analysis before = learner.analysis(BUNDLED, null);
        List<Example> old = BluntDischarges.added(before, BluntDischarges.on(normal(70, 31), 0, false)).stream()
                .map(example -> {
                    Evidence evidence = Evidence.NONE;
                    for (String name : List.of("peak", "waveform", "field", "criteria", "segments", "inputs1")) {
                        evidence = evidence.with(
                                "spike." + name, example.evidence().get("spike." + name));
                    }
                    return new Example(example.recording(), example.finding(), true, "", evidence);
                })
                .toList();
        Analysis after = learner.analysis(learner.retrain(BUNDLED, old, Progress.NONE), null);
        assertThat(Validation.tally(after, List.of(BluntDischarges.on(normal(70, 32), 0, false)), one -> one)
                        .sensitivity())
                .isGreaterThanOrEqualTo(0.8);
    }

    @Test
    void aRetrainedModelOfTheFirstReleaseRunsWithItsLessons() throws IOException {
        Model released = ModelFiles.parse(
                Files.readString(
                        Path.of(System.getProperty("nasion.root", ".."), "test-data/stored/0.1.0/models/spikes.json")),
                "0.1.0");
        Recording recording = Simulation.on(synthetic(20, 4), 4)
                .scatter(3, EventKind.SPIKE_AND_WAVE.recipe().size(12, 12))
                .recording();
        List<Detection> marks = MemoryResults.of(recording, List.of(learner.analysis(released, null)))
                .shown(AnalysisKind.SPIKES);
        assertThat(marks).hasSize(3);

        Signature rejected =
                Signature.of(SpikeEvidence.of(marks.get(0).evidence()).orElseThrow());
        ObjectNode parameters = released.parameters().deepCopy();
        parameters
                .withObjectProperty("lessons")
                .putArray("lessons")
                .addObject()
                .put("weight", -12)
                .set("signature", Json.MAPPER.valueToTree(rejected));
        Model retrained = Model.of(AnalysisKind.SPIKES, Method.DEFAULT, "retrained", released.card(), parameters);
        assertThat(MemoryResults.of(recording, List.of(learner.analysis(retrained, null)))
                        .shown(AnalysisKind.SPIKES))
                .extracting(Detection::finding)
                .doesNotContain(marks.get(0).finding())
                .isNotEmpty();
    }

    @Test
    void saysHowManyMoreDecisionsItNeeds() {
        assertThat(learner.shortfall(learner.simulatedExamples().subList(0, 13)))
                .get()
                .asString()
                .startsWith("7 more decisions");
        assertThat(learner.shortfall(learner.simulatedExamples().subList(0, 20)))
                .isEmpty();
    }

    @Test
    void aSecondMarkOnOneDischargeIsFalse() {
        List<Finding> truth = List.of(at(10), at(10.17), at(30));
        List<Detection> marks = List.of(mark(10.01, 0.9), mark(10.16, 0.95), mark(10.05, 0.6), mark(20, 0.3));
        ScoredRecording tally = ScoredRecording.of("", 2, truth, marks);
        assertThat(tally.found()).containsExactly(0.9, 0.95, 0);
        assertThat(ScoredRecording.tally(List.of(tally), 0.5).falseAMinute()).isEqualTo(0.5);
        assertThat(ScoredRecording.tally(List.of(tally), 0.25).falseAMinute()).isEqualTo(1);
    }

    private static Finding at(double seconds) {
        return new Finding(MarkKind.SPIKE, "", Span.ofSeconds(seconds, 0.05), List.of());
    }

    private static Detection mark(double seconds, double confidence) {
        return new Detection(at(seconds), confidence, "", "", Evidence.NONE);
    }

    @Test
    void evaluatesByEventAndByRecording() {
        Simulation simulation = Simulation.on(synthetic(20, 4), 4)
                .scatter(3, EventKind.SPIKE_AND_WAVE.recipe().size(12, 12));
        List<Table> tables = learner.evaluate(
                BUNDLED,
                List.of(
                        new LabelledRecording("a", "a", "", simulation.truth(), simulation::recording),
                        new LabelledRecording("b", "b", "spike", List.of(), simulation::recording),
                        new LabelledRecording("c", "c", "normal", List.of(), () -> synthetic(20, 5))),
                Progress.NONE);
        assertThat(tables.get(0).toText()).containsPattern("0.50 \\(default\\) +3 of 3");
        assertThat(tables.get(1).toText()).contains("AUC: 1.000");
    }

    @Test
    void trainsTheSameWorkingModelFromTheSameRecordings() {
        List<LabelledRecording> recordings =
                List.of(new LabelledRecording("a", "a", "normal", List.of(), () -> synthetic(25, 6)));
        Model model = learner.train(recordings, Progress.NONE);
        assertThat(learner.train(recordings, Progress.NONE).id()).isEqualTo(model.id());
        SpikeClassifier parameters = SpikeClassifier.of(model);
        Map<Boolean, double[]> scores = new HashMap<>();
        for (boolean discharge : List.of(true, false)) {
            scores.put(
                    discharge,
                    learner.simulatedExamples().stream()
                            .filter(example -> example.confirmed() == discharge)
                            .mapToDouble(example -> parameters
                                    .network()
                                    .scorer()
                                    .applyAsDouble(SpikeEvidence.of(example.evidence())
                                            .orElseThrow()
                                            .inputs(181)))
                            .toArray());
        }
        assertThat(Scores.auc(scores.get(true), scores.get(false))).isGreaterThan(0.85);
    }

    @Test
    void refusesToTrainWhenNoLabelSaysWhereDischargesAre() {
        List<LabelledRecording> recordings =
                List.of(new LabelledRecording("a", "a", "spike", List.of(), () -> synthetic(25, 6)));
        assertThatThrownBy(() -> learner.train(recordings, Progress.NONE))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("labelled normal");
    }
}
