package org.nasion.recording;

import org.jspecify.annotations.Nullable;
import org.nasion.base.Internal;

/**
 * One recorded signal. Labels may repeat, so a channel is known by its index.
 *
 * @param unit as the file names it
 * @param samples recorded samples; gaps have none
 * @param microvoltsPerUnit what display and analyses multiply by; 0 when the channel is no calibrated voltage
 * @param usable false for a channel that holds no signal, such as a spacer
 * @param calibration null when the file stores real numbers
 * @param prefilter the filters that the signal went through before it was stored, in the file's words; may be empty
 */
public record Channel(
        String label,
        String unit,
        double rateHz,
        long samples,
        Lead lead,
        double microvoltsPerUnit,
        boolean usable,
        @Nullable Calibration calibration,
        @Internal String prefilter) {
    @Internal
    public Channel {}

    public Channel(
            String label,
            String unit,
            double rateHz,
            long samples,
            Lead lead,
            double microvoltsPerUnit,
            boolean usable,
            @Nullable Calibration calibration) {
        this(label, unit, rateHz, samples, lead, microvoltsPerUnit, usable, calibration, "");
    }

    /** The same signal under other words. */
    @Internal
    public Channel describedAs(String otherLabel, String otherUnit, Lead otherLead, String otherPrefilter) {
        return new Channel(
                otherLabel,
                otherUnit,
                rateHz,
                samples,
                otherLead,
                microvoltsPerUnit,
                usable,
                calibration,
                otherPrefilter);
    }

    /** Whether montages and analyses can take microvolts from it. */
    public boolean isVoltage() {
        return usable && microvoltsPerUnit != 0;
    }
}
