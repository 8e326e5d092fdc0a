package org.nasion.signal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;
import org.nasion.recording.Electrode;
import org.nasion.recording.Lead;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Patient;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.testing.Waves;

class ScalpReaderTest {
    @ParameterizedTest
    @ValueSource(doubles = {100, 173.61, 250, 256, 500, 2048})
    void anyRateGivesTheSameSineAtTheSameTimes(double rateHz) {
        ScalpReader reader = new ScalpReader(
                MemoryRecording.of(List.of("Cz"), rateHz, new float[][] {Waves.sine(rateHz, 40, 23, 100)}), Set.of());
        Signals signals = reader.read(Span.ofSeconds(15, 5)).recorded();
        assertThat(signals.startMicros()).isEqualTo(7_000_000);
        assertThat(signals.rows()[0])
                .containsExactly(
                        Waves.of(256, 21, time -> 100 * Math.sin(2 * Math.PI * 23 * (time + 7))), within(0.3f));
    }

    @Test
    void whatLiesAboveTheNewRateDoesNotFoldBack() {
        ScalpReader reader = new ScalpReader(
                MemoryRecording.of(List.of("Cz"), 1000, new float[][] {Waves.sine(1000, 40, 246, 100)}), Set.of());
        assertThat(Waves.settledAmplitude(
                        reader.read(Span.ofSeconds(15, 5)).recorded().rows()[0]))
                .isLessThan(0.1);
    }

    @Test
    void aBipolarFileGivesBackItsOwnDerivations() {
        float[][] rows = {Waves.sine(256, 4, 5, 30), Waves.sine(256, 4, 9, 70), Waves.sine(256, 4, 3, 10)};
        List<Channel> channels = Stream.of("Fp1-F7", "F7-T7", "Fz-Cz")
                .map(label -> new Channel(
                        label,
                        "uV",
                        256,
                        1024,
                        new Lead(
                                ChannelType.EEG,
                                Electrode.of(label.substring(0, label.indexOf('-'))),
                                label.substring(label.indexOf('-') + 1)),
                        1,
                        true,
                        null))
                .toList();
        ScalpReader reader = new ScalpReader(recording(channels, List.of(new Segment(0, 0, 4)), rows), Set.of());
        Signals bipolar = reader.read(Span.ofSeconds(0, 4)).bipolar();
        assertThat(bipolar.names()).containsExactly("Fp1-F7", "F7-T7", "Fz-Cz");
        for (int row = 0; row < rows.length; row++) {
            assertThat(bipolar.rows()[row])
                    .containsExactly(Filter.highPass(1, 0.5, 256).apply(rows[row]), within(1e-3f));
        }
        assertThat(new ElectrodeGraph(channels).mix(new Derivation(Electrode.of("T3"), Electrode.of("Fp1"))))
                .contains(new Mix(Map.of(0, -1.0, 1, -1.0)));
        assertThat(new ElectrodeGraph(channels).mix(new Derivation(Electrode.of("F7"), Electrode.of("Cz"))))
                .isEmpty();
    }

    @Test
    void blocksStopAtAGapAndKeepTheClock() {
        Channel channel = new Channel("Cz", "mV", 200, 4000, Lead.referential(Electrode.of("Cz")), 1000, true, null);
        List<Segment> segments = List.of(new Segment(0, 0, 10), new Segment(60_000_000, 10, 10));
        ScalpReader reader = new ScalpReader(
                recording(List.of(channel), segments, new float[][] {Waves.of(200, 20, time -> time < 10 ? 1 : 2)}),
                Set.of());
        assertThat(reader.cores()).containsExactly(Span.ofSeconds(0, 10), Span.ofSeconds(60, 10));
        Signals after = reader.read(reader.cores().get(1)).recorded();
        assertThat(after.startMicros()).isEqualTo(60_000_000);
        assertThat(after.rows()[0]).containsExactly(Waves.of(256, 10, time -> 2000), within(0.01f));
    }

    @Test
    void aBadElectrodeLeavesTheAverage() {
        float[][] rows = {Waves.sine(256, 4, 10, 20), Waves.sine(256, 4, 10, 20), Waves.sine(256, 4, 3, 5000)};
        Signals average = new ScalpReader(MemoryRecording.of(List.of("C3", "C4", "T3"), 256, rows), Set.of("T7"))
                .read(Span.ofSeconds(0, 4))
                .average();
        assertThat(average.names()).containsExactly("C3", "C4");
        assertThat(Waves.settledAmplitude(average.rows()[0])).isLessThan(1e-3);
    }

    private static Recording recording(List<Channel> channels, List<Segment> segments, float[][] rows) {
        return new MemoryRecording(
                new RecordingInfo(
                        List.of(), "Memory", null, Patient.UNKNOWN, channels, segments, List.of(), List.of(), true),
                rows);
    }

    @Test
    void veryManySensorsGetShorterCoresAndFewerBlocksAtOnce() {
        IntFunction<ScalpReader> of = count -> {
            float[][] rows = new float[count][];
            Arrays.fill(rows, new float[240 * 64]);
            return new ScalpReader(
                    MemoryRecording.of(
                            IntStream.range(0, count)
                                    .mapToObj(index -> "Ch" + index)
                                    .toList(),
                            64,
                            rows),
                    Set.of());
        };

        assertThat(of.apply(19).cores()).hasSize(2);
        assertThat(of.apply(19).blocksWithin(640 << 20)).isGreaterThanOrEqualTo(8);
        assertThat(of.apply(256).cores()).hasSize(4).last().isEqualTo(Span.ofSeconds(180, 60));
        assertThat(of.apply(256).blocksWithin(640 << 20)).isOne();
    }
}
