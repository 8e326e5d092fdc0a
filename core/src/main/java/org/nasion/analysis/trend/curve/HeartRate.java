package org.nasion.analysis.trend.curve;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.nasion.learning.stats.Stats;
import org.nasion.signal.Signals;
import org.nasion.trend.plot.Grid;
import org.nasion.trend.plot.Plot;

/** Beats a minute over the 15 beats around each step, and the length of any pause of 3 s or more. A loose lead looks like a pause,
 * and noise gives neither a rate nor a pause. */
final class HeartRate implements Trend {
    private static final int INTERVALS_EACH_WAY = 7;
    private static final double PAUSE_SECONDS = 3;

    /** Beats whose intervals differ from their median by more than this, in the median, are noise. Fibrillation stays below it. */
    private static final double MOST_IRREGULARITY = 0.25;

    @Override
    public String name() {
        return "heart";
    }

    @Override
    public int columns() {
        return 2;
    }

    @Override
    public float[] measure(Steps steps) {
        float[] values = new float[steps.count() * columns()];
        Arrays.fill(values, Float.NaN);
        Signals axis = steps.block().recorded();
        steps.block().ecg().map(QrsFinder::new).ifPresent(finder -> {
            int[] beats = finder.beats();
            int length = (int) (STEP_SECONDS * axis.rateHz());
            for (int step = 0; step < steps.count() && beats.length > INTERVALS_EACH_WAY; step++) {
                int middle = axis.sampleAt(steps.block().core().startMicros()) + step * length + length / 2;
                int found = Arrays.binarySearch(beats, middle);
                int next = found >= 0 ? found : -found - 1;
                int from = next > 0 ? beats[next - 1] : 0;
                int to = next < beats.length ? beats[next] : axis.length();
                double seconds = (to - from) / axis.rateHz();
                if (seconds < PAUSE_SECONDS) {
                    values[2 * step] = (float) (60 * axis.rateHz() / usualInterval(beats, next));
                    values[2 * step + 1] = 0;
                } else if (finder.isSilent(from, to) && !Double.isNaN(usualInterval(beats, next))) {
                    values[2 * step + 1] = (float) seconds;
                }
            }
        });
        return values;
    }

    /** The mean of the intervals around a beat, without those of missed or extra beats; NaN for noise. */
    private static double usualInterval(int[] beats, int beat) {
        int first = Math.max(1, beat - INTERVALS_EACH_WAY);
        double[] intervals = new double[Math.min(beats.length, beat + INTERVALS_EACH_WAY) - first];
        for (int i = 0; i < intervals.length; i++) {
            intervals[i] = beats[first + i] - beats[first + i - 1];
        }
        double median = Stats.median(intervals);
        double sum = 0;
        int count = 0;
        for (int i = 0; i < intervals.length; i++) {
            if (intervals[i] > 0.6 * median && intervals[i] < 1.6 * median) {
                sum += intervals[i];
                count++;
            }
            intervals[i] = Math.abs(intervals[i] / median - 1);
        }
        return Stats.median(intervals) > MOST_IRREGULARITY ? Double.NaN : sum / count;
    }

    @Override
    public boolean keepsPeak(int column) {
        return column == 1;
    }

    @Override
    public List<Plot> plots(float[][] columns, Grid grid, BitSet spoiled) {
        return List.of(Plot.of(
                "heart_rate",
                "Heart rate",
                Plot.Style.LINES,
                Plot.Scale.linear("a minute", 30, 170),
                List.of(
                        Plot.Row.of("", Plot.Tint.HEART, columns[0]),
                        new Plot.Row("Pause", Plot.Tint.RIGHT, Plot.Summary.FLAG, columns[1]))));
    }
}
