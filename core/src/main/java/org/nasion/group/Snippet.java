package org.nasion.group;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.base.Internal;
import org.nasion.display.PageReader;
import org.nasion.display.Trace;
import org.nasion.mark.Mark;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.Rows;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;

/**
 * The signals around a discharge, or the average of several aligned at their peaks. They are against the average
 * reference, from 0.5 Hz up, unless they were read in a montage.
 *
 * @param microvolts one row for each name
 * @param count how many discharges went in
 */
public record Snippet(List<String> names, float[][] microvolts, int count) {
    public static final int RATE_HZ = Block.FAST_HZ;
    /** One second, of which 0.375 s lies before the peak. */
    public static final int SAMPLES = RATE_HZ;

    public static final int PEAK_SAMPLE = 3 * SAMPLES / 8;

    /** With this many the background is down to an eighth, and more would only take longer to read. */
    private static final int MOST_AVERAGED = 64;
    /** Enough for the high-pass to settle. */
    private static final long MARGIN_MICROS = 2 * Times.SECOND;

    private static final int BASELINE_SAMPLES = PEAK_SAMPLE - RATE_HZ / 10;

    /** Reads the second around a moment. Beyond the segment's ends, their values are repeated. */
    private static Snippet at(ScalpReader reader, long peakMicros) {
        Signals signals =
                reader.read(new Span(peakMicros, peakMicros), MARGIN_MICROS).average();
        int first = signals.sampleAt(peakMicros) - PEAK_SAMPLE;
        return new Snippet(
                signals.names(),
                Arrays.stream(signals.rows()).map(row -> cut(row, first)).toArray(float[][]::new),
                1);
    }

    public static Snippet of(ScalpReader reader, Mark mark) {
        return at(reader, peakMicros(mark));
    }

    private static long peakMicros(Mark mark) {
        return SpikeEvidence.of(mark.evidence())
                .map(SpikeEvidence::peakMicros)
                .orElse(mark.span().middleMicros());
    }

    /** The average of all these marks in a montage and through the display's filters, with a row for each of the reader's. */
    @Internal
    public static Snippet average(PageReader reader, List<Mark> marks) {
        List<String> names = List.of();
        float[][] sum = new float[0][];
        for (Mark mark : marks) {
            long start = peakMicros(mark) - PEAK_SAMPLE * Times.SECOND / RATE_HZ;
            List<Trace> traces =
                    reader.read(new Span(start, start + Times.SECOND)).traces();
            if (names.isEmpty()) {
                names = traces.stream().map(trace -> trace.row().label()).toList();
                sum = new float[traces.size()][SAMPLES];
            }
            for (int row = 0; row < sum.length; row++) {
                float[] values = new float[SAMPLES];
                for (int i = 0; i < SAMPLES; i++) {
                    float value = traces.get(row).valueAt(start + i * Times.SECOND / RATE_HZ);
                    values[i] = Float.isNaN(value) ? traces.get(row).baseline() : value;
                }
                Rows.addScaled(sum[row], cut(values, 0), 1f / marks.size());
            }
        }
        return new Snippet(names, sum, marks.size());
    }

    /** The average of the marks; of many, that of a sample spread evenly through them. */
    public static Snippet average(ScalpReader reader, List<Mark> marks) {
        List<Mark> sample = sample(marks);
        float[][] sum = new float[reader.scalp().sensors().size()][SAMPLES];
        for (Mark mark : sample) {
            float[][] rows = of(reader, mark).microvolts;
            for (int row = 0; row < sum.length; row++) {
                Rows.addScaled(sum[row], rows[row], 1f / sample.size());
            }
        }
        return new Snippet(reader.scalp().names(), sum, sample.size());
    }

    /** The marks that {@link #average} would read. */
    public static List<Mark> sample(List<Mark> marks) {
        return Signature.ofCommonPolarity(Grouping.evenSample(marks, MOST_AVERAGED));
    }

    private static float[] cut(float[] row, int first) {
        float[] cut = new float[SAMPLES];
        float baseline = 0;
        for (int i = 0; i < SAMPLES; i++) {
            cut[i] = row[Math.max(0, Math.min(row.length - 1, first + i))];
            baseline += i < BASELINE_SAMPLES ? cut[i] / BASELINE_SAMPLES : 0;
        }
        for (int i = 0; i < SAMPLES; i++) {
            cut[i] -= baseline;
        }
        return cut;
    }

    /** Each row's value at the peak: the voltage map. */
    public float[] atPeak() {
        float[] values = new float[microvolts.length];
        for (int row = 0; row < values.length; row++) {
            values[row] = microvolts[row][PEAK_SAMPLE];
        }
        return values;
    }

    /** The indices of the rows that are largest at the peak, largest first. */
    public List<Integer> strongest(int most) {
        return IntStream.range(0, microvolts.length)
                .boxed()
                .sorted(Comparator.comparingDouble(row -> -Math.abs(microvolts[row][PEAK_SAMPLE])))
                .limit(most)
                .toList();
    }
}
