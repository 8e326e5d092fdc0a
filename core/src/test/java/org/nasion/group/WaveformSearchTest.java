package org.nasion.group;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.CancellationException;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.apache.commons.math3.stat.StatUtils;
import org.junit.jupiter.api.Test;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.mark.Finding;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.signal.ScalpReader;
import org.nasion.testing.SharedData;
import org.nasion.testing.Waves;

class WaveformSearchTest {
    private static final Foci FOCI = Foci.of(25, 6);
    private static final ScalpReader READER = new ScalpReader(FOCI.recording(), Set.of());

    @Test
    void findsTheOthersOfItsSourceFirstAndNeverItself() {
        Finding sought = FOCI.sources().get(0).get(1);
        List<Match> matches = new WaveformSearch(READER, sought.span(), List.of("F7")).run(soFar -> {}, Progress.NONE);

        assertThat(matches)
                .noneMatch(match -> match.span().overlaps(sought.span()) || FOCI.sourceOf(match.span()) == 2);
        assertThat(matches.stream().limit(24).filter(match -> FOCI.sourceOf(match.span()) == 0))
                .hasSizeGreaterThanOrEqualTo(22);
        assertThat(FOCI.sources().get(0))
                .anyMatch(truth -> Math.abs(truth.span().startMicros()
                                - matches.get(0).span().startMicros())
                        < 12_000);
    }

    @Test
    void oneRealDischargeLeadsToTheOther() {
        try (Recording sleep = Recordings.open(SharedData.path("spikes/sleep-with-spikes.edf"))) {
            WaveformSearch search =
                    new WaveformSearch(new ScalpReader(sleep, Set.of()), Span.ofSeconds(508.35, 0.12), List.of("F8"));
            assertThat(search.run(soFar -> {}, Progress.NONE).stream().limit(3))
                    .anyMatch(match -> match.span().overlaps(Span.ofSeconds(533.7, 0.2)));
        }
    }

    @Test
    void aLongWaveformIsFoundAcrossABlockBorderWithItsSize() {
        Function<Double, Double> chirp = time ->
                time < 0 || time > 3 ? 0 : Math.sin(2 * Math.PI * time * (2 + time)) * Math.sin(Math.PI * time / 3);
        float[] row = Waves.of(200, 150, time -> 50 * chirp.apply(time - 10) + 100 * chirp.apply(time - 119));
        ScalpReader reader = new ScalpReader(MemoryRecording.of(List.of("EEG"), 200, new float[][] {row}), Set.of());
        Match best = new WaveformSearch(reader, Span.ofSeconds(10, 3), List.of())
                .run(soFar -> {}, Progress.NONE)
                .get(0);

        assertThat(best.span().startSeconds()).isCloseTo(119, within(0.03));
        assertThat(best.similarity()).isGreaterThan(0.95);
        assertThat(best.relativeSize()).isCloseTo(2, within(0.1));
    }

    @Test
    void aCancelledSearchHasAlreadyHandedOverWhatItFound() {
        List<Match> heard = new ArrayList<>();
        WaveformSearch search =
                new WaveformSearch(READER, FOCI.sources().get(2).get(0).span(), List.of());
        assertThatThrownBy(() -> search.run(heard::addAll, fraction -> {
                    if (fraction > 0) {
                        throw new CancellationException();
                    }
                }))
                .isInstanceOf(CancellationException.class);
        assertThat(heard).isNotEmpty().allMatch(match -> match.span().startSeconds() < 121);
    }

    @Test
    void aFlatOrOverlongStretchIsRefused() {
        ScalpReader flat = new ScalpReader(MemoryRecording.of(List.of("Cz"), 256, new float[1][2560]), Set.of());
        assertThatThrownBy(() -> new WaveformSearch(flat, Span.ofSeconds(2, 1), List.of()))
                .hasMessageContaining("no EEG");
        assertThatThrownBy(() -> new WaveformSearch(READER, Span.ofSeconds(2, 9), List.of()))
                .hasMessageContaining("at most 5 s");
    }

    @Test
    void runningEnergiesEqualVariancesTakenOneByOne() {
        double[] values =
                new Random(1).doubles(60, 900, 1100).map(value -> (float) value).toArray();
        double[] energies = Template.windowEnergies(new float[][] {Waves.of(1, 60, i -> values[(int) i])}, 9);
        assertThat(energies)
                .containsExactly(
                        IntStream.range(0, 52)
                                .mapToDouble(at -> 8 * StatUtils.variance(values, at, 9))
                                .toArray(),
                        within(1e-4));
    }
}
