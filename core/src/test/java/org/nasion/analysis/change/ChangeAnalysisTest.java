package org.nasion.analysis.change;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.simulation.Waveform;
import org.nasion.training.Learners;

class ChangeAnalysisTest {
    private static final int RATE = 256;

    private static Recording recording(int channels, double seconds, Waveform microvolts) {
        float[][] rows = new float[channels][(int) (seconds * RATE)];
        for (int channel = 0; channel < channels; channel++) {
            for (int i = 0; i < rows[channel].length; i++) {
                rows[channel][i] = (float) ((1 + 0.37 * channel) * microvolts.at((double) i / RATE));
            }
        }
        return MemoryRecording.of(SyntheticEeg.labels(channels), RATE, rows);
    }

    private static double sine(double hertz, double seconds) {
        return Math.sin(2 * Math.PI * hertz * seconds);
    }

    private static List<Detection> marks(Method method, Recording recording) {
        return MemoryResults.of(recording, List.of(Learners.bundled(AnalysisKind.CHANGES, method)))
                .shown(AnalysisKind.CHANGES);
    }

    private static Detection markAt(List<Detection> marks, double seconds) {
        List<Detection> near = marks.stream()
                .filter(mark -> Math.abs(mark.finding().span().startSeconds() - seconds) <= 1)
                .toList();
        assertThat(near).as("marks near %s s", seconds).hasSize(1);
        return near.get(0);
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void thePapersChangeOfAmplitudeGivesOneMarkThatSaysSo(Method method) {
        List<Detection> marks = marks(method, recording(1, 40, t -> (t < 20.3 ? 10 : 30) * Math.sqrt(2) * sine(5, t)));
        assertThat(marks).hasSize(1);
        assertThat(markAt(marks, 20.3).finding().subtype()).isEqualTo("amplitude");
        assertThat(marks.get(0).description()).isEqualTo("Amplitude from 10 to 30 µV RMS, at Fp1");
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void thePapersChangeOfFrequencyGivesOneMarkThatSaysSo(Method method) {
        List<Detection> marks = marks(method, recording(1, 40, t -> 20 * sine(t < 20 ? 4.5 : 12.5, t)));
        assertThat(marks).hasSize(1);
        assertThat(markAt(marks, 20).finding().subtype()).isEqualTo("frequency");
        assertThat(marks.get(0).description()).isEqualTo("Main frequency from 4.5 to 12.5 Hz, at Fp1");
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 19})
    void steadySignalsGetNoMarks(int channels) {
        Random random = new Random(channels);
        for (double hertz : new double[] {2.3, 6, 10, 10.27, 21.1}) {
            assertThat(marks(Method.DEFAULT, recording(channels, 30, t -> 50 * sine(hertz, t))))
                    .isEmpty();
        }
        assertThat(marks(Method.DEFAULT, recording(channels, 300, t -> 20 * random.nextGaussian())))
                .isEmpty();
        assertThat(marks(Method.DEFAULT, recording(channels, 300, t -> 30 * sine(10, t) + 10 * random.nextGaussian())))
                .isEmpty();
        assertThat(marks(Method.DEFAULT, recording(channels, 30, t -> 4000))).isEmpty();
    }

    @Test
    void aFocalRhythmIsMarkedWhereAndWhenItStartsAndStops() {
        Recipe theta = EventKind.RHYTHM
                .recipe()
                .at("T8")
                .hertz(5, 5)
                .size(5, 5)
                .seconds(12, 12)
                .spreadRadians(0.5, 0.5);
        List<Detection> marks = marks(
                Method.DEFAULT,
                Simulation.on(SyntheticEeg.of(SyntheticEeg.CLINICAL, 200, 50, 1), 1)
                        .add(theta, 17.4)
                        .recording());
        Detection start = markAt(marks, 17.4);
        assertThat(start.finding().channels()).startsWith("T8").doesNotContain("T7", "Cz");
        assertThat(start.finding().subtype()).isIn("frequency", "both");
        assertThat(ChangeEvidence.of(start.evidence()).orElseThrow().hertzAfter())
                .isEqualTo(5);
        assertThat(ChangeEvidence.of(markAt(marks, 29.4).evidence())
                        .orElseThrow()
                        .hertzBefore())
                .isEqualTo(5);
    }

    @Test
    void aRhythmThatCancelsInEveryBipolarRowIsStillFound() {
        Recipe uniform = EventKind.RHYTHM
                .recipe()
                .field(Field.EVERYWHERE)
                .hertz(4, 4)
                .size(4, 4)
                .seconds(30, 30);
        Recording recording = Simulation.on(SyntheticEeg.of(SyntheticEeg.CLINICAL, RATE, 40, 2), 1)
                .add(uniform, 20)
                .recording();
        assertThat(markAt(marks(Method.DEFAULT, recording), 20).description()).endsWith("widespread");
    }

    @ParameterizedTest
    @ValueSource(doubles = {119.6, 119.9, 120, 120.1, 120.5})
    void aChangeOnTheBorderOfTwoBlocksIsMarkedOnce(double seconds) {
        Recording recording = Simulation.on(SyntheticEeg.of(SyntheticEeg.labels(19), 128, 135, 3), 1)
                .add(EventKind.AMPLITUDE_CHANGE.recipe().generalised(1).seconds(30, 30), seconds)
                .recording();
        assertThat(markAt(marks(Method.DEFAULT, recording), seconds).finding().subtype())
                .isEqualTo("amplitude");
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void recordingsTooShortToCompareGiveNothing(Method method) {
        for (double seconds : new double[] {0.01, 1, 2.5, 4, 5, 6.5}) {
            Recording recording = recording(3, seconds, t -> 20 * sine(5, t));
            Finding first = new Finding(MarkKind.CHANGE_POINT, "", new Span(0, 0), List.of());
            assertThat(marks(method, recording)).isEmpty();
            assertThat(Learners.bundled(AnalysisKind.CHANGES, method)
                            .measure(new ScalpReader(recording, Set.of()), first))
                    .isEqualTo(Evidence.NONE);
        }
    }

    @Test
    void theCurvesOfOverlappingPagesShareTheirTimesAndPeakAtTheChange() {
        ScalpReader reader = new ScalpReader(recording(3, 60, t -> (t < 30 ? 10 : 30) * sine(5, t)), Set.of());
        ChangeCurves page = ChangeCurves.of(reader, Span.ofSeconds(25, 10)).get(0);
        ChangeCurves later = ChangeCurves.of(reader, Span.ofSeconds(27.03, 10)).get(0);
        int peak = IntStream.range(0, page.steps())
                .boxed()
                .max(Comparator.comparingDouble(page::nmed))
                .orElseThrow();
        int same = IntStream.range(0, later.steps())
                .filter(step -> later.microsOf(step) == page.microsOf(peak))
                .findFirst()
                .orElseThrow();
        assertThat(page.microsOf(peak)).isEqualTo(30 * Times.SECOND);
        assertThat(later.nmed(same)).isCloseTo(page.nmed(peak), within(0.01));
    }
}
