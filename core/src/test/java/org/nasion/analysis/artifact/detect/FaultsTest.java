package org.nasion.analysis.artifact.detect;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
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
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Span;
import org.nasion.recording.time.Spans;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.simulation.Event;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Field;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.simulation.Waveform;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.testing.SharedData;
import org.nasion.training.PublicData;

class FaultsTest {
    private static final Analysis DEFAULT =
            new ArtifactProvider().analysis(ModelFiles.bundled(AnalysisKind.ARTIFACTS, Method.DEFAULT), null);
    private static final Excerpt BACKGROUND = Excerpt.synthetic(70, 8);

    private static List<Detection> shown(Recording recording) {
        return MemoryResults.of(recording, List.of(DEFAULT)).shown(AnalysisKind.ARTIFACTS);
    }

    private static List<Span> spansOf(Recording recording, String evidence) {
        return Finding.covered(shown(recording).stream()
                .filter(mark -> mark.evidence().get(evidence).length > 0)
                .map(Detection::finding)
                .toList());
    }

    private static Recording with(Field field, double onset, double seconds, Waveform microvolts) {
        return Simulation.on(BACKGROUND.recording(), 1)
                .add(Event.of(Span.ofSeconds(onset, seconds), List.of(), field, microvolts))
                .recording();
    }

    private static double fiveHertz(double seconds) {
        return 30 * Math.sin(2 * Math.PI * 5.2 * seconds);
    }

    @Test
    void aSteadyRhythmThatEachLeadPicksUpByItselfIsInterferenceFromItsStart() {
        Field rough = place -> new Random(place.hashCode() * 7919L).nextDouble(-1, 1);
        assertThat(spansOf(with(rough, 15, 55, FaultsTest::fiveHertz), "interference"))
                .singleElement()
                .satisfies(span -> {
                    assertThat(span.startSeconds()).isCloseTo(15, within(2.0));
                    assertThat(span.endSeconds()).isEqualTo(70);
                });
    }

    @Test
    void aRhythmWithABrainsFieldOrThatEvolvesIsNoInterference() {
        assertThat(spansOf(with(Field.fallOff("T7", 0.8), 0, 70, FaultsTest::fiveHertz), "interference"))
                .isEmpty();
        assertThat(spansOf(
                        with(Field.only("T7"), 0, 70, time -> 40 * Math.sin(2 * Math.PI * (7 - 0.025 * time) * time)),
                        "interference"))
                .isEmpty();
    }

    @Test
    void realInterferenceIsMarkedAndNoRealSeizureIs() {
        try (Recording adult = Recordings.open(SharedData.path("adults/H13-EO.edf"))) {
            assertThat(Spans.seconds(spansOf(adult, "interference"))).isEqualTo(200);
        }
        for (Path file : PublicData.filesIn(SharedData.path("siena/ictal"), ".edf")) {
            try (Recording seizure = Recordings.open(file)) {
                ScalpReader reader = new ScalpReader(seizure, Set.of());
                Block block = reader.read(reader.cores().get(0));
                assertThat(SteadyInterference.find(block)).as(file.toString()).isEmpty();
                assertThat(Saturation.spans(block)).as(file.toString()).isEmpty();
            }
        }
    }

    @ParameterizedTest
    @CsvSource({"128, 30", "200, 30", "256, 15", "500, 60", "250, 1000"})
    void mostChannelsAtTheLimitMakeOneMarkAndANotice(double rateHz, float gain) {
        Recording source = SyntheticEeg.of(BACKGROUND.names(), rateHz, 20, 3);
        float[][] rows = source.read(IntStream.range(0, 19)
                .mapToObj(channel -> new SampleRange(channel, 0, (int) (20 * rateHz)))
                .toList());
        for (float[] row : Arrays.copyOf(rows, 16)) {
            for (int i = 0; i < row.length; i++) {
                row[i] = Math.max(-100, Math.min(100, gain * row[i]));
            }
        }
        Recording clipped = MemoryRecording.of(BACKGROUND.names(), rateHz, rows);
        List<Detection> marks = shown(clipped);

        assertThat(marks)
                .singleElement()
                .satisfies(mark -> assertThat(mark.finding().span()).isEqualTo(Span.ofSeconds(0, 20)));
        assertThat(UnusableSignal.of(clipped.info(), marks.stream().map(mark -> Mark.proposed("id", mark)))
                        .map(UnusableSignal::inWords))
                .hasValueSatisfying(words -> assertThat(words).startsWith("The signal is unusable: most channels"));
    }

    @Test
    void mainsThatNeverChangesIsAWeakMarkUnlessNoNotchCouldRemoveIt() {
        Recording steady = with(Field.only("O1"), 0, 70, time -> 80 * Math.sin(2 * Math.PI * 60 * time));
        assertThat(spansOf(steady, "mains")).isEmpty();
        assertThat(MemoryResults.of(steady, List.of(DEFAULT)).detections(AnalysisKind.ARTIFACTS))
                .anyMatch(mark -> mark.description().startsWith("Steady mains")
                        && mark.finding().channels().equals(List.of("O1")));
        assertThat(Spans.seconds(spansOf(
                        with(Field.only("O1"), 0, 70, time -> 900 * Math.sin(2 * Math.PI * 60 * time)), "mains")))
                .isEqualTo(70);
    }

    @Test
    void muscleThatLastsThroughASeizureIsMarked() {
        Recording recording = Simulation.on(BACKGROUND.recording(), 2)
                .add(EventKind.SEIZURE.recipe().seconds(68, 68), 0)
                .add(EventKind.MUSCLE.recipe().microvolts(45, 45).hertz(60, 60).seconds(140, 140), -35)
                .recording();
        assertThat(Spans.seconds(spansOf(recording, "burst"))).isGreaterThan(60);
    }

    @Test
    void realPeriodicDischargesAndSlowingAreMostlyLeftAlone() {
        double seconds = 0;
        for (String name : List.of("05", "07", "09", "13", "17")) {
            try (Recording clip = Recordings.open(SharedData.path("icu/sparcnet-" + name + ".edf"))) {
                seconds += Spans.seconds(Finding.covered(
                        shown(clip).stream().map(Detection::finding).toList()));
            }
        }
        assertThat(seconds)
                .as("of 250 s, nearly all of which release 0.1.0 marked")
                .isLessThan(25);
    }
}
