package org.nasion.analysis.artifact.train;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.artifact.ArtifactEvidence;
import org.nasion.analysis.artifact.ArtifactKind;
import org.nasion.analysis.artifact.detect.Transient;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Block;
import org.nasion.signal.Rows;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.testing.SharedData;
import org.nasion.testing.Waves;
import org.nasion.training.Example;
import org.nasion.training.Learners;

class DefaultArtifactAnalysisTest {
    private static final Analysis DEFAULT = Learners.bundled(AnalysisKind.ARTIFACTS, Method.DEFAULT);
    private static final Analysis PUBLISHED = Learners.bundled(AnalysisKind.ARTIFACTS, Method.PUBLISHED);
    private static final Excerpt BACKGROUND = Excerpt.synthetic(40, 900);

    private static List<Finding> marks(Recording recording) {
        return MemoryResults.of(recording, List.of(DEFAULT)).artifacts();
    }

    private static List<Finding> marksAt(Recording recording, Span span) {
        return marks(recording).stream()
                .filter(mark -> mark.span().overlaps(span))
                .toList();
    }

    @ParameterizedTest
    @CsvSource({
        "BLINK, eye, 0.35",
        "MUSCLE, muscle, 1.5",
        "POP, electrode, 0.5",
        "MOVEMENT, movement, 3",
        "FLAT, electrode, 5",
        "CLIPPED, electrode, 5",
        "MAINS, electrode, 6"
    })
    void namesTheKindAndTheChannelAndKeepsToTheExtent(EventKind kind, String subtype, double seconds) {
        Simulation simulation = Simulation.on(BACKGROUND.recording(), 1)
                .add(kind.recipe().size(12, 12).seconds(seconds, seconds), 20);
        Finding truth = simulation.truth().get(0);

        assertThat(marksAt(simulation.recording(), truth.span())).anySatisfy(mark -> {
            assertThat(mark.subtype()).isEqualTo(subtype);
            assertThat(truth.channels()).contains(mark.channels().get(0));
            assertThat(mark.span().durationSeconds()).isBetween(0.3 * seconds, seconds + 0.3);
        });
    }

    @ParameterizedTest
    @ValueSource(strings = {"O1 O2", "Fp1", "Fp1 Fp2", "F7 F3 F4 F8 T7 C3 Cz C4 T8 P7 P3 Pz P4 P8 O1 O2"})
    void findsABlinkWithoutTheseElectrodes(String missing) {
        Excerpt clip = BACKGROUND.keeping(name -> !List.of(missing.split(" ")).contains(name));
        Simulation simulation = Simulation.on(clip.recording(), 2)
                .add(EventKind.BLINK.recipe().microvolts(150, 150).seconds(0.35, 0.35), 20);
        assertThat(marksAt(simulation.recording(), simulation.truth().get(0).span()))
                .extracting(Finding::subtype)
                .containsExactly("eye");
    }

    @ParameterizedTest
    @ValueSource(strings = {"POP", "MUSCLE"})
    void thePublishedNetworkFindsMostAtAnyMomentOfAnEpoch(EventKind kind) {
        Simulation simulation = Simulation.on(BACKGROUND.recording(), 4)
                .scatter(
                        12,
                        kind.recipe()
                                .size(kind == EventKind.POP ? 12 : 4, kind == EventKind.POP ? 20 : 6)
                                .seconds(0.4, 0.8));
        List<Finding> marks =
                MemoryResults.of(simulation.recording(), List.of(PUBLISHED)).artifacts();

        assertThat(MarkScore.overlapped(simulation.truth(), marks))
                .isGreaterThanOrEqualTo(simulation.truth().size() - 2)
                .isGreaterThan(8);
        assertThat(MemoryResults.of(BACKGROUND.recording(), List.of(PUBLISHED)).artifacts())
                .hasSizeLessThan(8);
    }

    @Test
    void keepsLargeFrontalDischarges() {
        Simulation simulation = Simulation.on(BACKGROUND.recording(), 3)
                .scatter(
                        14,
                        EventKind.SPIKE_AND_WAVE
                                .recipe()
                                .size(10, 16)
                                .at("Fp1", "Fp2")
                                .inverted(0),
                        EventKind.SHARP_WAVE
                                .recipe()
                                .size(10, 16)
                                .at("Fp1", "Fp2")
                                .inverted(0));
        List<Finding> discharges = simulation.truth();

        assertThat(discharges).hasSizeGreaterThan(9);
        assertThat(MarkScore.overlapped(discharges, marks(simulation.recording())))
                .isLessThanOrEqualTo(1);
    }

    @Test
    void keepsRealSpikeAndWave() {
        try (Recording absence =
                Recordings.open(SharedData.path("spikes/EEG_absence.txt"), OpenOptions.NONE.withRateHz(256.0))) {
            assertThat(Spans.micros(Finding.covered(marks(absence))))
                    .isLessThan(absence.info().durationMicros() / 20);
        }
    }

