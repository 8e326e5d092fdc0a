package org.nasion.analysis.change.paper;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.nasion.analysis.Method;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;
import org.nasion.signal.ScalpReader;
import org.nasion.signal.Signals;

/**
 * The NMED and PMEV curves of a stretch. Each is the mean of the third of the bipolar channels that it shows most changed or,
 * for the published method, of all of them.
 */
public final class EigenCurves {
    /** A window with less signal than this has nothing to compare. */
    private static final int EDGE_SAMPLES = 2 * Block.SLOW_HZ;

    private static final int FINEST_STEP_SAMPLES = Block.SLOW_HZ / 8;
    private static final int MOST_STEPS = 240;

    private final Method method;
    private final Signals signals;
    private final int firstBorder;
    private final int stepSamples;
    private final EigenContrast[][] byRow;
    private final List<EigenContrast> merged;

    /** On a grid counted from the segment's start, so that overlapping stretches agree. */
    EigenCurves(Method method, Signals signals, Span span, int stepSamples, int samplesBeforeSignals) {
        this.method = method;
        this.signals = signals;
        this.stepSamples = stepSamples;
        int from = Math.max(EDGE_SAMPLES, signals.sampleAt(span.startMicros()));
        int last = Math.min(signals.length() - EDGE_SAMPLES, signals.sampleAt(span.endMicros()));
        firstBorder = from + Math.floorMod(-(from + samplesBeforeSignals), stepSamples);
        int steps = last < firstBorder || signals.rows().length == 0 ? 0 : (last - firstBorder) / stepSamples + 1;
        byRow = Arrays.stream(signals.rows())
                .map(row -> EigenContrast.along(row, firstBorder, stepSamples, steps))
                .toArray(EigenContrast[][]::new);
        merged = IntStream.range(0, steps)
                .mapToObj(step -> EigenContrast.merged(
                        byRow(step), method == Method.PUBLISHED ? byRow.length : (byRow.length + 2) / 3))
                .toList();
    }

    /** Reads and computes a page's curves: one for each segment in it, with at most a few hundred points in all. */
    public static List<EigenCurves> of(Method method, ScalpReader reader, Span page) {
        int step = FINEST_STEP_SAMPLES
                * (int) Math.ceil(
                        Math.max(1, page.durationSeconds() * Block.SLOW_HZ / MOST_STEPS / FINEST_STEP_SAMPLES));
        Span wide = page.widened(Times.micros((double) step / Block.SLOW_HZ));
        List<EigenCurves> curves = new ArrayList<>();
        for (Segment segment : reader.recording().info().segments()) {
            if (segment.span().overlapMicros(wide) > 0
                    && !reader.scalp().sensors().isEmpty()) {
                Span part = new Span(
                        Math.max(wide.startMicros(), segment.startMicros()),
                        Math.min(wide.endMicros(), segment.span().endMicros()));
                Signals signals = reader.read(part).slowBipolar();
                curves.add(new EigenCurves(method, signals, part, step, -signals.sampleAt(segment.startMicros())));
            }
        }
        return curves;
    }

    public int steps() {
        return merged.size();
    }

    public long microsOf(int step) {
        return signals.microsOf(borderOf(step));
    }

    /** 0 with no change of amplitude, towards 1 with a large one. */
    public double nmed(int step) {
        return merged.get(step).nmed();
    }

    /** 1 with no change of frequency, towards 0 with a large one. The default method weights it by the eigenvalues. */
    public double pmev(int step) {
        return method == Method.PUBLISHED
                ? merged.get(step).pmev()
                : merged.get(step).weightedPmev();
    }

    int borderOf(int step) {
        return firstBorder + step * stepSamples;
    }

    List<EigenContrast> byRow(int step) {
        return Arrays.stream(byRow).map(row -> row[step]).toList();
    }
}
