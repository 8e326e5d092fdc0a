package org.nasion.background;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Span;

/**
 * What is kept of four seconds.
 *
 * @param sensors each sensor against the average
 * @param microvolts each bipolar row from peak to peak, up to 30 Hz
 * @param posterior the left and the right posterior derivation, then those in front of them; empty when the montage has none
 * @param spoiled the sensors with artifact or with no signal
 * @param interferenceHz a line that may be a machine's rhythm, or NaN
 */
record Epoch(
        Span span,
        List<Spectrum> sensors,
        double[] microvolts,
        List<Spectrum> posterior,
        BitSet spoiled,
        double interferenceHz) {
    static final int SECONDS = 4;

    boolean isClean(int... wanted) {
        return Arrays.stream(wanted).noneMatch(spoiled::get);
    }

    Spectrum left() {
        return posterior.get(0);
    }

    Spectrum right() {
        return posterior.get(1);
    }

    /** The mean of the two sides. */
    double atTheBack(ToDoubleFunction<Spectrum> measure) {
        return (measure.applyAsDouble(left()) + measure.applyAsDouble(right())) / 2;
    }

    static double median(List<Epoch> epochs, ToDoubleFunction<Epoch> measure) {
        return Stats.median(epochs.stream().mapToDouble(measure).toArray());
    }

    /** The span of the epoch with the highest measure. */
    static Span best(List<Epoch> epochs, ToDoubleFunction<Epoch> measure) {
        return Collections.max(epochs, Comparator.comparingDouble(measure)).span();
    }

    /** The span of the epoch nearest the median, among those with the least artifact. */
    static Span typical(List<Epoch> epochs, ToDoubleFunction<Epoch> measure) {
        double median = median(epochs, measure);
        return Collections.min(
                        epochs,
                        Comparator.<Epoch>comparingInt(epoch -> epoch.spoiled.cardinality())
                                .thenComparingDouble(epoch -> Math.abs(measure.applyAsDouble(epoch) - median)))
                .span();
    }
}
