package org.nasion.format.source;

import org.jspecify.annotations.Nullable;
import org.nasion.recording.Calibration;
import org.nasion.recording.ChannelType;

/**
 * A channel as its file describes it, before its label and unit are interpreted.
 *
 * @param reference the reference, where the format names it apart from the label; otherwise empty
 * @param calibration null when the file stores real numbers
 * @param prefilter as in EDF: {@code HP:0.1Hz LP:70Hz N:50Hz}
 * @param type null unless the format names it apart from the label
 */
@Deprecated
public record Signal(
        String label,
        String reference,
        String unit,
        double rateHz,
        long samples,
        State state,
        @Nullable Calibration calibration,
        String prefilter,
        @Nullable ChannelType type) {
    public Signal(
            String label,
            String reference,
            String unit,
            double rateHz,
            long samples,
            State state,
            @Nullable Calibration calibration) {
        this(label, reference, unit, rateHz, samples, state, calibration, "", null);
    }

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
