package org.nasion.analysis.seizure.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.FloatBuffer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.seizure.score.StoredWindows;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.testing.SharedData;
import org.nasion.training.Example;
import org.nasion.training.LabelledRecording;

class SeizureTrainerTest {
    private static final Recipe SEIZURE =
            EventKind.SEIZURE.recipe().at("T7", "T8").size(7, 10).seconds(25, 25);
    /** A long run of large theta waves on one side, which the bundled model takes for a seizure. */
    private static final Recipe LOOK_ALIKE = EventKind.RHYTHM
            .recipe()
            .irregular(1)
            .field(Field.fallOff("C4", 0.7))
            .hertz(4, 4.5)
            .size(8, 10)
            .seconds(22, 22);

    private final SeizureTrainer learner = new SeizureTrainer();
    private final Model bundled = ModelFiles.bundled(AnalysisKind.SEIZURES, Method.DEFAULT);

    @Test
    void rejectingASimulatedLookAlikeRemovesItFromAnotherRecordingAndKeepsTheSeizures() {
        Simulation reviewed = ward(1, 9);
        Simulation unseen = ward(2, 9);
        List<Example> decisions = marks(bundled, reviewed).stream()
                .map(mark -> new Example("reviewed", mark.finding(), isTrue(mark, reviewed), "", mark.evidence()))
                .toList();
        assertThat(learner.shortfall(decisions)).isEmpty();

        Model retrained = learner.retrain(bundled, decisions, Progress.NONE);

        List<Detection> before = marks(bundled, unseen);
        List<Detection> after = marks(retrained, unseen);
        assertThat(before).filteredOn(mark -> !isTrue(mark, unseen)).hasSizeGreaterThanOrEqualTo(5);
        assertThat(after).filteredOn(mark -> !isTrue(mark, unseen)).hasSizeLessThanOrEqualTo(1);
        assertThat(after).filteredOn(mark -> isTrue(mark, unseen)).hasSize(3);
        assertThat(simulatedSeizuresFound(retrained)).isGreaterThanOrEqualTo(simulatedSeizuresFound(bundled) - 2);
    }

    @Test
    void aModelAndDecisionsOfTheFirstReleaseStillMarkAndTeach() throws IOException {
        Model old = ModelFiles.parse(
                Files.readString(
                        Path.of(System.getProperty("nasion.root"), "test-data/stored/0.1.0/models/seizures.json")),
                "0.1.0");
        Simulation reviewed = ward(1, 5);
        List<Detection> marks = marks(bundled, reviewed);
        List<Example> decisions = marks.stream()
                .map(mark -> new Example(
                        "reviewed", mark.finding(), isTrue(mark, reviewed), "", asFirstReleaseKeptIt(mark.evidence())))
                .toList();

        Model retrained = learner.retrain(bundled, decisions, Progress.NONE);

        assertThat(marks(old, reviewed))
                .filteredOn(mark -> isTrue(mark, reviewed))
                .hasSize(2);
        assertThat(learner.shortfall(decisions)).isEmpty();
        assertThat(marks(retrained, reviewed))
                .hasSizeLessThan(marks.size())
                .filteredOn(mark -> isTrue(mark, reviewed))
                .hasSize(2);
    }

    private static Evidence asFirstReleaseKeptIt(Evidence evidence) {
        List<float[]> windows = StoredWindows.in(evidence);
        FloatBuffer flat = FloatBuffer.allocate(53 * windows.size());
        windows.forEach(window -> flat.put(window, 0, 53));
        return Evidence.NONE.with("seizure.windows", flat.array());
    }

    @Test
    void itSaysHowManyMoreDecisionsItNeeds() {
        Example one = learner.simulatedExamples().get(0);
        Example unmeasured = new Example("r", one.finding(), true, "", Evidence.NONE);

        assertThat(learner.shortfall(List.of(one, unmeasured)))
                .hasValueSatisfying(text -> assertThat(text).startsWith("3 more"));
    }

    @Test
    void itTrainsTheSameModelTwiceFromSingleChannelFilesAndScoresOthers() {
        List<LabelledRecording> training = IntStream.range(0, 8)
                .mapToObj(SeizureTrainerTest::singleChannel)
                .toList();

        Model model = learner.train(training, Progress.NONE);

        List<LabelledRecording> others = IntStream.range(8, 14)
                .mapToObj(SeizureTrainerTest::singleChannel)
                .toList();
        Model reread = ModelFiles.parse(ModelFiles.toJson(model), "test");
        assertThat(learner.evaluate(reread, others, Progress.NONE).get(0).rows().get(0))
                .containsSubsequence("3 of 3", "0");
        assertThat(learner.train(training, Progress.NONE).id()).isEqualTo(model.id());
    }

    @Test
    void trainingWithoutSeizuresIsRefused() {
        assertThatThrownBy(() -> learner.train(List.of(singleChannel(0)), Progress.NONE))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("no seizure");
    }

    @Test
    void aSplitOfBonnReachesThePapersAccuracy() {
        assertThat(new BonnExperiment(SharedData.path("bonn")).run(0, false).accuracy())
                .isGreaterThanOrEqualTo(0.98);
    }

    private long simulatedSeizuresFound(Model model) {
        return learner.simulatedExamples().stream()
                .filter(Example::confirmed)
                .filter(learner.proposes(model))
                .count();
    }

    private static LabelledRecording singleChannel(int number) {
        boolean seizure = number % 2 == 1;
        return new LabelledRecording(
                "file" + number, "subject" + number, seizure ? "seizure" : "normal", List.of(), () -> {
                    Recording calm = SyntheticEeg.of(List.of("EEG"), 173.61, 23.6, number);
                    return seizure
                            ? Simulation.on(calm, number)
                                    .add(EventKind.SEIZURE.recipe().size(8, 10).seconds(30, 30), -3)
                                    .recording()
                            : calm;
                });
    }

    private static Simulation ward(long seed, int events) {
        Simulation simulation = Simulation.on(SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, 75 * events, seed), seed);
        for (int i = 0; i < events; i++) {
            simulation.add(i % 3 == 0 ? SEIZURE : LOOK_ALIKE, 10 + 75 * i);
        }
        return simulation;
    }

    private List<Detection> marks(Model model, Simulation simulation) {
        return MemoryResults.of(simulation.recording(), List.of(learner.analysis(model, null)))
                .shown(AnalysisKind.SEIZURES);
    }

    private static boolean isTrue(Detection mark, Simulation simulation) {
        return simulation.truth().stream()
                .anyMatch(event -> event.kind() == MarkKind.SEIZURE
                        && event.span().overlaps(mark.finding().span()));
    }
}
