package org.nasion.analysis.spike.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.Model;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.spike.Criterion;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.analysis.spike.Templates;
import org.nasion.analysis.spike.detect.SpikeProvider;
import org.nasion.analysis.spike.paper.TemplateText;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.Lead;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Patient;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Derivation;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;
import org.nasion.simulation.Event;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.simulation.Waveform;
import org.nasion.testing.SharedData;
import org.nasion.training.Learners;

class SpikeAnalysisTest {
    private static final Analysis DEFAULT = Learners.bundled(AnalysisKind.SPIKES, Method.DEFAULT);

    /** Falls 120 µV in 30 ms, rises 150 µV in 60 ms, and has a slow wave. */
    private static Event discharge(String place, double onsetSeconds) {
        Waveform shape = t -> t < 0.03
                ? -120 * t / 0.03
                : t < 0.09
                        ? -120 + 150 * (t - 0.03) / 0.06
                        : 30 * (0.39 - t) / 0.3 - 90 * Math.sin(Math.PI * (t - 0.09) / 0.3);
        Finding truth = new Finding(MarkKind.SPIKE, "", Span.ofSeconds(onsetSeconds, 0.09), List.of(place));
        return Event.of(Span.ofSeconds(onsetSeconds, 0.39), List.of(truth), Field.fallOff(place, 0.6), shape);
    }

    private static Simulation quiet(List<String> labels, double rateHz, double seconds) {
        return Simulation.on(SyntheticEeg.of(labels, rateHz, seconds, 3), 3);
    }

    private static Simulation withTwo(List<String> labels, double rateHz) {
        return quiet(labels, rateHz, 20).add(discharge("T7", 6)).add(discharge("C4", 13));
    }

    private static List<Detection> shown(Analysis analysis, Recording recording) {
        return MemoryResults.of(recording, List.of(analysis)).shown(AnalysisKind.SPIKES);
    }

    private static void assertFindsTheTwo(Recording recording) {
        List<Detection> marks = shown(DEFAULT, recording);
        assertThat(marks).extracting(mark -> mark.finding().channels().get(0)).containsExactly("T7", "C4");
        assertThat(marks.get(0).finding().span().startSeconds()).isCloseTo(6, within(0.03));
        assertThat(marks.get(0).finding().span().durationSeconds()).isBetween(0.06, 0.14);
    }

    @ParameterizedTest
    @ValueSource(doubles = {100, 173.61, 256, 500, 2000})
    void marksEachDischargeOnceAtItsElectrodeAtAnyRate(double rateHz) {
        assertFindsTheTwo(withTwo(SyntheticEeg.CLINICAL, rateHz).recording());
    }

    @Test
    void needsOnlySomeElectrodes() {
        assertFindsTheTwo(withTwo(List.of("Fp1", "Fp2", "F7", "T7", "C3", "Cz", "C4", "T8", "P4", "O1"), 256)
                .recording());
    }

    @Test
    void readsABipolarFile() {
        Recording referential = withTwo(SyntheticEeg.CLINICAL, 256).recording();
        Signals rows = new ScalpReader(referential, Set.of())
                .read(Span.ofSeconds(0, 20))
                .bipolar();
        List<Channel> channels = Derivation.LONGITUDINAL.stream()
                .map(pair -> new Channel(
                        pair.name(),
                        "uV",
                        256,
                        rows.length(),
                        new Lead(ChannelType.EEG, pair.first(), pair.second().name()),
                        1,
                        true,
                        null))
                .toList();
        RecordingInfo info = new RecordingInfo(
                List.of(),
                "Memory",
                null,
                Patient.UNKNOWN,
                channels,
                referential.info().segments(),
                List.of(),
                List.of(),
                true);
        assertFindsTheTwo(new MemoryRecording(info, rows.rows()));
    }

    @Test
    void separatesDischargesASixthOfASecondApart() {
        Simulation simulation = quiet(SyntheticEeg.CLINICAL, 256, 20)
                .add(
                        EventKind.SPIKE_RUN
                                .recipe()
                                .at("F8")
                                .hertz(6, 6)
                                .seconds(2, 2)
                                .microvolts(120, 120),
                        8);
        List<ScoredRecording> tally =
                List.of(ScoredRecording.of("", 1, simulation.truth(), shown(DEFAULT, simulation.recording())));
        assertThat(ScoredRecording.tally(tally, 0.5).found()).isGreaterThanOrEqualTo(11);
        assertThat(ScoredRecording.tally(tally, 0.5).falseAMinute()).isZero();
    }

    @Test
    void marksADischargeOnABlockBorderOnce() {
        Recording recording = quiet(SyntheticEeg.CLINICAL, 256, 130)
                .add(discharge("P3", 119.97))
                .recording();
        assertThat(shown(DEFAULT, recording))
                .filteredOn(mark -> mark.finding().span().overlaps(Span.ofSeconds(119, 2)))
                .hasSize(1);
    }

    @Test
    void passesOverArtifactsAndRhythmsThatThePublishedMethodMarks() {
        Recipe[] others = Stream.of(
                        EventKind.BLINK, EventKind.POP, EventKind.MUSCLE, EventKind.SPINDLE, EventKind.SHARP_ALPHA)
                .map(EventKind::recipe)
                .toArray(Recipe[]::new);
        Recording recording =
                quiet(SyntheticEeg.CLINICAL, 256, 90).scatter(25, others).recording();
        assertThat(shown(DEFAULT, recording)).hasSizeLessThan(2);
        assertThat(shown(Learners.bundled(AnalysisKind.SPIKES, Method.PUBLISHED), recording))
                .hasSizeGreaterThan(10);
    }