    @Test
    void keepsTheRealDischargesInSleep() {
        try (Recording sleep = Recordings.open(SharedData.path("spikes/sleep-with-spikes.edf"))) {
            assertThat(marks(sleep))
                    .noneMatch(mark -> mark.span().overlaps(Span.ofSeconds(508.3, 0.3))
                            || mark.span().overlaps(Span.ofSeconds(533.7, 0.3)));
        }
    }

    @Test
    void anOffsetAndMainsOnEveryElectrodeAreNoArtifacts() {
        Excerpt clip = BACKGROUND.scaled(1);
        for (int sensor = 0; sensor < clip.rows().length; sensor++) {
            double offset = 3000.0 * (sensor - 9);
            Rows.addScaled(
                    clip.rows()[sensor],
                    Waves.of(Block.FAST_HZ, 40, time -> offset + 40 * Math.sin(2 * Math.PI * 50 * time)),
                    1);
        }
        assertThat(Spans.micros(Finding.covered(marks(clip.recording())))).isLessThan(Times.SECOND);
    }

    @Test
    void eventsAcrossABlockBorderAreMarkedOnce() {
        Simulation simulation = Simulation.on(
                        SyntheticEeg.of(List.of("Fp1", "Fp2", "F3", "F4", "C3", "C4", "O1", "O2"), 200, 140, 5), 5)
                .add(EventKind.BLINK.recipe().microvolts(150, 150).seconds(0.4, 0.4), 119.85)
                .add(EventKind.FLAT.recipe().at("C3").seconds(24, 24), 108);
        List<Finding> marks = marksAt(simulation.recording(), Span.ofSeconds(119, 2));

        assertThat(marks).filteredOn(mark -> mark.subtype().equals("eye")).hasSize(1);
        assertThat(marks.stream()
                        .filter(mark -> mark.subtype().equals("electrode"))
                        .mapToDouble(mark -> mark.span().durationSeconds())
                        .sum())
                .isCloseTo(24 - 0.4, within(0.2));
    }

    @Test
    void oddSignalsOfAnyLengthGiveSoundMarks() {
        Random random = new Random(7);
        List<List<String>> montages = List.of(
                List.of("EEG"), List.of("Fp1"), List.of("F7", "F8"), List.of("Fp1", "Fp2", "F7", "F8", "Cz", "O1"));
        for (int trial = 0; trial < 120; trial++) {
            List<String> names = montages.get(trial % montages.size());
            float[][] rows = new float[names.size()][1 + random.nextInt(trial % 3 == 0 ? 40 : 1500)];
            for (float[] row : rows) {
                double scale = random.nextInt(5) == 0 ? 0 : Math.pow(10, random.nextInt(-2, 7));
                for (int i = 0; i < row.length; i++) {
                    row[i] = i > 0 && random.nextInt(1 + trial % 30) > 0
                            ? row[i - 1]
                            : (float) (scale * random.nextGaussian());
                }
            }
            Recording recording = MemoryRecording.of(names, random.nextBoolean() ? 256 : 173.61, rows);
            for (Analysis analysis : List.of(DEFAULT, PUBLISHED)) {
                assertThat(MemoryResults.of(recording, List.of(analysis)).detections(AnalysisKind.ARTIFACTS))
                        .allSatisfy(detection -> {
                            assertThat(detection.confidence()).isBetween(0.0, 1.0);
                            assertThat(detection.finding().span().startMicros()).isNotNegative();
                        });
            }
        }
    }

    @Test
    void aMarkExplainsItselfAndMeasuresTheSameAgain() {
        Recording recording = Simulation.on(BACKGROUND.recording(), 1)
                .add(EventKind.BLINK.recipe().microvolts(200, 200).seconds(0.4, 0.4), 20)
                .recording();
        Detection blink = MemoryResults.of(recording, List.of(DEFAULT)).shown(AnalysisKind.ARTIFACTS).stream()
                .filter(detection -> detection.finding().span().contains(Times.micros(20.2)))
                .findFirst()
                .orElseThrow();
        ArtifactEvidence evidence =
                ArtifactEvidence.read(blink.finding(), blink.evidence()).orElseThrow();
        ScalpReader reader = new ScalpReader(recording, Set.of());

        assertThat(evidence.cause()).isEqualTo("blink");
        assertThat(evidence.measures().get("microvolts")).isBetween(130.0, 230.0);
        assertThat(DEFAULT.measure(reader, blink.finding()).get("blink"))
                .containsExactly(blink.evidence().get("blink"));

        Finding relabelled = ArtifactKind.ELECTRODE.finding(blink.finding().span(), List.of("Fp1"));
        assertThat(ArtifactTraining.examplesOf(
                        new Example("", relabelled, true, "", DEFAULT.measure(reader, relabelled))))
                .anyMatch(example -> example.pattern() == Transient.BLINK && !example.artifact());
    }
}
