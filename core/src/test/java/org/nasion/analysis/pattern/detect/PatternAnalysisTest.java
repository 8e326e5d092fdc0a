package org.nasion.analysis.pattern.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.analysis.pattern.train.ExpertVotes;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.pattern.PatternFacts;
import org.nasion.mark.pattern.PatternType;
import org.nasion.recording.Electrode;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Field;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.testing.SharedData;
import org.nasion.training.Table;

class PatternAnalysisTest {
    private static final Field LEFT_TEMPORAL = Field.fallOff("T7", 0.6);

    private static Trains background(double seconds) {
        return new Trains(SyntheticEeg.of(
                Electrode.TEN_TWENTY.stream().map(Electrode::name).toList(), 256, seconds, 3));
    }

    private static PatternFacts only(List<Detection> shown) {
        assertThat(shown).hasSize(1);
        return new PatternFacts(shown.get(0).finding(), shown.get(0).evidence());
    }

    @Test
    void minutesOfPeriodicDischargesAreOneMarkAcrossBlocksAndABriefPause() {
        PatternFacts found = only(background(300)
                .add(Trains.DISCHARGE, LEFT_TEMPORAL, 100, 20, 150, 1, 0.2)
                .add(Trains.DISCHARGE, LEFT_TEMPORAL, 100, 162, 280, 1, 0.2)
                .shown());
        assertThat(found.type()).contains(PatternType.LPD);
        assertThat(found.side()).isEqualTo(-1);
        assertThat(found.finding().channels()).first().isEqualTo("T7");
        assertThat(found.frequencyHz().orElseThrow()).isCloseTo(1, within(0.07));
        assertThat(found.finding().span().startSeconds()).isCloseTo(20, within(3.0));
        assertThat(found.finding().span().endSeconds()).isCloseTo(280, within(3.0));
        assertThat(found.sentence()).startsWith("Lateralised periodic discharges: left, 1.0 Hz, 4 min");
    }

    /** Blunt waves have an after-wave that fits their template, and slow ones have the background's peaks between them. */
    @ParameterizedTest
    @CsvSource({"Subject10_1, 0.7, 2", "Subject03_1, 1, 2", "Subject03_1, 0.4, 1"})
    void smallUnevenDischargesOnARealBackgroundAreOneMark(String subject, double hertz, double width) {
        try (Recording adult = Recordings.open(SharedData.path("healthy/" + subject + ".edf"))) {
            PatternFacts found = only(new Trains(adult)
                    .add(seconds -> Trains.DISCHARGE.at(seconds / width), LEFT_TEMPORAL, 70, 10, 170, hertz, 0.35)
                    .shown());
            assertThat(found.type()).contains(PatternType.LPD);
            assertThat(found.finding().span().durationSeconds()).isCloseTo(160, within(8.0));
        }
    }

    @Test
    void eachTypeIsNamedByItsShapeAndItsField() {
        assertThat(background(200)
                        .add(Trains.DISCHARGE, Trains.GENERALISED, 150, 5, 25, 1.2, 0.1)
                        .addRhythm(Field.fallOff("T8", 0.7), 50, 60, 75, 1.5)
                        .addRhythm(Trains.GENERALISED, 90, 110, 130, 2)
                        .add(Trains.DISCHARGE, Trains.GENERALISED, 250, 160, 164, 3, 0.03)
                        .add(Trains.DISCHARGE, Trains.GENERALISED, 250, 172, 175, 4.5, 0.03)
                        .shown())
                .extracting(detection -> detection.finding().subtype())
                .containsExactly("gpd", "lrda", "grda", "spike_wave", "spike_wave");
    }

    @Test
    void independentDischargesOnTheTwoSidesAreTwoPatterns() {
        assertThat(background(60)
                        .add(Trains.DISCHARGE, LEFT_TEMPORAL, 120, 5, 55, 1, 0.1)
                        .add(Trains.DISCHARGE, Field.fallOff("P8", 0.6), 120, 5, 55, 0.63, 0.1)
                        .shown())
                .extracting(detection -> detection.finding().channels().get(0))
                .containsExactlyInAnyOrder("T7", "P8");
    }

    @Test
    void fiveDischargesOrIrregularOnesAreNoPattern() {
        assertThat(background(120)
                        .add(Trains.DISCHARGE, LEFT_TEMPORAL, 120, 5, 9.5, 1, 0)
                        .add(Trains.DISCHARGE, LEFT_TEMPORAL, 120, 30, 115, 0.5, 0.9)
                        .shown())
                .isEmpty();
    }

    @Test
    void blinksAnElectrodeAndTheHeartAreNoPatterns() {
        assertThat(background(40)
                        .add(Trains.BLINK, Trains.EYES, 150, 2, 38, 1, 0.1)
                        .shown())
                .isEmpty();
        assertThat(background(40)
                        .add(Trains.DISCHARGE, Field.only("T7"), 120, 2, 38, 1, 0.1)
                        .shown())
                .isEmpty();
        assertThat(background(40)
                        .add(Trains.QRS, Trains.HEART, 120, 1, 39, 1.2, 0.04)
                        .shown())
                .isEmpty();
    }

    @Test
    void wavesThatKeepTimeWithTheEcgAreTheHeartAndOthersAtItsRateAreNot() {
        Trains locked = background(40).add(Trains.DISCHARGE, LEFT_TEMPORAL, 100, 1, 39, 1.1, 0.05);
        assertThat(locked.add(Trains.QRS, Field.only("ECG"), 800, 1, 39, 1.1, 0.05)
                        .shown())
                .isEmpty();
        Trains apart = background(40).add(Trains.DISCHARGE, LEFT_TEMPORAL, 100, 1, 39, 1.1, 0.2);
        assertThat(apart.add(Trains.QRS, Field.only("ECG"), 800, 1, 39, 1.17, 0.02)
                        .shown())
                .hasSize(1);
    }

    @Test
    void aPatternThatAPersonMarksIsMeasured() {
        Recording recording = background(40)
                .add(Trains.DISCHARGE, LEFT_TEMPORAL, 100, 5, 35, 1.5, 0.05)
                .recording();
        Finding marked = new Finding(MarkKind.PATTERN, "lpd", Span.ofSeconds(10, 20), List.of("F7-T7"));
        Evidence evidence = new PatternAnalysis().measure(new ScalpReader(recording, Set.of()), marked);
        assertThat(new PatternFacts(marked, evidence).particulars()).isEqualTo("left, 1.5 Hz, 20 s");
    }

    @Test
    void flatAndVeryShortRecordingsGiveNothingAndOneChannelIsRefused() {
        List<String> names = Electrode.TEN_TWENTY.stream().map(Electrode::name).toList();
        for (int samples : new int[] {3, 300, 5000}) {
            assertThat(new Trains(MemoryRecording.of(names, 256, new float[19][samples])).shown())
                    .isEmpty();
        }
        Recording one = MemoryRecording.of(List.of("Cz"), 256, new float[1][5000]);
        assertThat(new PatternAnalysis().obstacle(new ScalpReader(one, Set.of())))
                .isPresent();
    }

    @Test
    void realClipsGetTheFamilyThatMostExpertsGive() {
        Table table = ExpertVotes.score(SharedData.path("icu/votes.tsv"), Progress.NONE)
                .get(0);
        List<String> answers = table.rows().stream()
                .map(row -> row.get(4))
                .filter(answer -> !answer.equals("n/a"))
                .toList();
        assertThat(answers).hasSize(14).filteredOn("yes"::equals).hasSizeGreaterThanOrEqualTo(12);
    }
}
