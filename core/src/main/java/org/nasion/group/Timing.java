package org.nasion.group;

import java.util.Arrays;
import java.util.List;
import java.util.stream.LongStream;
import org.nasion.mark.Detection;
import org.nasion.mark.Mark;

/**
 * Whether two sets of marks keep time with each other. A spreading discharge has another field at each of its peaks, so
 * only their timing shows that they are one.
 */
final class Timing {
    private static final long SAME_PEAK_MICROS = 80_000;
    private static final long SAME_COMPLEX_MICROS = 250_000;
    /** The longest cycle of a run. */
    private static final long CYCLE_MICROS = 550_000;

    private static final double LEAST_SHARE = 0.55;
    private static final int LEAST_MARKS = 3;

    private Timing() {}

    /** The middles of the measured marks that the model itself would show, in order. */
    static long[] timesOf(List<Mark> marks) {
        return marks.stream()
                .filter(mark -> Grouping.modelConfidence(mark) >= Detection.SHOWN_FROM
                        && !mark.evidence().isEmpty())
                .mapToLong(mark -> mark.span().middleMicros())
                .sorted()
                .toArray();
    }

    /** Whether most of the few lie in the complexes or in the regular runs of the many, far more often than by chance. */
    static boolean keepsTime(long[] few, long[] many) {
        if (few.length < LEAST_MARKS || many.length < LEAST_MARKS) {
            return false;
        }
        long[] all = LongStream.concat(Arrays.stream(few), Arrays.stream(many))
                .sorted()
                .toArray();
        // Independent sources come as often just beside each other's complexes as within them.
        long beside = Arrays.stream(few)
                .filter(time -> isNear(time - 3 * SAME_COMPLEX_MICROS / 2, many, SAME_COMPLEX_MICROS / 2)
                        || isNear(time + 3 * SAME_COMPLEX_MICROS / 2, many, SAME_COMPLEX_MICROS / 2))
                .count();
        long inComplex = Arrays.stream(few)
                .filter(time -> isNear(time, many, SAME_COMPLEX_MICROS))
                .count();
        long inRun = Arrays.stream(few)
                .filter(time -> isNear(time, many, SAME_PEAK_MICROS)
                        || (isNear(time, many, 5 * CYCLE_MICROS) && isInStep(time, all)))
                .count();
        return (double) inRun >= LEAST_SHARE * few.length
                || ((double) inComplex >= LEAST_SHARE * few.length && inComplex >= 2 * beside + LEAST_MARKS);
    }

    private static boolean isNear(long time, long[] others, long reachMicros) {
        int next = firstFrom(others, time - reachMicros);
        return next < others.length && others[next] <= time + reachMicros;
    }

    /** Whether the cycle before it is brief, and as long as the one after it, or the other way round. One may be two cycles. */
    private static boolean isInStep(long time, long[] all) {
        int before = firstFrom(all, time - SAME_PEAK_MICROS) - 1, after = firstFrom(all, time + SAME_PEAK_MICROS);
        if (before < 0 || after == all.length) {
            return false;
        }
        long longer = Math.max(time - all[before], all[after] - time),
                shorter = Math.min(time - all[before], all[after] - time);
        return shorter <= CYCLE_MICROS && (4 * longer <= 5 * shorter || Math.abs(longer - 2 * shorter) <= shorter / 4);
    }

    private static int firstFrom(long[] times, long time) {
        int found = Arrays.binarySearch(times, time);
        return found >= 0 ? found : -found - 1;
    }
}
