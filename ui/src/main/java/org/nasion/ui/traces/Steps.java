package org.nasion.ui.traces;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Arrays;
import java.util.List;
import org.nasion.ui.Messages;

/** The customary values of each setting. */
final class Steps {
    static final List<Double> MICROVOLTS_PER_MM =
            of(1, 2, 3, 5, 7, 10, 15, 20, 30, 50, 70, 100, 150, 200, 300, 500, 1000);
    static final List<Double> PAGE_SECONDS = of(1, 2, 3, 5, 10, 15, 20, 30, 60, 120, 300, 600);
    static final List<Double> MM_PER_SECOND = of(10, 15, 30, 60);
    static final List<Double> LOW_HZ = of(0, 0.1, 0.3, 0.5, 1, 1.6, 3, 5, 10);
    static final List<Double> HIGH_HZ = of(15, 30, 35, 50, 70, 100, 0);
    static final List<Double> NOTCH_HZ = of(0, 50, 60);
    static final List<Double> PAGES_PER_SECOND = of(0.25, 0.5, 1, 2, 3, 5, 8, 12);

    private Steps() {}

    private static List<Double> of(double... values) {
        return Arrays.stream(values).boxed().toList();
    }

    /** The next larger (1) or smaller (-1) of rising steps; past the last, the last. */
    static double next(List<Double> steps, double from, int direction) {
        return direction > 0
                ? steps.stream().filter(step -> step > from).findFirst().orElse(steps.get(steps.size() - 1))
                : steps.stream().filter(step -> step < from).reduce(steps.get(0), (earlier, later) -> later);
    }

    /** The next or previous in the list, coming round at its ends. */
    static double cycle(List<Double> steps, double from, int direction) {
        return steps.get(Math.floorMod(steps.indexOf(from) + direction, steps.size()));
    }

    /** With at most four digits and no trailing zeros. */
    static String text(double value) {
        return BigDecimal.valueOf(value)
                .round(new MathContext(4))
                .stripTrailingZeros()
                .toPlainString();
    }

    /** Such as 200 ms, 10 s or 2 min. */
    static String duration(double seconds) {
        if (seconds < 1) {
            return Messages.VIEWER.get("unit.ms", text(1000 * seconds));
        }
        return seconds >= 60 && seconds % 60 == 0
                ? Messages.VIEWER.get("unit.min", text(seconds / 60))
                : Messages.VIEWER.get("unit.s", text(seconds));
    }
}
