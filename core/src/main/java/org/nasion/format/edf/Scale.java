package org.nasion.format.edf;

import java.util.Optional;
import org.nasion.recording.Calibration;
import org.nasion.recording.Channel;
import org.nasion.recording.ChannelType;

/**
 * How one channel is stored in an export.
 *
 * @param calibration with physical limits that the header can state
 * @param inMillivolts whether microvolts became millivolts, because their limits take more than eight characters
 */
record Scale(Origin origin, Calibration calibration, boolean inMillivolts) {
    /** Wide enough for any artifact, in steps of 0.1 µV at 16 bits. */
    private static final double ROOMY_MICROVOLTS = 3276.7;
    /** The range reaches at most this many usual spans from the usual middle; what lies beyond is clipped. */
    private static final double MOST_USUAL_SPANS = 64;

    /** Where the stored integers come from. */
    enum Origin {
        /** They are the source's. */
        COPIED,
        /** The source's values are whole numbers that fit. */
        WHOLE,
        /** Trigger codes that do not fit: their low bits, which hold the events, as unsigned numbers. */
        CODES,
        /** The source's values are rounded to new steps. */
        ROUNDED
    }

    Scale {
        calibration = new Calibration(
                Double.parseDouble(Fields.number(calibration.physicalMin())),
                Double.parseDouble(Fields.number(calibration.physicalMax())),
                calibration.digitalMin(),
                calibration.digitalMax());
    }

    Scale(Origin origin, Calibration calibration) {
        this(origin, calibration, false);
    }

    /** The scale, if it can be told without looking at the samples. */
    static Optional<Scale> known(Channel channel, boolean simulated, int most) {
        Calibration source = channel.calibration();
        if (source == null) {
            return simulated && channel.isVoltage()
                    ? Optional.of(rounded(
                            -ROOMY_MICROVOLTS / channel.microvoltsPerUnit(),
                            ROOMY_MICROVOLTS / channel.microvoltsPerUnit(),
                            most))
                    : Optional.empty();
        }
        if (source.digitalMin() > source.digitalMax()) {
            source = new Calibration(
                    source.physicalMax(), source.physicalMin(), source.digitalMax(), source.digitalMin());
        }
        return source.digitalMin() >= -most - 1 && source.digitalMax() <= most
                ? Optional.of(copied(source, channel))
                : Optional.empty();
    }

    private static Scale copied(Calibration source, Channel channel) {
        Scale same = new Scale(Origin.COPIED, source);
        if (same.calibration().equals(source)
                || channel.microvoltsPerUnit() != 1
                || Math.min(source.physicalMin(), source.physicalMax()) > -1e7) {
            return same;
        }
        return new Scale(
                Origin.COPIED,
                new Calibration(
                        source.physicalMin() / 1e3,
                        source.physicalMax() / 1e3,
                        source.digitalMin(),
                        source.digitalMax()),
                true);
    }

    static Scale measured(Channel channel, Extent extent, int most) {
        Calibration source = channel.calibration();
        double gain = source == null ? 1 : source.gain();
        double offset = source == null ? 0 : source.offset();
        double reach = Math.rint(
                Math.max(Math.abs((extent.least() - offset) / gain), Math.abs((extent.most() - offset) / gain)));
        if (reach <= most && (source != null || extent.allWhole())) {
            int limit = (int) Math.min(most, Math.pow(10, Math.ceil(Math.log10(reach + 2))));
            return new Scale(
                    source == null ? Origin.WHOLE : Origin.COPIED,
                    new Calibration(offset - limit * gain, offset + limit * gain, -limit, limit));
        }
        if (channel.lead().type() == ChannelType.TRIGGER
                && extent.isStepwise()
                && (source != null || extent.allWhole())) {
            return new Scale(Origin.CODES, new Calibration(0, 2.0 * most + 1, -most - 1, most));
        }
        double low = extent.least();
        double high = extent.most();
        if (channel.isVoltage()
                && channel.lead().type() != ChannelType.TRIGGER
                && channel.lead().type() != ChannelType.OTHER) {
            double middle = (extent.usualLeast() + extent.usualMost()) / 2;
            double room = Math.max(
                            MOST_USUAL_SPANS * (extent.usualMost() - extent.usualLeast()),
                            ROOMY_MICROVOLTS / channel.microvoltsPerUnit())
                    * most
                    / Short.MAX_VALUE;
            low = Math.max(low, middle - room);
            high = Math.min(high, middle + room);
        }
        double margin = low == 0 && high == 0 ? 1 : Math.max(Math.abs(low), Math.abs(high)) / 500;
        return rounded(low - margin, high + margin, most);
    }

    private static Scale rounded(double low, double high, int most) {
        return new Scale(Origin.ROUNDED, new Calibration(low, high, -most, most));
    }
}
