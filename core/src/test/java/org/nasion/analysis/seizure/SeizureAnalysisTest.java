package org.nasion.analysis.seizure;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.seizure.detect.SeizureProvider;
import org.nasion.analysis.seizure.train.SeizureTrainer;
import org.nasion.format.Recordings;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Demo;
import org.nasion.simulation.Event;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.testing.SharedData;
import org.nasion.testing.Waves;
import org.nasion.training.Example;

class SeizureAnalysisTest {
    private static final Recipe LEFT_TEMPORAL = EventKind.SEIZURE
            .recipe()
            .at("T7")
            .size(8, 8)
            .hertz(6, 6)
            .seconds(30, 30)
            .spreadRadians(0.8, 0.8);

    private final Analysis analysis = analysis(Method.DEFAULT);

    @ParameterizedTest
    @ValueSource(doubles = {100, 256, 500})
    void aSimulatedSeizureAcrossTwoBlocksIsOneMarkAtAnyRate(double rateHz) {
        List<Detection> marks = shown(Simulation.on(background(rateHz, 160), 1)
                .add(LEFT_TEMPORAL, 105)
                .recording());

        assertThat(marks).singleElement().satisfies(mark -> {
            assertThat(mark.finding().span().startSeconds()).isCloseTo(105, within(5.0));
            assertThat(mark.finding().span().endSeconds()).isCloseTo(135, within(5.0));
            assertThat(mark.finding().channels()).allMatch(row -> row.matches("\\w+[137]-\\w+[137]"));
        });
    }

    @Test
    void aRhythmThatSlowsUnderAFewElectrodesIsMarked() {
        Event focal = Event.of(
                Span.ofSeconds(10, 30),
                List.of(),
                Field.fallOff("T8", 0.55),
                time -> 100 * Math.sin(2 * Math.PI * time * (7 - time / 15)));

        assertThat(shown(Simulation.on(background(256, 50), 1).add(focal).recording()))
                .hasSize(1);
    }

    @Test
    void aRecordingThatBeginsInsideASeizureIsMarkedFromItsStart() {
        List<Detection> marks = shown(
                Simulation.on(background(256, 18), 1).add(LEFT_TEMPORAL, -10).recording());

        assertThat(marks)
                .singleElement()
                .extracting(mark -> mark.finding().span())
                .isEqualTo(Span.ofSeconds(0, 18));
    }

    @Test
    void theDemosSeizureIsItsSurestSeizureMark() {
        Simulation demo = Demo.of(5, 1);
        Finding truth = demo.truth().stream()
                .filter(event -> event.kind() == MarkKind.SEIZURE)
                .findFirst()
                .orElseThrow();

        assertThat(Collections.max(shown(demo.recording()), Comparator.comparingDouble(Detection::confidence)))
                .matches(mark -> mark.finding().span().overlaps(truth.span()));
    }

    @Test
    void simulatedChewingAndMuscleAreNotMarked() {
        Simulation simulation = Simulation.on(background(256, 300), 9);
        for (int i = 0; i < 10; i++) {
            simulation.add(
                    (i % 2 == 0 ? EventKind.CHEWING : EventKind.MUSCLE)
                            .recipe()
                            .seconds(20, 25)
                            .size(4, 12),
                    30 * i);
        }

        assertThat(shown(simulation.recording())).isEmpty();
    }

    @Test
    void aSignalGeneratorIsNotMarked() {
        float[][] rows = {
            Waves.sine(200, 30, 3, 200), Waves.of(200, 30, time -> 100 * Math.signum(Math.sin(2 * Math.PI * 5 * time)))
        };

        assertThat(shown(MemoryRecording.of(List.of("A", "B"), 200, rows))).isEmpty();
    }

    @Test
    void theBipolarClipsOfAChildWhoWasNotTrainedOnAreToldApart() {
        try (Recording seizure = Recordings.open(SharedData.path("chbmit/chb01_03_Seizure.edf"));
                Recording calm = Recordings.open(SharedData.path("chbmit/chb01_03_NonSeizure.edf"))) {
            assertThat(shown(seizure)).hasSize(1);
            assertThat(shown(calm)).isEmpty();
        }
    }

    @ParameterizedTest
    @EnumSource
    void flatTinyAndSingleChannelRecordingsGiveFiniteScores(Method method) {
        for (double seconds : new double[] {0.01, 1.5, 2.5, 20}) {
            for (List<String> labels : List.of(List.of("EEG"), List.of("C3", "C4", "O1"))) {
                float[][] rows = labels.stream()
                        .map(label -> Waves.of(200, seconds, time -> 50))
                        .toArray(float[][]::new);
                Analysis tried = analysis(method);

                MemoryResults results = MemoryResults.of(MemoryRecording.of(labels, 200, rows), List.of(tried));

                assertThat(results.shown(AnalysisKind.SEIZURES)).isEmpty();
                assertThat(results.series(tried, SeizureAnalysis.SCORE))
                        .hasSize(seconds > (method == Method.DEFAULT ? 2 : 3) ? 1 : 0)
                        .allMatch(series ->
                                IntStream.range(0, series.steps()).allMatch(step -> series.at(step, 0) < 0.5));
            }
        }
    }

    @ParameterizedTest
    @EnumSource
    void aMarkCarriesItsReasonsStrongestFirst(Method method) {
        Recording recording = Simulation.on(background(256, 40), 1)
                .add(LEFT_TEMPORAL.generalised(1).size(20, 20), 5)
                .recording();
        Detection mark = MemoryResults.of(recording, List.of(analysis(method)))
                .shown(AnalysisKind.SEIZURES)
                .get(0);

        SeizureExplanation explanation = SeizureExplanation.of(mark.evidence()).orElseThrow();

        assertThat(SeizureExplanation.whole(mark.evidence()).orElseThrow().reasons())
                .hasSize(method == Method.PUBLISHED ? 24 : 6);
        assertThat(mark.finding().span().contains(explanation.atMicros())).isTrue();
        assertThat(explanation.reasons())
                .hasSize(6)
                .map(reason -> -Math.abs(reason.input().logOdds()))
                .isSorted();
        assertThat(explanation.reasons().stream()
                        .mapToDouble(reason -> reason.input().logOdds())
                        .sum())
                .isPositive();
    }

    @Test
    void aMarkThatAPersonAddsIsMeasuredLikeADetection() {
        ScalpReader reader = new ScalpReader(
                Simulation.on(background(256, 80), 1).add(LEFT_TEMPORAL, 5).recording(), Set.of());
        Predicate<Example> proposes =
                new SeizureTrainer().proposes(ModelFiles.bundled(AnalysisKind.SEIZURES, Method.DEFAULT));

        assertThat(Stream.of(
                                Span.ofSeconds(5.3, 29),
                                Span.ofSeconds(55, 0),
                                Span.ofSeconds(79.5, 30),
                                Span.ofSeconds(500, 1))
                        .map(span -> new Finding(MarkKind.SEIZURE, "", span, List.of()))
                        .map(finding ->
                                proposes.test(new Example("r", finding, true, "", analysis.measure(reader, finding)))))
                .containsExactly(true, false, false, false);
    }

    private List<Detection> shown(Recording recording) {
        return MemoryResults.of(recording, List.of(analysis)).shown(AnalysisKind.SEIZURES);
    }

    private static Analysis analysis(Method method) {
        return new SeizureProvider().analysis(ModelFiles.bundled(AnalysisKind.SEIZURES, method), null);
    }

    static Recording background(double rateHz, double seconds) {
        return SyntheticEeg.of(SyntheticEeg.CLINICAL, rateHz, seconds, 4);
    }
}
