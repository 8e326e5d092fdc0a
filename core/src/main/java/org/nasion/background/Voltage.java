package org.nasion.background;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.nasion.learning.stats.Stats;

/** The size of the background on the bipolar rows, and how the sides compare. The limits follow ACNS conventions. */
final class Voltage {
    private static final double LOW_MICROVOLTS = 20;
    private static final double SUPPRESSED_MICROVOLTS = 10;
    private static final double MARKED_RATIO = 0.5;
    private static final double MILD_RATIO = 0.7;

    private final Head head;
    private final List<Epoch> epochs;

    Voltage(Head head, List<Epoch> epochs) {
        this.head = head;
        this.epochs = epochs;
    }

    List<Statement> statements() {
        double[] rows = IntStream.range(0, epochs.isEmpty() ? 0 : epochs.get(0).microvolts().length)
                .mapToDouble(row -> median(epoch -> epoch.microvolts()[row], head.endsOf(row)))
                .filter(Double::isFinite)
                .toArray();
        if (rows.length == 0) {
            return List.of(
                    Statement.unmeasured(Aspect.VOLTAGE, "Voltage", "there is too little signal free of artifact"));
        }
        double largest = Stats.quantile(rows, 0.9);
        String level = head.scalp.pairs().isEmpty() || largest >= LOW_MICROVOLTS
                ? "Voltage"
                : largest < SUPPRESSED_MICROVOLTS ? "Suppressed voltage," : "Low voltage,";
        return List.of(
                new Statement(
                        Aspect.VOLTAGE,
                        level + " mostly " + Math.round(Stats.quantile(rows, 0.1)) + "-" + Math.round(largest)
                                + " µV from peak to peak "
                                + (head.scalp.pairs().isEmpty() ? "as recorded." : "on bipolar derivations."),
                        Epoch.typical(epochs, epoch -> Stats.median(epoch.microvolts()))),
                symmetry());
    }

    private Statement symmetry() {
        Map<Head.Mirrored, Double> ratios = new LinkedHashMap<>();
        head.rows.forEach(row -> ratios.put(
                row,
                median(
                        epoch -> leftOverRight(epoch, row),
                        IntStream.concat(
                                        Arrays.stream(head.endsOf(row.left())), Arrays.stream(head.endsOf(row.right())))
                                .toArray())));
        ratios.values().removeIf(ratio -> !Double.isFinite(ratio));
        if (ratios.size() < 2) {
            return Statement.unmeasured(Aspect.SYMMETRY, "Symmetry", "too few clean derivations have a mirror image");
        }
        double whole = Stats.median(
                ratios.values().stream().mapToDouble(Double::doubleValue).toArray());
        double lower = Math.min(whole, 1 / whole);
        List<Head.Mirrored> shown = List.copyOf(ratios.keySet());
        String words = "Voltage is symmetric.";
        if (lower <= MILD_RATIO) {
            words = (lower <= MARKED_RATIO ? "Marked" : "Mild") + " asymmetry: voltage is "
                    + Statement.percent(1 - lower) + " lower over the " + Statement.sideOf(whole < 1) + " hemisphere.";
        } else {
            for (boolean left : new boolean[] {true, false}) {
                List<Head.Mirrored> low = ratios.entrySet().stream()
                        .filter(row -> (left ? row.getValue() : 1 / row.getValue()) <= MARKED_RATIO)
                        .map(Map.Entry::getKey)
                        .toList();
                if (low.size() >= 2) {
                    shown = low;
                    words = "Regional asymmetry: voltage on "
                            + Statement.listed(low.stream()
                                    .map(row ->
                                            head.scalp.pairs().get(row.on(left)).name())
                                    .toList())
                            + " is at most half that on the " + Statement.sideOf(!left) + ".";
                }
            }
        }
        List<Head.Mirrored> rows = shown;
        return new Statement(
                Aspect.SYMMETRY,
                words,
                Epoch.typical(
                        epochs,
                        epoch -> Stats.median(rows.stream()
                                .mapToDouble(row -> leftOverRight(epoch, row))
                                .toArray())));
    }

    private static double leftOverRight(Epoch epoch, Head.Mirrored row) {
        return (epoch.microvolts()[row.left()] + 0.01) / (epoch.microvolts()[row.right()] + 0.01);
    }

    /** Over the epochs in which those sensors are clean; NaN when there is none. */
    private double median(ToDoubleFunction<Epoch> measure, int... sensors) {
        List<Epoch> clean =
                epochs.stream().filter(epoch -> epoch.isClean(sensors)).toList();
        return clean.isEmpty() ? Double.NaN : Epoch.median(clean, measure);
    }
}
