package org.nasion.analysis.spike.train;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Method;
import org.nasion.analysis.ModelFiles;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.analysis.spike.detect.SpikeProvider;
import org.nasion.format.Recordings;
import org.nasion.group.Foci;
import org.nasion.learning.stats.EventTally;
import org.nasion.mark.Detection;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.simulation.Event;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Recipe;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.AddedNoise;
import org.nasion.simulation.augment.Dice;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.testing.SharedData;

class SpikePatientsTest {
    private static final Analysis DEFAULT =
            new SpikeProvider().analysis(ModelFiles.bundled(AnalysisKind.SPIKES, Method.DEFAULT), null);

    private static Waveform bell(double centreSeconds, double widthSeconds) {
        return t -> Math.exp(-0.5 * Math.pow((t - centreSeconds) / widthSeconds, 2));
    }

    private static Event spike(Field field, double onsetSeconds, double microvolts) {
        Finding truth = new Finding(MarkKind.SPIKE, "", Span.ofSeconds(onsetSeconds + 0.02, 0.06), List.of());
        Waveform shape = bell(0.05, 0.012)
                .plus(bell(0.095, 0.02).times(-0.4))
                .plus(bell(0.24, 0.06).times(0.5));
        return Event.of(Span.ofSeconds(onsetSeconds, 0.45), List.of(truth), field, shape.times(-microvolts));
    }

    private static Simulation quiet(List<String> labels, double seconds) {
        return Simulation.on(SyntheticEeg.of(labels, 256, seconds, 5), 5);
    }

    private static Simulation focus(List<String> labels, Field field, double perMinute) {
        Simulation simulation = quiet(labels, 40);
        Dice dice = new Dice(1);
        for (double onset = 1; onset < 39; onset += 60 / perMinute * dice.between(0.8, 1.2)) {
            simulation.add(spike(field, onset, 90));
        }
        return simulation;
    }

    private static List<Detection> shown(Recording recording) {
        return MemoryResults.of(recording, List.of(DEFAULT)).shown(AnalysisKind.SPIKES);
    }

    private static void assertFinds(List<Finding> truth, List<Detection> marks) {
        EventTally tally = ScoredRecording.tally(List.of(ScoredRecording.of("", 1, truth, marks)));
        assertThat(tally.sensitivity()).isGreaterThanOrEqualTo(0.9);
        assertThat(tally.falseMarks()).isLessThanOrEqualTo(1);
    }

    @ParameterizedTest
    @ValueSource(doubles = {8, 30, 60, 90})
    void findsOneFocusAtAnyRate(double perMinute) {
        Simulation simulation = focus(SyntheticEeg.CLINICAL, Field.fallOff("C4", 0.6), perMinute);
        assertFinds(simulation.truth(), shown(simulation.recording()));
    }

    @Test
    void findsATangentialFocus() {
        Simulation simulation =
                focus(SyntheticEeg.CLINICAL, Field.fallOff("T7", 0.6).plus(Field.fallOff("Fz", 0.7), -0.8), 30);
        assertFinds(simulation.truth(), shown(simulation.recording()));
    }

    @ParameterizedTest
    @ValueSource(strings = {"T1", "F9", "T10"})
    void findsAFocusThatOnlyAnInferiorElectrodeShows(String place) {
        List<String> labels = Stream.concat(
                        SyntheticEeg.CLINICAL.stream(), Stream.of("T1", "T2", "F9", "F10", "T9", "T10"))
                .toList();
        Simulation simulation = focus(labels, Field.only(place), 10);
        List<Detection> marks = shown(simulation.recording());
        assertFinds(simulation.truth(), marks);
        assertThat(marks.get(0).finding().channels()).containsExactly(place);
    }

    @Test
    void findsBluntDischargesButNotPopsOnAnInferiorElectrode() {
        List<String> labels = Stream.concat(SyntheticEeg.CLINICAL.stream(), Stream.of("F9", "F10", "T9", "T10"))
                .toList();
        Simulation simulation = quiet(labels, 60);
        Recipe sharp = EventKind.SHARP_WAVE
                .recipe()
                .field(Field.only("F9"))
                .microvolts(120, 120)
                .inverted(0);
        for (int onset = 2; onset < 56; onset += 6) {
            simulation
                    .add(sharp.draw(simulation.background(), onset, 4))
                    .add(EventKind.POP.recipe().at("T10").draw(simulation.background(), onset + 2, 4));
        }
        assertFinds(simulation.truth(), shown(simulation.recording()));
    }

    @Test
    void searchesEveryUnplacedChannelBesideThePlacedOnesAndMarksADischargeOnce() {
        List<String> labels = Stream.concat(
                        Stream.of("Cz", "Fz"), IntStream.rangeClosed(1, 64).mapToObj(i -> "EEG Grid" + i))
                .toList();
        Simulation simulation = focus(labels, Field.only("EEG Grid63").plus(Field.only("EEG Grid2"), 0.8), 10);
        assertFinds(simulation.truth(), shown(simulation.recording()));
    }

    @Test
    void mainsLosesNothing() {
        Simulation simulation = focus(SyntheticEeg.CLINICAL, Field.fallOff("F7", 0.6), 10);
        assertFinds(
                simulation.truth(),
                shown(AddedNoise.mains(Excerpt.of(simulation.recording()), 300, new Dice(2))
                        .recording()));
    }

