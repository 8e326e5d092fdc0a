package org.nasion.simulation;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Lead;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Patient;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Derivation;
import org.nasion.signal.Rows;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Spectra;

class SimulationTest {
    private static final Recording QUIET = SyntheticEeg.of(SyntheticEeg.CLINICAL, 200, 60, 1);

    static float[] read(Recording recording, int channel, long first, int count) {
        return recording.read(List.of(new SampleRange(channel, first, count)))[0];
    }

    private static float[] added(Recording mixed, Recording base, int channel) {
        int count = (int) base.info().channels().get(channel).samples();
        return Rows.difference(read(mixed, channel, 0, count), read(base, channel, 0, count));
    }

    private static java.util.DoubleSummaryStatistics statistics(float[] row) {
        return IntStream.range(0, row.length).mapToDouble(i -> row[i]).summaryStatistics();
    }

    @Test
    void everyKindGivesTheSameSamplesInAnyWindow() {
        Simulation simulation = Simulation.on(QUIET, 3);
        double onset = 1;
        for (EventKind kind : EventKind.values()) {
            onset += 1.37;
            simulation.add(kind.recipe(), onset);
        }
        Recording mixed = simulation.recording();
        float[][] whole = mixed.read(IntStream.range(0, 22)
                .mapToObj(channel -> new SampleRange(channel, 0, 8000))
                .toList());
        Random random = new Random(1);
        for (int trial = 0; trial < 150; trial++) {
            int channel = random.nextInt(22);
            int first = random.nextInt(7000);
            int count = random.nextInt(1000);
            assertThat(read(mixed, channel, first, count))
                    .isEqualTo(Arrays.copyOfRange(whole[channel], first, first + count));
        }
        assertThat(Arrays.stream(whole)
                        .mapToDouble(row -> statistics(row).getSum())
                        .sum())
                .isFinite();
    }

    @Test
    void aSpikeIsNegativeAndOfTheAskedSizeWithinItsTruth() {
        for (long seed = 0; seed < 10; seed++) {
            Simulation simulation = Simulation.on(QUIET, seed)
                    .add(
                            EventKind.SHARP_WAVE
                                    .recipe()
                                    .at("T3")
                                    .size(6, 6)
                                    .inverted(0)
                                    .slowWave(0, 0),
                            10);
            Finding truth = simulation.truth().get(0);
            float[] added = added(simulation.recording(), QUIET, SyntheticEeg.CLINICAL.indexOf("T7"));
            float[] sharp =
                    Arrays.copyOfRange(added, 2000, (int) (200 * truth.span().endSeconds()));
            assertThat(truth.channels()).startsWith("T7");
            assertThat(statistics(sharp).getMin() / simulation.background().deviationMicrovolts("T7"))
                    .isBetween(-6.01, -5.2);
        }
    }

    @Test
    void aBipolarChannelInMillivoltsGetsTheDifferenceOfItsElectrodes() {
        List<Channel> channels = Derivation.chain("Fp1", "F7", "T7").stream()
                .map(pair -> new Channel(
                        pair.name(),
                        "mV",
                        100,
                        1000,
                        new Lead(ChannelType.EEG, pair.first(), pair.second().name()),
                        1000,
                        true,
                        null))
                .toList();
        List<Segment> segments = List.of(new Segment(0, 0, 5), new Segment(20 * Times.SECOND, 5, 5));
        Recording base = new MemoryRecording(
                new RecordingInfo(
                        List.of(), "Test", null, Patient.UNKNOWN, channels, segments, List.of(), List.of(), false),
                new float[2][1000]);
        Recording mixed = Simulation.on(base, 1)
                .add(Event.of(Span.ofSeconds(21, 0.02), List.of(), Field.only("F7"), seconds -> -100))
                .recording();
        assertThat(read(mixed, 0, 599, 4)).containsExactly(new float[] {0, 0.1f, 0.1f, 0}, within(1e-6f));
        assertThat(read(mixed, 1, 599, 4)).containsExactly(new float[] {0, -0.1f, -0.1f, 0}, within(1e-6f));
        assertThat(mixed.info().simulated()).isTrue();
    }

    @Test
    void theBackgroundsDeviationIsThatOfKnownNoise() {
        Random random = new Random(2);
        float[][] rows = new float[1][256 * 60];
        for (int i = 0; i < rows[0].length; i++) {
            rows[0][i] = (float) (500 + 20 * random.nextGaussian());
        }
        double passedShare = (1.11 * 40 - 1) / 128;
        assertThat(Simulation.on(MemoryRecording.of(List.of("Cz"), 256, rows), 1)
                        .background()
                        .deviationMicrovolts("Cz"))
                .isCloseTo(20 * Math.sqrt(passedShare), within(1.0));
    }

    @Test
    void scatteredEventsKeepApartAndInside() {
        List<Finding> truth = Simulation.on(QUIET, 5)
                .gapSeconds(2)
                .scatter(100, EventKind.BLINK.recipe())
                .truth();
        assertThat(truth).hasSizeBetween(12, 27);
        double previousEnd = 0;
        for (Finding blink : truth) {
            assertThat(blink.span().startSeconds()).isGreaterThanOrEqualTo(previousEnd + 2);
            previousEnd = blink.span().endSeconds();
        }
        assertThat(previousEnd).isLessThanOrEqualTo(58);
    }

    @Test
    void theSeedDecidesTheDemo() {
        assertThat(Demo.of(2, 1).recording().fingerprint())
                .isEqualTo(Demo.of(2, 1).recording().fingerprint())
                .isNotEqualTo(Demo.of(2, 2).recording().fingerprint());
        assertThat(Demo.of(5, 1).truth())
                .extracting(Finding::kind)
                .contains(MarkKind.SPIKE, MarkKind.ARTIFACT, MarkKind.SEIZURE, MarkKind.CHANGE_POINT);
    }

    @Test
    void alphaIsStrongestAtTheBack() {
        Spectra spectra =
                new ScalpReader(QUIET, Set.of()).read(Span.ofSeconds(0, 60)).spectra();
        ToDoubleFunction<String> alpha = name -> IntStream.range(0, spectra.windows())
                .mapToDouble(window -> spectra.band(spectra.names().indexOf(name), window, 8, 13))
                .sum();
        assertThat(alpha.applyAsDouble("P3-O1")).isGreaterThan(3 * alpha.applyAsDouble("Fp1-F3"));
    }
}
