package org.nasion.analysis.artifact.reduce;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.display.DisplayFilters;
import org.nasion.display.DisplaySettings;
import org.nasion.display.MontageLayout;
import org.nasion.display.Page;
import org.nasion.display.TraceRow;
import org.nasion.display.reduction.Reduction;
import org.nasion.format.Recordings;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Span;
import org.nasion.signal.Filter;
import org.nasion.signal.Rows;
import org.nasion.simulation.EventKind;
import org.nasion.simulation.Simulation;
import org.nasion.simulation.SyntheticEeg;
import org.nasion.simulation.augment.Equipment;
import org.nasion.simulation.augment.Excerpt;
import org.nasion.testing.SharedData;

class ReducedRecordingTest {
    private static final Excerpt BACKGROUND = Excerpt.synthetic(30, 4);

    private static Reduction only(Reduction.Kind kind) {
        return new Reduction(Set.of(kind), Reduction.View.REDUCED);
    }

    private static Simulation withArtifacts(Recording recording) {
        return Simulation.on(recording, 1)
                .add(
                        EventKind.MUSCLE
                                .recipe()
                                .at("T7")
                                .microvolts(50, 50)
                                .hertz(60, 60)
                                .seconds(3, 3),
                        8.5)
                .add(EventKind.BLINK.recipe().microvolts(200, 200).seconds(0.4, 0.4), 15)
                .add(EventKind.POP.recipe().at("C4").microvolts(300, 300).seconds(0.6, 0.6), 22);
    }

    /** How far the artifact in a stretch goes down on a bipolar page. */
    private static double decibels(
            Recording clean, Recording mixed, Reduction reduction, double onset, double seconds) {
        Span span = Span.ofSeconds(onset, seconds);
        return KnownMixtures.decibels(
                distance(page(clean, Reduction.OFF, span), page(mixed, Reduction.OFF, span)),
                distance(page(clean, Reduction.OFF, span), page(mixed, reduction, span)));
    }

    private static Page page(Recording recording, Reduction reduction, Span span) {
        List<TraceRow> rows = MontageLayout.of(
                        DisplaySettings.CLINICAL.montage(), recording.info().channels(), Set.of())
                .rows();
        return new ReducedPages(recording)
                .reader(rows, DisplayFilters.CLINICAL, reduction, Set.of())
                .apply(span);
    }

    private static double distance(Page one, Page other) {
        return IntStream.range(0, one.traces().size())
                .filter(row -> !one.traces().get(row).pieces().isEmpty())
                .mapToObj(row -> Rows.difference(
                        one.traces().get(row).pieces().get(0).values(),
                        other.traces().get(row).pieces().get(0).values()))
                .mapToDouble(difference -> Stats.dot(difference, difference))
                .sum();
    }

    @ParameterizedTest
    @CsvSource({"MUSCLE, 8.5, 3", "EYE, 15, 0.8", "ELECTRODE, 22, 0.6"})
    void eachKindTakesItsOwnArtifactAndLeavesTheOthers(Reduction.Kind kind, double onset, double seconds) {
        Recording clean = BACKGROUND.recording(), mixed = withArtifacts(clean).recording();
        for (Reduction.Kind chosen : Reduction.Kind.values()) {
            double down = decibels(clean, mixed, only(chosen), onset, seconds);
            assertThat(down).as(chosen.word()).isBetween(chosen == kind ? 10 : -0.5, chosen == kind ? 60 : 1.5);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"bipolar", "missing", "500 Hz", "128 Hz"})
    void worksOnOtherWiringsAndRates(String setup) {
        Excerpt eeg = BACKGROUND.keeping(name -> !setup.equals("missing")
                || !List.of("O1", "O2", "Fp2", "Fz", "P3").contains(name));
        Recording clean = setup.endsWith("Hz")
                ? SyntheticEeg.of(eeg.names(), Integer.parseInt(setup.substring(0, 3)), 30, 4)
                : eeg.recording();
        Recording mixed = withArtifacts(clean).recording();
        if (setup.equals("bipolar")) {
            mixed = Equipment.bipolar(Excerpt.of(mixed));
            clean = Equipment.bipolar(eeg);
        }
        assertThat(decibels(clean, mixed, Reduction.ALL, 8.5, 3)).as("muscle").isGreaterThan(9);
        assertThat(decibels(clean, mixed, Reduction.ALL, 15, 0.8)).as("blink").isGreaterThan(12);
        assertThat(decibels(clean, mixed, Reduction.ALL, 22, 0.6)).as("pop").isGreaterThan(9);
    }

