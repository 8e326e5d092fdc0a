package org.nasion.recording;

import org.jspecify.annotations.Nullable;

/**
 * One recorded signal. Labels may repeat, so a channel is known by its index.
 *
 * @param unit as the file names it
 * @param samples recorded samples; gaps have none
 * @param microvoltsPerUnit what display and analyses multiply by; 0 when the channel is no calibrated voltage
 * @param usable false for a channel that holds no signal, such as a spacer
 * @param calibration null when the file stores real numbers
 */
public record Channel(
        String label,
        String unit,
        double rateHz,
        long samples,
        Lead lead,
        double microvoltsPerUnit,
        boolean usable,
        @Nullable Calibration calibration) {
    /** Whether montages and analyses can take microvolts from it. */
    public boolean isVoltage() {
        return usable && microvoltsPerUnit != 0;
    }
}
