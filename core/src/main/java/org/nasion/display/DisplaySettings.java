package org.nasion.display;

import java.util.Map;
import org.nasion.base.Internal;
import org.nasion.display.reduction.Reduction;

/**
 * How traces are shown, on the screen or on paper.
 *
 * @param microvoltsPerMm the sensitivity of the EEG rows
 * @param rowMicrovoltsPerMm sensitivities set for single rows, by label
 * @param mmPerSecond a true paper speed that sets the page length in place of {@code pageSeconds}; 0 for none
 */
public record DisplaySettings(
        Montage montage,
        DisplayFilters filters,
        double microvoltsPerMm,
        Map<String, Double> rowMicrovoltsPerMm,
        double pageSeconds,
        double mmPerSecond,
        boolean negativeUp,
        @Internal Reduction reduction) {
    /** Longitudinal bipolar, 1-70 Hz, 7 µV/mm, 10 s a page, negative up. */
    public static final DisplaySettings CLINICAL =
            new DisplaySettings(Montages.BUNDLED.get(0), DisplayFilters.CLINICAL, 7, Map.of(), 10, 0, true);

    private static final double ECG_MICROVOLTS_PER_MM = 100;
    private static final double OTHER_MICROVOLTS_PER_MM = 20;

    @Internal
    public DisplaySettings {
        rowMicrovoltsPerMm = Map.copyOf(rowMicrovoltsPerMm);
    }

    public DisplaySettings(
            Montage montage,
            DisplayFilters filters,
            double microvoltsPerMm,
            Map<String, Double> rowMicrovoltsPerMm,
            double pageSeconds,
            double mmPerSecond,
            boolean negativeUp) {
        this(
                montage,
                filters,
                microvoltsPerMm,
                rowMicrovoltsPerMm,
                pageSeconds,
                mmPerSecond,
                negativeUp,
                Reduction.OFF);
    }

    @Internal
    public DisplaySettings withReduction(Reduction other) {
        return new DisplaySettings(
                montage, filters, microvoltsPerMm, rowMicrovoltsPerMm, pageSeconds, mmPerSecond, negativeUp, other);
    }

    /** The sensitivity in force for a row that {@link TraceRow#inMicrovolts() is in microvolts}. */
    public double microvoltsPerMm(TraceRow row) {
        return rowMicrovoltsPerMm.getOrDefault(
                row.label(),
                switch (row.type()) {
                    case EEG -> microvoltsPerMm;
                    case ECG -> ECG_MICROVOLTS_PER_MM;
                    default -> OTHER_MICROVOLTS_PER_MM;
                });
    }

    /** The page length on traces of this width. */
    public double pageSeconds(double widthMm) {
        return mmPerSecond > 0 ? widthMm / mmPerSecond : pageSeconds;
    }

    public DisplaySettings withMontage(Montage other) {
        return new DisplaySettings(
                other, filters, microvoltsPerMm, rowMicrovoltsPerMm, pageSeconds, mmPerSecond, negativeUp, reduction);
    }

    public DisplaySettings withFilters(DisplayFilters other) {
        return new DisplaySettings(
                montage, other, microvoltsPerMm, rowMicrovoltsPerMm, pageSeconds, mmPerSecond, negativeUp, reduction);
    }

    public DisplaySettings withMicrovoltsPerMm(double other) {
        return new DisplaySettings(
                montage, filters, other, rowMicrovoltsPerMm, pageSeconds, mmPerSecond, negativeUp, reduction);
    }

    public DisplaySettings withRowMicrovoltsPerMm(Map<String, Double> other) {
        return new DisplaySettings(
                montage, filters, microvoltsPerMm, other, pageSeconds, mmPerSecond, negativeUp, reduction);
    }

    public DisplaySettings withPageSeconds(double other) {
        return new DisplaySettings(
                montage, filters, microvoltsPerMm, rowMicrovoltsPerMm, other, 0, negativeUp, reduction);
    }

    public DisplaySettings withMmPerSecond(double other) {
        return new DisplaySettings(
                montage, filters, microvoltsPerMm, rowMicrovoltsPerMm, pageSeconds, other, negativeUp, reduction);
    }

    public DisplaySettings withNegativeUp(boolean other) {
        return new DisplaySettings(
                montage, filters, microvoltsPerMm, rowMicrovoltsPerMm, pageSeconds, mmPerSecond, other, reduction);
    }
}
