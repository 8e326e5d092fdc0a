package org.nasion.format.source;

import org.jspecify.annotations.Nullable;
import org.nasion.recording.Calibration;

/**
 * A channel as its file describes it, before its label and unit are interpreted.
 *
 * @param reference the reference, where the format names it apart from the label; otherwise empty
 * @param calibration null when the file stores real numbers
 */
@Deprecated
public record Signal(
        String label,
        String reference,
        String unit,
        double rateHz,
        long samples,
        State state,
        @Nullable Calibration calibration) {
    /** What the numbers are worth. */
    public enum State {
        CALIBRATED,
        /** The file gives no scale, so the stored numbers are shown. */
        UNCALIBRATED,
        /** A spacer. */
        EMPTY
    }

    public static Signal calibrated(
            String label, String unit, double rateHz, long samples, @Nullable Calibration calibration) {
        return new Signal(label, "", unit, rateHz, samples, State.CALIBRATED, calibration);
    }
}