    @ParameterizedTest
    @ValueSource(ints = {3, 6})
    void aPolyspikeGetsOneMarkOverAllItsSpikes(int spikes) {
        Waveform burst = IntStream.range(0, spikes)
                .mapToObj(i -> bell(0.05 + 0.075 * i, 0.011))
                .reduce(bell(0.2 + 0.075 * spikes, 0.07).times(0.6), Waveform::plus);
        List<Detection> marks = shown(quiet(SyntheticEeg.CLINICAL, 20)
                .add(Event.of(Span.ofSeconds(9, 1), List.of(), Field.fallOff("F4", 0.7), burst.times(-130)))
                .recording());
        assertThat(marks).hasSize(1);
        assertThat(marks.get(0).finding().subtype()).isEqualTo("polyspike");
        assertThat(marks.get(0).finding().span().durationSeconds()).isGreaterThan(0.075 * (spikes - 1));
    }

    @Test
    void aPolyspikeWithOneSmallSpikeInItsMiddleStillGetsOneMark() {
        double[] heights = {1, 1, 0.3, 1, 1};
        Waveform burst = IntStream.range(0, heights.length)
                .mapToObj(i -> bell(0.05 + 0.065 * i, 0.011).times(heights[i]))
                .reduce(bell(0.5, 0.07).times(0.6), Waveform::plus);
        List<Detection> marks = shown(quiet(SyntheticEeg.CLINICAL, 20)
                .add(Event.of(Span.ofSeconds(9, 1), List.of(), Field.fallOff("C3", 0.7), burst.times(-130)))
                .recording());
        assertThat(marks).hasSize(1);
        assertThat(marks.get(0).finding().span().durationSeconds()).isGreaterThan(0.26);
    }

    @Test
    void aSpikeAndWaveIsMarkedOnItsSpikeAndNotOnTheTroughAfterIt() {
        Foci foci = Foci.of(15, 4);
        assertThat(shown(foci.recording()).stream()
                        .filter(mark -> foci.sourceOf(mark.finding().span()) == 0)
                        .map(mark ->
                                SpikeEvidence.of(mark.evidence()).orElseThrow().peakMicrovolts()))
                .hasSize(15)
                .allMatch(microvolts -> microvolts < 0);
    }

    @Test
    void theEcgTellsTheHeartFromDischargesOfTheSameField() {
        Field field = Field.fallOff("T7", 0.6);
        Simulation simulation = focus(SyntheticEeg.CLINICAL, field, 8)
                .add(EventKind.ECG_BLEED.recipe().field(field).seconds(40, 40).microvolts(60, 60), 0);
        assertFinds(simulation.truth(), shown(simulation.recording()));
    }

    @Test
    void theHeartIsNotMarkedWithoutAnEcgEither() {
        Simulation simulation = quiet(SyntheticEeg.CLINICAL, 40)
                .add(EventKind.ECG_BLEED.recipe().seconds(40, 40).microvolts(60, 60), 0);
        assertThat(shown(Excerpt.of(simulation.recording()).recording())).isEmpty();
    }

    @Test
    void clearDischargesLiftTheirFaintLikenesses() {
        Field field = Field.fallOff("P3", 0.6);
        Simulation alone = quiet(SyntheticEeg.CLINICAL, 60).add(spike(field, 30, 40));
        Simulation among = quiet(SyntheticEeg.CLINICAL, 60).add(spike(field, 30, 40));
        IntStream.range(0, 14).forEach(i -> among.add(spike(field, 3.5 + 4 * i, 50 + 2 * i)));
        assertThat(confidenceAtHalfAMinute(among)).isGreaterThan(Math.max(0.5, confidenceAtHalfAMinute(alone)));
    }

    private static double confidenceAtHalfAMinute(Simulation simulation) {
        return MemoryResults.of(simulation.recording(), List.of(DEFAULT)).detections(AnalysisKind.SPIKES).stream()
                .filter(mark -> mark.finding().span().overlaps(Span.ofSeconds(30, 0.1)))
                .mapToDouble(Detection::confidence)
                .max()
                .orElse(0);
    }

    @Test
    void theRhythmOfASeizureIsNotMarkedWaveByWave() {
        assertThat(shown(quiet(SyntheticEeg.CLINICAL, 50)
                        .add(EventKind.SEIZURE.recipe().at("T7").seconds(30, 30), 8)
                        .recording()))
                .hasSizeLessThan(5);
    }

    @Test
    void marksTheRealDischargesOfAChildAndOfAPeriodicPattern() {
        try (Recording child = Recordings.open(SharedData.path("children/v131.edf"));
                Recording periodic = Recordings.open(SharedData.path("icu/irr-08.edf"))) {
            assertThat(shown(child))
                    .filteredOn(mark -> mark.finding().channels().contains("C3"))
                    .hasSizeGreaterThanOrEqualTo(9);
            assertThat(shown(periodic)).hasSizeBetween(7, 12);
        }
    }

    @Test
    void regularBlinksAreNoPeriodicDischarges() {
        Simulation simulation = quiet(SyntheticEeg.CLINICAL, 40);
        IntStream.range(1, 38)
                .forEach(second -> simulation.add(
                        EventKind.BLINK.recipe().seconds(0.22, 0.26).microvolts(110, 130), second));
        assertThat(shown(simulation.recording())).isEmpty();
    }
}
