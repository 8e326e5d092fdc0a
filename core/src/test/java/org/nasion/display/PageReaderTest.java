package org.nasion.display;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nasion.recording.Channel;
import org.nasion.recording.Electrode;
import org.nasion.recording.Lead;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Patient;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.testing.Waves;

class PageReaderTest {
    private static PageReader reader(Recording recording, Montage montage, DisplayFilters filters) {
        return new PageReader(
                recording,
                MontageLayout.of(montage, recording.info().channels(), Set.of()).rows(),
                filters);
    }

    private static Trace read(float[] microvolts, double rateHz, DisplayFilters filters, Span span) {
        return reader(
                        MemoryRecording.of(List.of("Cz"), rateHz, new float[][] {microvolts}),
                        Montage.AS_RECORDED,
                        filters)
                .read(span)
                .traces()
                .get(0);
    }

    private static float[] values(Trace trace) {
        return trace.pieces().get(0).values();
    }

    private static Recording recording(List<Channel> channels, List<Segment> segments, float[]... samples) {
        return new MemoryRecording(
                new RecordingInfo(
                        List.of(), "Memory", null, Patient.UNKNOWN, channels, segments, List.of(), List.of(), true),
                samples);
    }

    private static Channel channel(String name, double rateHz, int samples, double microvoltsPerUnit) {
        return new Channel(
                name, "", rateHz, samples, Lead.referential(Electrode.of(name)), microvoltsPerUnit, true, null);
    }

    @Test
    void overlappingPagesAgreeExactlyAndMatchOneLongRunOfTheFilter() {
        float[] signal = Waves.of(256, 60, t -> 10_000 + 50 * Math.sin(2 * Math.PI * 10 * t) + 80 * Math.sin(t));
        DisplayFilters filters = new DisplayFilters(0.5, 70, 50);
        float[] early = values(read(signal, 256, filters, Span.ofSeconds(24, 10)));
        float[] late = values(read(signal, 256, filters, Span.ofSeconds(25, 10)));
        assertThat(late).startsWith(Arrays.copyOfRange(early, 256, early.length));
        assertThat(early)
                .containsExactly(
                        Arrays.copyOfRange(filters.at(256).apply(signal), 24 * 256, 34 * 256 + 1), within(0.02f));
    }

    @Test
    void theLowFilterHasTheClinicalTimeConstant() {
        Trace step =
                read(Waves.of(1000, 4, t -> t < 2 ? 0 : 100), 1000, new DisplayFilters(1, 0, 0), Span.ofSeconds(0, 4));
        assertThat(step.valueAt(Times.micros(2.159))).isCloseTo((float) (100 / Math.E), within(0.5f));
    }

    @Test
    void theNotchRemovesMainsAndSparesAlpha() {
        for (double mainsHz : new double[] {50, 60}) {
            DisplayFilters notch = new DisplayFilters(0, 0, mainsHz);
            Span page = Span.ofSeconds(15, 10);
            assertThat(read(Waves.sine(256, 30, mainsHz, 100), 256, notch, page).reach())
                    .isLessThan(0.1f);
            assertThat(read(Waves.sine(256, 30, 10, 100), 256, notch, page).reach())
                    .isCloseTo(100, within(1f));
        }
    }

    @Test
    void withNoLowFilterAnOffsetBecomesTheBaseline() {
        Trace trace = read(
                Waves.of(256, 10, t -> 9000 + 20 * Math.sin(60 * t)), 256, DisplayFilters.OFF, Span.ofSeconds(0, 10));
        assertThat(trace.baseline()).isCloseTo(9000, within(2f));
    }

    @Test
    void aGapPartsTheTraceAndTheFilterRestartsAfterIt() {
        Recording recording = recording(
                List.of(channel("Cz", 100, 400, 1)),
                List.of(new Segment(0, 0, 2), new Segment(5 * Times.SECOND, 2, 2)),
                Waves.of(100, 4, t -> t < 2 ? 0 : 5000));
        Trace trace = reader(recording, Montage.AS_RECORDED, DisplayFilters.CLINICAL)
                .read(Span.ofSeconds(0, 10))
                .traces()
                .get(0);
        assertThat(trace.pieces()).extracting(Trace.Piece::startMicros).containsExactly(0L, 5 * Times.SECOND);
        assertThat(trace.valueAt(3 * Times.SECOND)).isNaN();
        assertThat(trace.reach()).isLessThan(0.01f);
    }

    @Test
    void channelsOfOtherUnitsAndRatesCancel() {
        Recording recording = recording(
                List.of(channel("F7", 256, 7680, 1), channel("T7", 100, 3000, 1000)),
                List.of(new Segment(0, 0, 30)),
                Waves.sine(256, 30, 7, 100),
                Waves.sine(100, 30, 7, 0.1));
        Page page = reader(recording, Montage.parse("One", "F7-T7"), DisplayFilters.OFF)
                .read(Span.ofSeconds(5, 20));
        assertThat(page.traces().get(0).reach()).isLessThan(1);
    }

    @Test
    void aOneSampleSpikeSurvivesAPageTooLongToHold() {
        float[] signal = new float[600 * 2000];
        signal[777_777] = -90;
        Trace trace = read(signal, 2000, DisplayFilters.OFF, Span.ofSeconds(0, 600));
        assertThat(values(trace).length).isLessThan(signal.length / 4);
        int at = (int) Math.round(trace.pieces().get(0).indexAt(Times.micros(777_777 / 2000.0)));
        assertThat(Arrays.copyOfRange(values(trace), at - 2, at + 3)).contains(-90);
    }

    @Test
    void everySampleOfAFractionalRateIsReadOnceAndInPlace() {
        float[] ramp = new float[8000];
        for (int i = 0; i < ramp.length; i++) {
            ramp[i] = i;
        }
        assertThat(values(read(ramp, 173.61, DisplayFilters.OFF, Span.ofSeconds(-3, 60))))
                .isEqualTo(ramp);
    }
}
