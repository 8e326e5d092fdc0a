package org.nasion.analysis.schizophrenia;

import static org.assertj.core.api.Assertions.assertThat;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.atomic.AtomicLong;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.Series;
import org.nasion.analysis.WholeRecording;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.detect.ScreenProvider;
import org.nasion.format.Recordings;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Patient;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Demo;
import org.nasion.simulation.Event;
import org.nasion.simulation.Field;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.testing.SharedData;
import org.nasion.testing.Waves;
import org.nasion.training.Learners;

class ScreenAnalysisTest {
    @ParameterizedTest
    @EnumSource
    void shortFlatAndIncompleteRecordingsGetOneIndeterminateRowWithTheReason(Method method) {
        assertIndeterminate(screen(method, of(rows(30)), List.of()), "too little clean signal (30 s");
        assertIndeterminate(screen(method, of(rows(0.02)), List.of()), "too little clean signal (0 s");
        assertIndeterminate(screen(method, of(new float[16][60 * 256]), List.of()), "too little clean signal (0 s");
        assertIndeterminate(screen(method, SyntheticEeg.of(List.of("F7", "O1"), 256, 60, 1), List.of()), "missing");
        assertIndeterminate(screen(method, SyntheticEeg.of(List.of("ECG"), 256, 60, 1), List.of()), "Cz");
    }

    @Test
    void eegUnlikeTheTrainingSetGetsNoAnswerButStillShowsItsSeries() {
        Detection mark = screen(Method.DEFAULT, of(rows(60)), List.of());

        assertIndeterminate(mark, "lies outside what the model was trained on");
        assertThat(ScreenExplanation.of(mark.evidence()).orElseThrow().series().get(PaperSeries.ALPHA))
                .hasSize(30);
    }

    @Test
    void theDemoGetsNoAnswer() {
        assertIndeterminate(screen(Method.DEFAULT, Demo.of(1, 1).recording(), List.of()), "simulated");
    }

    @Test
    void anAdultGetsNoAnswer() {
        Patient adult = new Patient("", "", "", LocalDate.of(1980, 5, 5));

        assertIndeterminate(screen(Method.DEFAULT, of(rows(60), adult), List.of()), "age");
    }

    @Test
    void itFindsTheOneCleanMinuteOfADayWithoutReadingTheDay() {
        AtomicLong samplesRead = new AtomicLong();
        Recording day = counting(SyntheticEeg.of(Minute.ELECTRODES, 256, 86_400, 1), samplesRead);
        List<Finding> artifacts = List.of(
                artifact(0, 50_000, "T7"),
                artifact(50_021, 1, "O1"),
                artifact(50_060, 36_340),
                artifact(0, 86_400, "Fp1"));

        Detection mark = screen(Method.DEFAULT, day, artifacts);

        assertThat(mark.finding().span()).isEqualTo(Span.ofSeconds(50_000, 60));
        assertThat(ScreenExplanation.of(mark.evidence()).orElseThrow().intervals())
                .hasSize(29)
                .doesNotContain(Span.ofSeconds(50_020, 2));
        assertThat(samplesRead.get() / 16 / 256).as("seconds read").isLessThan(1000);
    }

    @Test
    void itPrefersTheMinuteWithAlphaRhythm() {
        Event alpha = Event.of(
                Span.ofSeconds(70, 60),
                List.of(),
                Field.fallOff("Pz", 1),
                time -> 30 * Math.sin(2 * Math.PI * 10 * time));

        Detection mark = screen(
                Method.DEFAULT, Simulation.on(of(rows(180)), 1).add(alpha).recording(), List.of());

        assertThat(mark.finding().span()).isEqualTo(Span.ofSeconds(70, 60));
    }

    @ParameterizedTest
    @EnumSource
    void aMoscowMinuteIsAnsweredAfterTheArtifactAnalysisAndExplained(Method method) {
        Analysis artifacts = Learners.of(AnalysisKind.ARTIFACTS)
                .analysis(ModelFiles.bundled(AnalysisKind.ARTIFACTS, Method.DEFAULT), null);
        try (Recording recording = Recordings.open(SharedData.path("moscow/normal/S10W1.edf"))) {
            Detection mark = MemoryResults.of(recording, List.of(artifacts, analysis(method)))
                    .shown(AnalysisKind.SCHIZOPHRENIA)
                    .get(0);

            ScreenExplanation explanation =
                    ScreenExplanation.of(mark.evidence()).orElseThrow();
            assertThat(mark.finding().subtype()).isIn("normal", "schizophrenia");
            assertThat(mark.description()).contains("not a diagnosis");
            assertThat(explanation.stateIntervals())
                    .hasSameSizeAs(explanation.states())
                    .hasSizeGreaterThan(20);
            assertThat(method == Method.PUBLISHED ? explanation.votes() : explanation.bands())
                    .isNotEmpty();
        }
    }

    private static void assertIndeterminate(Detection mark, String reason) {
        assertThat(mark.finding().subtype()).isEqualTo("indeterminate");
        assertThat(mark.description()).contains(reason);
    }

    private static Finding artifact(double onsetSeconds, double seconds, String... channels) {
        return new Finding(MarkKind.ARTIFACT, "other", Span.ofSeconds(onsetSeconds, seconds), List.of(channels));
    }

    private static Analysis analysis(Method method) {
        return new ScreenProvider().analysis(ModelFiles.bundled(AnalysisKind.SCHIZOPHRENIA, method), null);
    }

    private static Detection screen(Method method, Recording recording, List<Finding> artifacts) {
        ScalpReader reader = new ScalpReader(recording, Set.of());
        List<Detection> marks = analysis(method).finish(new WholeRecording() {
            @Override
            public ScalpReader reader() {
                return reader;
            }

            @Override
            public List<Series> series(String name) {
                return List.of();
            }

            @Override
            public List<Finding> artifacts() {
                return artifacts;
            }
        });
        assertThat(marks).hasSize(1);
        return marks.get(0);
    }

    private static Recording counting(Recording recording, AtomicLong samples) {
        return new Recording() {
            @Override
            public RecordingInfo info() {
                return recording.info();
            }

            @Override
            public String fingerprint() {
                return recording.fingerprint();
            }

            @Override
            public float[][] read(List<SampleRange> ranges) {
                ranges.forEach(range -> samples.addAndGet(range.count()));
                return recording.read(ranges);
            }

            @Override
            public void close() {}
        };
    }

    private static Recording of(float[][] rows) {
        return of(rows, Patient.UNKNOWN);
    }

    /** As if recorded in 2020, and not flagged as simulated. */
    private static Recording of(float[][] rows, Patient patient) {
        RecordingInfo plain = MemoryRecording.of(Minute.ELECTRODES, 256, rows).info();
        LocalDateTime start = LocalDateTime.of(2020, 1, 1, 9, 0);
        return new MemoryRecording(
                new RecordingInfo(
                        List.of(),
                        "Memory",
                        start,
                        patient,
                        plain.channels(),
                        plain.segments(),
                        List.of(),
                        List.of(),
                        false),
                rows);
    }

    /** White noise on the 16 electrodes. */
    static float[][] rows(double seconds) {
        Random random = new Random(1);
        return Stream.generate(() -> Waves.of(256, seconds, time -> 20 * random.nextGaussian()))
                .limit(Minute.ELECTRODES.size())
                .toArray(float[][]::new);
    }
}