    @Test
    void takesOutTheHeartbeatAndLeavesTheEcgChannel() {
        Recording clean = SyntheticEeg.of(SyntheticEeg.CLINICAL, 256, 30, 2);
        Recording mixed = Simulation.on(clean, 2)
                .add(EventKind.ECG_BLEED.recipe().microvolts(60, 60).seconds(30, 30), 0)
                .recording();
        List<SampleRange> ecg = List.of(
                new SampleRange(Reducers.ecgChannel(clean.info().channels()).orElseThrow(), 0, 2000));

        assertThat(decibels(clean, mixed, only(Reduction.Kind.ECG), 5, 20)).isGreaterThan(10);
        assertThat(new ReducedRecording(mixed, Reduction.ALL, Set.of()).read(ecg))
                .isDeepEqualTo(mixed.read(ecg));
        assertThat(ReducedRecording.notices(BACKGROUND.recording().info().channels(), Reduction.ALL))
                .containsExactly("ECG is not reduced: the recording has no ECG channel.");
    }

    @Test
    void aSampleIsTheSameHoweverItIsReadAndWhatIsRemovedMakesUpTheOriginal() {
        Recording mixed = withArtifacts(BACKGROUND.recording()).recording();
        int channel = BACKGROUND.names().indexOf("T7");
        List<SampleRange> all = List.of(new SampleRange(channel, 0, 30 * 256));
        float[] whole = new ReducedRecording(mixed, Reduction.ALL, Set.of()).read(all)[0];
        float[] removed = new ReducedRecording(
                        mixed, new Reduction(Reduction.ALL.kinds(), Reduction.View.REMOVED), Set.of())
                .read(all)[0];

        for (int first : new int[] {2561, 2300, 5000}) {
            assertThat(new ReducedRecording(mixed, Reduction.ALL, Set.of())
                            .read(List.of(new SampleRange(channel, first, 700)))[0])
                    .containsExactly(Arrays.copyOfRange(whole, first, first + 700));
        }
        assertThat(Stats.deviation(removed, 2300, 2800)).isGreaterThan(20);
        assertThat(Rows.difference(mixed.read(all)[0], removed)).containsExactly(whole, within(1e-3f));
    }

    @ParameterizedTest
    @CsvSource({
        "icu/sparcnet-01.edf, 24",
        "icu/sparcnet-09.edf, 20",
        "icu/sparcnet-05.edf, 20",
        "icu/sparcnet-13.edf, 20",
        "icu/sparcnet-17.edf, 20"
    })
    void realDischargesAndRhythmicDeltaSurvive(String file, double onset) {
        try (Recording recording = Recordings.open(SharedData.path(file))) {
            Filter belowMains = Filter.lowPass(6, 30, 256);
            Excerpt before = Excerpt.of(new ReducedRecording(recording, Reduction.OFF, Set.of()))
                    .filtered(belowMains);
            Excerpt after = Excerpt.of(new ReducedRecording(recording, Reduction.ALL, Set.of()))
                    .filtered(belowMains);
            int from = (int) (onset * 256), to = from + 2560;
            float[] midline = Rows.difference(before.row("Fz"), before.row("Pz"));
            float[] change = Rows.difference(Rows.difference(after.row("Fz"), after.row("Pz")), midline);
            assertThat(Stats.deviation(change, from, to))
                    .as("Fz-Pz, where there is no muscle")
                    .isLessThan(0.1f * Stats.deviation(midline, from, to));
        }
    }

    @Test
    void oddSignalsOfAnyLengthStayFinite() {
        Random random = new Random(3);
        List<List<String>> montages = List.of(
                List.of("EEG"),
                List.of("Fp1", "ECG"),
                List.of("F7", "F8"),
                List.of("Fp1", "Fp2", "F7", "F3", "Fz", "F8", "Cz", "O1", "ECG"));
        for (int trial = 0; trial < 100; trial++) {
            List<String> names = montages.get(trial % montages.size());
            float[][] rows = new float[names.size()][1 + random.nextInt(trial % 3 == 0 ? 200 : 3000)];
            for (float[] row : rows) {
                double scale = random.nextInt(5) == 0 ? 0 : Math.pow(10, random.nextInt(-2, 7));
                for (int i = 0; i < row.length; i++) {
                    row[i] = i > 0 && random.nextInt(1 + trial % 7) > 0
                            ? row[i - 1]
                            : (float) (scale * random.nextGaussian());
                }
            }
            Recording reduced = new ReducedRecording(
                    MemoryRecording.of(
                            names, List.of(256.0, 173.61, 64.0, 50.0, 1000.0).get(trial % 5), rows),
                    Reduction.ALL,
                    Set.of());
            float[] first = reduced.read(List.of(new SampleRange(0, 0, rows[0].length)))[0];
            assertThat(IntStream.range(0, first.length).allMatch(i -> Float.isFinite(first[i])))
                    .as("trial " + trial)
                    .isTrue();
        }
    }
}
