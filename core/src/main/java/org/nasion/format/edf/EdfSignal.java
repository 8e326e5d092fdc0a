package org.nasion.format.edf;

import java.util.Objects;
import org.nasion.format.source.BinarySamples;
import org.nasion.format.source.SampleType;
import org.nasion.format.source.Signal;
import org.nasion.recording.Calibration;

/**
 * One signal of an EDF header. A limit that is not a number is NaN.
 *
 * @param offsetBytes where the signal starts within a record
 */
record EdfSignal(
        String label,
        String unit,
        String transducer,
        String prefilter,
        double physicalMin,
        double physicalMax,
        double digitalMin,
        double digitalMax,
        int samplesPerRecord,
        long offsetBytes) {
    boolean isAnnotations() {
        return label.equalsIgnoreCase("EDF Annotations") || label.equalsIgnoreCase("BDF Annotations");
    }

    Signal.State state() {
        if (digitalMin == digitalMax) {
            return Signal.State.EMPTY;
        }
        Calibration written = written();
        boolean scaled = Math.abs(digitalMin) <= Integer.MAX_VALUE
                && Math.abs(digitalMax) <= Integer.MAX_VALUE
                && physicalMin != physicalMax
                && BinarySamples.isSample(written.gain() * Short.MAX_VALUE)
                && BinarySamples.isSample(written.offset());
        return scaled ? Signal.State.CALIBRATED : Signal.State.UNCALIBRATED;
    }

    /** The linear map as written, negative gain included; without one, the stored numbers stand for themselves. */
    Calibration calibration(SampleType type) {
        return state() == Signal.State.CALIBRATED ? written() : Objects.requireNonNull(type.calibration(1));
    }

    private Calibration written() {
        return new Calibration(physicalMin, physicalMax, (int) digitalMin, (int) digitalMax);
    }
}
