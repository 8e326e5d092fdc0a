package org.nasion.trend;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Random;
import java.util.Set;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.MemoryResults;
import org.nasion.analysis.Series;
import org.nasion.analysis.trend.TrendAnalysis;
import org.nasion.analysis.trend.curve.Asymmetry;
import org.nasion.analysis.trend.curve.Trend;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.Marks;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.ScalpReader;
import org.nasion.testing.Waves;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;
import org.nasion.trend.plot.PlotPicture;

/** Each trend on a signal whose answer is known. */
class TrendsTest {
    private static final int RATE_HZ = 256;
    private static final int SECONDS = 240;
    private static final Grid GRID = Grid.of(SECONDS * Times.SECOND, 2 * Times.SECOND);

    /** C3 and C4 carry the signals, against silent P3 and P4. */
    private static Recording head(DoubleUnaryOperator left, DoubleUnaryOperator right, DoubleUnaryOperator ecg) {
        return MemoryRecording.of(
                List.of("C3", "P3", "C4", "P4", "ECG"),
                RATE_HZ,
                Stream.<DoubleUnaryOperator>of(left, time -> 0, right, time -> 0, ecg)
                        .map(signal -> Waves.of(RATE_HZ, SECONDS, signal))
                        .toArray(float[][]::new));
    }

    private static List<Plot> plotsOf(Recording recording) {
        Analysis analysis = new TrendAnalysis();
        MemoryResults results = MemoryResults.of(recording, List.of(analysis));
        MeasuredTrends measured = new MeasuredTrends(GRID, Trend.all());
        Trend.all().forEach(trend -> measured.take(results.series(analysis, trend.name())));
        return measured.plots(new BitSet());
    }

    private static double at(List<Plot> plots, String key, int row, double second) {
        return new StudyTrends(GRID, plots)
                .chosen(List.of(key))
                .get(0)
                .rows()
                .get(row)
                .values()[GRID.stepAt(Times.micros(second))];
    }

    private static double sine(double hertz, double microvolts, double time) {
        return microvolts * Math.sin(2 * Math.PI * hertz * time);
    }

    private static DoubleUnaryOperator noise(double microvolts, long seed) {
        Random random = new Random(seed);
        return time -> microvolts * random.nextGaussian();
    }

    @Test
    void alphaToDeltaAndAsymmetryAreTheRatiosOfTheSines() {
        List<Plot> plots = plotsOf(head(
                time -> sine(10.25, 30, time) + sine(2.5, 10, time),
                time -> sine(10.25, 10, time) + sine(2.5, 20, time),
                time -> 0));
        assertThat(at(plots, "alpha_delta", 0, 120)).isCloseTo(9, within(0.5));
        assertThat(at(plots, "alpha_delta", 1, 120)).isCloseTo(0.25, within(0.02));
        assertThat(at(plots, "asymmetry_spectrum", 9, 120)).isCloseTo(-0.5, within(0.01));
        assertThat(at(plots, "asymmetry_spectrum", 1, 120)).isCloseTo(1 / 3.0, within(0.01));
        assertThat(at(plots, "heart_rate", 0, 120)).isNaN();
    }

    /** The sine's 200 µV² spreads over 1.5 bins, and white noise of 10 µV has 100 / 256 µV² a bin: 25 dB. */
    @Test
    void aRhythmStandsOutAtItsFrequencyOnItsSideAndNoiseDoesNot() {
        DoubleUnaryOperator background = noise(10, 1);
        List<Plot> plots = plotsOf(head(
                time -> background.applyAsDouble(time) + (time > 100 ? sine(6, 20, time) : 0),
                noise(40, 2),
                time -> 0));
        assertThat(at(plots, "rhythmicity_left", 5, 150)).isCloseTo(25, within(3.0));
        for (int band = 0; band < 24; band++) {
            assertThat(at(plots, "rhythmicity_left", band, 50)).isLessThan(8);
            assertThat(at(plots, "rhythmicity_right", band, 150)).isLessThan(8);
        }
    }

    @Test
    void suppressionIsTheShareOfLongQuietRunsEvenUnderMainsAndALostSignalIsNone() {
        DoubleUnaryOperator bursts = time -> sine(9, time % 10 < 3 ? 60 : 2, time) + sine(50, 15, time);
        DoubleUnaryOperator briefDips = time -> sine(10, time % 1 < 0.6 ? 60 : 2, time);
        assertThat(at(plotsOf(head(bursts, bursts, time -> 0)), "suppression_ratio", 0, 120))
                .isCloseTo(0.7, within(0.03));
        assertThat(at(plotsOf(head(briefDips, briefDips, time -> 0)), "suppression_ratio", 0, 120))
                .isZero();
        assertThat(at(plotsOf(head(time -> 40, time -> 40, time -> 0)), "suppression_ratio", 0, 120))
                .isNaN();
    }

