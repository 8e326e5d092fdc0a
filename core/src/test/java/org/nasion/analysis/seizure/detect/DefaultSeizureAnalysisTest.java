package org.nasion.analysis.seizure.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.ModelFiles;
import org.nasion.format.Recordings;
import org.nasion.mark.Detection;
import org.nasion.recording.Electrode;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Event;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.testing.SharedData;

class DefaultSeizureAnalysisTest {
    private static final Excerpt CALM = Excerpt.synthetic(130, 4);
    private static final Span SPAN = Span.ofSeconds(60, 30);

    private final Analysis analysis =
            new DefaultSeizureAnalysis(ModelFiles.bundled(AnalysisKind.SEIZURES, Method.DEFAULT));

    @Test
    void steadyInterferenceIsNoSeizureAndHidesNone() {
        Event line = Event.of(
                Span.ofSeconds(20, 110),
                List.of(),
                Field.fallOff("C3", 0.8),
                time -> 150 * Math.sin(2 * Math.PI * 5.3 * time));

        assertThat(shown(with(CALM, line))).isEmpty();
        assertThat(shown(with(CALM, line, chirp(SPAN, Field.fallOff("T8", 0.6), 9, 3, 100))))
                .singleElement()
                .satisfies(mark -> assertThat(mark.description()).contains("slowing", "right temporal"));
    }

    @Test
    void realInterferenceAndAChildAtTwiceTheGainAreNotMarked() {
        assertThat(shown(Recordings.open(SharedData.path("adults/H15-EO.edf")))).isEmpty();
        assertThat(shown(Excerpt.of(Recordings.open(SharedData.path("children/v300.edf")))
                        .scaled(2)
                        .recording()))
                .isEmpty();
    }

    @Test
    void aSaturatedRecordingIsCalledUnusableAndASaturatedStretchIsNotMarked() {
        Excerpt saturated = Excerpt.of(with(CALM, chirp(SPAN, Field.fallOff("T8", 0.6), 9, 3, 100)))
                .scaled(200)
                .clipped(500);

        assertThat(analysis.obstacle(new ScalpReader(saturated.recording(), Set.of())))
                .get()
                .asString()
                .contains("unusable");
        Recording partly = saturated.between(40, 100).then(CALM).recording();
        assertThat(analysis.obstacle(new ScalpReader(partly, Set.of()))).isEmpty();
        assertThat(shown(partly)).isEmpty();
    }

    @ParameterizedTest
    @CsvSource({"brief, 12, 8, 4, 100", "fast, 25, 20, 11, 50", "low in voltage, 40, 9, 4, 35"})
    void aSeizureIsFoundFromItsOnsetWhenItIs(
            String kind, double seconds, double firstHz, double lastHz, double microvolts) {
        assertThat(shown(with(
                        CALM,
                        chirp(Span.ofSeconds(60, seconds), Field.fallOff("T7", 0.6), firstHz, lastHz, microvolts))))
                .as(kind)
                .singleElement()
                .satisfies(
                        mark -> assertThat(mark.finding().span().startSeconds()).isCloseTo(60, within(3.0)));
    }

    @Test
    void theOnsetIsTheFlatteningBeforeTheRhythm() {
        Recording recording = Simulation.on(with(CALM, chirp(SPAN, Field.fallOff("T7", 0.6), 8, 3, 100)), 1)
                .add(
                        EventKind.AMPLITUDE_CHANGE
                                .recipe()
                                .generalised(1)
                                .inverted(1)
                                .size(3, 3)
                                .seconds(14, 14),
                        46)
                .recording();

        assertThat(shown(recording))
                .singleElement()
                .satisfies(
                        mark -> assertThat(mark.finding().span().startSeconds()).isCloseTo(46, within(2.0)));
    }

    @Test
    void aChangeOfStateOverHalfAMinuteEarlierIsNotTheOnset() {
        Recording waking = Excerpt.synthetic(70, 5).scaled(2).then(CALM).recording();
        Recording recording = Simulation.on(waking, 1)
                .add(chirp(Span.ofSeconds(108, 30), Field.fallOff("T7", 0.6), 8, 3, 100))
                .recording();

        assertThat(shown(recording))
                .singleElement()
                .satisfies(
                        mark -> assertThat(mark.finding().span().startSeconds()).isCloseTo(108, within(3.0)));
    }

    @ParameterizedTest
    @CsvSource({"T1, left temporal", "F10, right temporal", "G40, on G40"})
    void aSeizureOnOneChannelOutsideTheTenTwentySystemIsFound(String channel, String place) {
        List<String> labels = channel.startsWith("G")
                ? Stream.concat(
                                Stream.of("Fz", "Cz"),
                                IntStream.rangeClosed(1, 64).mapToObj(i -> "G" + i))
                        .toList()
                : Stream.concat(CALM.names().stream(), Stream.of(channel)).toList();
        Recording recording = Simulation.on(SyntheticEeg.of(labels, 256, 100, 4), 1)
                .add(chirp(
                        SPAN,
                        Field.only(Electrode.named(channel).map(Electrode::name).orElse(channel)),
                        7,
                        3,
                        120))
                .recording();

        assertThat(shown(recording))
                .singleElement()
                .satisfies(mark -> assertThat(mark.description()).contains(place));
    }

    @Test
    void aRealSeizureRepeatedForElevenMinutesStaysWholeAndMayBeStatusEpilepticus() {
        Excerpt seizure = Excerpt.of(Recordings.open(SharedData.path("siena/ictal/PN00-1_ictal.edf")));

        assertThat(shown(seizure.lasting(660).recording())).singleElement().satisfies(mark -> {
            assertThat(mark.finding().span().durationSeconds()).isGreaterThan(620);
            assertThat(mark.description()).contains("right temporal", "Status epilepticus is possible");
        });
    }

    private static Event chirp(Span span, Field field, double firstHz, double lastHz, double microvolts) {
        return Event.of(
                span,
                List.of(),
                field,
                time -> microvolts
                        * Math.sin(2
                                * Math.PI
                                * time
                                * (firstHz + (lastHz - firstHz) * time / (2 * span.durationSeconds()))));
    }

    private static Recording with(Excerpt calm, Event... events) {
        Simulation simulation = Simulation.on(calm.recording(), 1);
        Stream.of(events).forEach(simulation::add);
        return simulation.recording();
    }

    private List<Detection> shown(Recording recording) {
        try (recording) {
            return MemoryResults.of(recording, List.of(analysis)).shown(AnalysisKind.SEIZURES);
        }
    }
}
