package org.nasion.analysis.schizophrenia;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.nasion.analysis.schizophrenia.common.IntervalSpectrum;
import org.nasion.analysis.schizophrenia.common.Minute;
import org.nasion.analysis.schizophrenia.common.ScreenAnalysis;
import org.nasion.analysis.schizophrenia.common.Vectors;
import org.nasion.analysis.schizophrenia.detect.Covariances;
import org.nasion.analysis.schizophrenia.detect.DefaultScreenAnalysis;
import org.nasion.analysis.schizophrenia.paper.PublishedScreenAnalysis;
import org.nasion.analysis.schizophrenia.paper.VotingScreen;
import org.nasion.mark.Evidence;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.signal.Block;
import org.nasion.signal.Rows;
import org.nasion.signal.ScalpReader;
import org.nasion.testing.Waves;

class ScreenFeaturesTest {
    @Test
    void thePapersSeriesAreTheVarianceAndTheBandShares() {
        float[] row = Waves.of(
                Block.FAST_HZ,
                2,
                time -> 100 + 6 * sine(10, time) + 3 * sine(20, time) + 2 * sine(6, time) + sine(2, time));
        IntervalSpectrum interval = new IntervalSpectrum(List.of(row), 0);

        assertThat(Vectors.doubles(PublishedScreenAnalysis.valuesOf(interval, 0)))
                .containsExactly(new double[] {25, 36 / 50.0, 9 / 50.0, 4 / 50.0}, within(1e-3));
    }

    @Test
    void theMatrixLogarithmMatchesAClosedForm() {
        // Eigenvalues 3 and 1, on the diagonals.
        double half = Math.log(3) / 2;

        assertThat(Covariances.logarithm(new double[][] {{2, 1}, {1, 2}}))
                .containsExactly(new double[] {half, half, half}, within(1e-12));
    }

    @Test
    void theVoteNeedsThreeSeriesOrExactlyVarianceAndAlpha() {
        assertThat(VotingScreen.vote(Set.of(PaperSeries.ALPHA, PaperSeries.BETA, PaperSeries.THETA)))
                .isTrue();
        assertThat(VotingScreen.vote(Set.of(PaperSeries.VARIANCE, PaperSeries.ALPHA)))
                .isTrue();
        assertThat(VotingScreen.vote(Set.of(PaperSeries.VARIANCE, PaperSeries.BETA)))
                .isFalse();
        assertThat(VotingScreen.vote(Set.of(PaperSeries.BETA, PaperSeries.THETA)))
                .isFalse();
        assertThat(VotingScreen.vote(Set.of(PaperSeries.ALPHA))).isFalse();
    }

    @Test
    void theDefaultFeaturesDoNotDependOnTheScale() {
        float[][] rows = ScreenAnalysisTest.rows(6);
        Minute plain = minute(rows);
        Arrays.stream(rows).forEach(row -> Rows.scale(row, 0.001f));

        Minute small = minute(rows);

        assertThat(small.meanFeatures()).containsExactly(plain.meanFeatures(), within(1e-3f));
        assertThat(small.spectrum()).containsExactly(plain.spectrum(), within(1e-3f));
        assertThat(small.pattern()).containsExactly(plain.pattern(), within(1e-3f));
        assertThat(small.conditions()).containsExactly(plain.conditions(), within(1e-3f));
    }

    @Test
    void aMinuteLateInAWeekSurvivesItsEvidence() {
        Minute measured = minute(ScreenAnalysisTest.rows(6));
        Minute late = new Minute(
                600_000_123_457L,
                measured.numbers(),
                measured.paper(),
                measured.features(),
                measured.spectrum(),
                measured.pattern(),
                measured.conditions(),
                12);

        assertThat(Minute.in(late.addTo(Evidence.NONE)).orElseThrow())
                .usingRecursiveComparison()
                .isEqualTo(late);
    }

    private static Minute minute(float[][] rows) {
        Recording recording = MemoryRecording.of(Minute.ELECTRODES, Block.FAST_HZ, rows);
        return DefaultScreenAnalysis.minuteOf(
                ScreenAnalysis.bestMinute(new ScalpReader(recording, Set.of()), List.of())
                        .orElseThrow(),
                recording.info());
    }

    private static double sine(double hertz, double time) {
        return Math.sin(2 * Math.PI * hertz * time);
    }
}