    /** 60 a minute, then 150 from 160 s on. The beats at 118 to 121 s are missing, across the border of two blocks. */
    @ParameterizedTest
    @ValueSource(doubles = {900, -900, 120})
    void theHeartRateAndAPauseAreFoundAtEitherPolarity(double microvolts) {
        DoubleUnaryOperator hiss = noise(5, 3);
        DoubleUnaryOperator ecg = time -> {
            double interval = time < 160 ? 1 : 0.4;
            double since = time % interval - 0.1;
            double beat = Math.exp(-Math.pow(since / 0.012, 2)) + 0.35 * Math.exp(-Math.pow((since - 0.2) / 0.05, 2));
            return (time >= 118 && time < 122 ? 0 : microvolts * beat)
                    + sine(0.3, 200, time)
                    + sine(50, 30, time)
                    + hiss.applyAsDouble(time);
        };
        List<Plot> plots = plotsOf(head(noise(10, 1), noise(10, 2), ecg));
        assertThat(at(plots, "heart_rate", 0, 60)).isCloseTo(60, within(0.5));
        assertThat(at(plots, "heart_rate", 0, 200)).isCloseTo(150, within(1.0));
        assertThat(at(plots, "heart_rate", 1, 119)).isCloseTo(5, within(0.1));
        assertThat(at(plots, "heart_rate", 1, 121)).isCloseTo(5, within(0.1));
        assertThat(IntStream.range(0, SECONDS / 2).filter(step -> at(plots, "heart_rate", 1, 2 * step) > 0))
                .hasSizeLessThan(4);
    }

    @Test
    void noiseOnTheEcgLeadGivesNeitherRateNorPause() {
        List<Plot> plots = plotsOf(head(noise(10, 1), noise(10, 2), noise(200, 3)));
        assertThat(IntStream.range(0, SECONDS / 2))
                .allMatch(step -> Double.isNaN(at(plots, "heart_rate", 0, 2 * step))
                        && !(at(plots, "heart_rate", 1, 2 * step) > 0));
    }

    private static Mark mark(MarkKind kind, double onset, double seconds, String... channels) {
        return Mark.proposed(
                kind + " " + onset,
                new Detection(
                        new Finding(kind, "", Span.ofSeconds(onset, seconds), List.of(channels)),
                        0.9,
                        "m",
                        "",
                        Evidence.NONE));
    }

    @Test
    void marksAreCountedBySideAndWideArtifactIsLeftOutExceptInASeizure() {
        List<Mark> marks =
                new ArrayList<>(List.of(mark(MarkKind.SEIZURE, 100, 40), mark(MarkKind.SPIKE, 61, 0.1, "C3", "C4")));
        IntStream.range(0, 48)
                .forEach(spike -> marks.add(
                        mark(MarkKind.SPIKE, 5 * spike + 0.5, 0.1, "C3", "Cz").withGroup("left")));
        List<Finding> artifacts = List.of(
                new Finding(MarkKind.ARTIFACT, "muscle", Span.ofSeconds(90, 30), List.of("C3", "C4")),
                new Finding(MarkKind.ARTIFACT, "electrode", Span.ofSeconds(200, 10), List.of("P4")));
        MarkTrends counted = new MarkTrends(
                GRID, new ScalpReader(head(time -> 0, time -> 0, time -> 0), Set.of()), Marks.of(marks), artifacts);
        List<Plot> plots = counted.plots();
        assertThat(Stream.of(0, 1, 2).map(side -> at(plots, "spikes", side, 60)))
                .containsExactly(12.0, 0.0, 1.0);
        assertThat(at(plots, MarkTrends.BY_GROUP, 0, 60)).isEqualTo(12);
        assertThat(Stream.of(98, 118, 230).map(second -> at(plots, "seizure_burden", 0, second)))
                .containsExactly(0.0, 20.0, 40.0);
        assertThat(Stream.of(50, 95, 205).map(second -> at(plots, "artifact", 0, second)))
                .containsExactly(0.0, 0.5, 0.25);
        assertThat(counted.spoiled().stream()).containsExactly(45, 46, 47, 48, 49);
    }

    @Test
    void aPixelAveragesItsStepsWithoutTheSpoiledOnesAndAPeakSurvives() {
        BitSet spoiled = new BitSet();
        spoiled.set(1);
        spoiled.set(6, 9);
        float[] values = {1, 90, 3, Float.NaN, 8, 2, 70, 70, 70};
        Plot plot = new Plot(
                "k",
                "",
                Plot.Style.LINES,
                Plot.Scale.linear("µV", 0, 10),
                List.of(
                        Plot.Row.of("Mean", Plot.Tint.LEFT, values),
                        new Plot.Row("Peak", Plot.Tint.RIGHT, Plot.Summary.PEAK, values)),
                spoiled);
        PlotPicture picture = PlotPicture.of(plot, new Grid(10, 9), new Span(0, 90), 3, 20, false);
        assertThat(Stream.of(0, 1, 2).map(x -> picture.describe(x, 5, name -> name)))
                .containsExactly("Mean 2 µV, Peak 3 µV", "Mean 5 µV, Peak 8 µV", "left out, for artifact");
    }

    @Test
    void blocksFillTheirOwnStepsInAnyOrderAndLeaveTheRestUnknown() {
        MeasuredTrends measured =
                new MeasuredTrends(Grid.of(800 * Times.SECOND, 4 * Times.SECOND), List.of(new Asymmetry()));
        measured.take(List.of(new Series(Asymmetry.NAME, 401 * Times.SECOND, 2 * Times.SECOND, 1, new float[] {0.5f})));
        measured.take(List.of(new Series(Asymmetry.NAME, 0, 2 * Times.SECOND, 1, new float[] {0.1f, 0.3f})));
        float[] means = measured.plots(new BitSet()).get(0).rows().get(0).values();
        assertThat(means[0]).isCloseTo(0.2f, within(1e-6f));
        assertThat(means[100]).isEqualTo(0.5f);
        assertThat(means[50]).isNaN();
    }
}