    @Test
    void theEvidenceHoldsWhatWasPutThere() {
        Recording recording = withTwo(SyntheticEeg.CLINICAL, 256).recording();
        SpikeEvidence spike =
                SpikeEvidence.of(shown(DEFAULT, recording).get(0).evidence()).orElseThrow();
        assertThat(Times.seconds(spike.peakMicros())).isCloseTo(6.03, within(0.012));
        assertThat(spike.peakElectrode()).contains(Electrode.of("T7"));
        assertThat(spike.peakMicrovolts()).isBetween(-140.0, -85.0);
        assertThat(spike.waveform()[SpikeEvidence.WAVEFORM_APEX]).isLessThan(-70);

        assertThat(spike.value(Criterion.FIELD))
                .isCloseTo(Field.fallOff("T7", 0.6).at("F7"), within(0.15));
        assertThat(List.of(Criterion.POINTED, Criterion.SLOW_WAVE, Criterion.DISTURBED_BACKGROUND, Criterion.FIELD))
                .allMatch(criterion -> criterion.isMetBy(spike.value(criterion)));
        assertThat(spike.segments().get(0).span().endMicros()).isCloseTo(spike.peakMicros(), within(10_000L));

        Finding byHand = new Finding(MarkKind.SPIKE, "", Span.ofSeconds(6.01, 0), List.of());
        SpikeEvidence measured = SpikeEvidence.of(DEFAULT.measure(new ScalpReader(recording, Set.of()), byHand))
                .orElseThrow();
        assertThat(measured.waveform()).containsExactly(spike.waveform(), within(0.5f));
    }

    @ParameterizedTest
    @EnumSource(Method.class)
    void survivesTinyFlatAndUnplacedRecordings(Method method) {
        Analysis analysis = Learners.bundled(AnalysisKind.SPIKES, method);
        for (List<String> labels : List.of(List.of("X1"), List.of("Fp1", "O2"), SyntheticEeg.CLINICAL)) {
            for (int samples : new int[] {1, 3, 20, 600}) {
                float[][] rows = new float[labels.size()][samples];
                Arrays.fill(rows[0], 0, samples / 2, 30_000);
                Recording recording = MemoryRecording.of(labels, 200, rows);
                assertThat(MemoryResults.of(recording, List.of(analysis)).detections(AnalysisKind.SPIKES))
                        .allMatch(mark -> mark.confidence() <= 1);
                Evidence evidence = analysis.measure(
                        new ScalpReader(recording, Set.of()),
                        new Finding(MarkKind.SPIKE, "", Span.ofSeconds(0, 9), List.of("Cz")));
                assertThat(SpikeEvidence.of(evidence).orElseThrow().peakMicrovolts())
                        .isFinite();
            }
        }
    }

    @Test
    void theUsersTemplatesDecideWhatIsMarkedAndAFaultNamesItsLine(@TempDir Path workspace) throws IOException {
        Model model = ModelFiles.bundled(AnalysisKind.SPIKES, Method.DEFAULT);
        Recording recording = withTwo(SyntheticEeg.CLINICAL, 256).recording();
        for (Path file : Templates.copyBundled(workspace)) {
            Files.writeString(
                    file, Files.readString(file).replaceAll("Minimum-Amplitude.*", "Minimum-Amplitude : 900 uV"));
        }
        assertThat(shown(new SpikeProvider().analysis(model, workspace), recording))
                .isEmpty();

        Path ours = Templates.folderIn(workspace).resolve("ours.wave");
        Files.writeString(
                ours,
                TemplateText.SPIKE
                        .replace(": spike", ": ours")
                        .replace(": 2 uV", ": 1 uV")
                        .replace("100", "130"));
        assertThat(shown(new SpikeProvider().analysis(model, workspace), recording))
                .extracting(mark -> mark.finding().subtype())
                .containsOnly("ours");

        Files.writeString(ours, "\nnonsense");
        Analysis faulty = new SpikeProvider().analysis(model, workspace);
        assertThatThrownBy(() -> shown(faulty, recording)).hasMessageContaining("ours.wave, line 2");
    }

    @Test
    void marksTheTwoDischargesOfTheSleepRecordingAndLittleElse() {
        try (Recording sleep = new PublicRecordings(SharedData.path("")).sleep()) {
            List<Detection> marks = ScoredRecording.marks(DEFAULT, sleep).stream()
                    .filter(Detection::shownByDefault)
                    .toList();
            for (double seconds : new double[] {508.4, 533.8}) {
                assertThat(marks).anyMatch(mark -> mark.finding().span().overlaps(Span.ofSeconds(seconds - 0.05, 0.1)));
            }
            assertThat(marks)
                    .hasSizeLessThan(8)
                    .allMatch(mark -> Set.of("F8", "T8")
                            .contains(mark.finding().channels().get(0)));
        }
    }

    @Test
    void marksTheComplexesOfAnAbsenceAndNotItsBackground() {
        PublicRecordings data = new PublicRecordings(SharedData.path(""));
        try (Recording absence = data.text("EEG_absence.txt");
                Recording background = data.text("EEG_background.txt")) {
            assertThat(ScoredRecording.marks(DEFAULT, absence))
                    .filteredOn(Detection::shownByDefault)
                    .hasSizeBetween(17, 20);
            assertThat(ScoredRecording.marks(DEFAULT, background)).noneMatch(Detection::shownByDefault);
        }
    }
}
