package org.nasion.analysis.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Series;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Span;
import org.nasion.testing.Waves;

class TrendAnalysisTest {
    private final Analysis trends = new TrendAnalysis();
    private final MemoryResults results = MemoryResults.of(
            MemoryRecording.of(List.of("C3", "P3", "C4", "P4"), 256, new float[][] {
                Waves.sine(256, 131, 6, 20), new float[131 * 256], Waves.sine(256, 131, 6, 60), new float[131 * 256]
            }),
            List.of(trends));

    @Test
    void theSpectrogramHoldsEachSidesPowerAtItsFrequency() {
        Series series = results.series(trends, TrendAnalysis.SPECTROGRAM).get(0);
        double left = Math.pow(10, series.at(9, 4) / 10) + Math.pow(10, series.at(9, 5) / 10);
        assertThat(left).isCloseTo(20 * 20 / 2.0, within(3.0));
        assertThat((double) series.at(9, TrendAnalysis.BANDS + 5) - series.at(9, 5))
                .isCloseTo(20 * Math.log10(3), within(0.01));
    }

    @Test
    void amplitudeAndAsymmetryFollowTheLargerSide() {
        Series amplitude = results.series(trends, TrendAnalysis.AMPLITUDE).get(0);
        assertThat(amplitude.at(9, 1)).isCloseTo(40, within(2f));
        assertThat(amplitude.at(9, 2)).isCloseTo(120, within(6f));
        assertThat(results.series(trends, TrendAnalysis.ASYMMETRY).get(0).at(9, 0))
                .isCloseTo(0.5f, within(1e-3f));
    }

    @Test
    void theBlocksCoverTheRecordingWithoutOverlap() {
        assertThat(results.series(trends, TrendAnalysis.ASYMMETRY))
                .extracting(series -> new Span(
                        series.startMicros(), series.spanOf(series.steps() - 1).endMicros()))
                .containsExactly(Span.ofSeconds(0, 120), Span.ofSeconds(120, 10));
    }
}
