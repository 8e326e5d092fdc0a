package org.nasion.analysis.spike.detect;

import org.nasion.analysis.spike.trace.Background;
import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.analysis.spike.trace.Wave;

/** Evidence of muscle, an electrode pop and the heart, from what the smoothing removed and from the ECG. */
final class ArtifactFeatures {
    private static final int BEAT_TOLERANCE = 5;
    private static final int BEAT_REACH = 100;

    private ArtifactFeatures() {}

    static void add(Features inputs, Traces traces, Peak peak, Wave wave) {
        float[] row = traces.unsmoothed(peak.sensor());
        int apex = 2 * peak.sample();
        double before = fastActivity(row, apex - 44, apex - 12);
        double after = fastActivity(row, apex + 12, apex + 44);
        double far = Math.min(fastActivity(row, apex - 400, apex - 368), fastActivity(row, apex + 368, apex + 400));
        double floor = 0.01 * wave.amplitude();
        inputs.addLog((before + floor) / (far + floor));
        inputs.addLog((after + floor) / (far + floor));
        inputs.addLog((Math.min(before, after) + floor) / floor);
        inputs.addRatio(largestStep(row, apex - 8, apex + 1) / wave.amplitude());
        inputs.addRatio(largestStep(row, apex + 1, apex + 10) / wave.amplitude());
        inputs.add(heartbeat(traces.ecg(), peak.sample()));
    }

    static double fastActivity(float[] row, int from, int to) {
        double sum = 0;
        for (int sample = from; sample < to; sample++) {
            sum += Math.abs(Traces.prominence(row, sample, 1));
        }
        return sum / (to - from);
    }

    private static double largestStep(float[] row, int from, int to) {
        float largest = 0;
        for (int sample = from; sample < to; sample++) {
            float step = Math.abs(Traces.at(row, sample) - Traces.at(row, sample - 1));
            largest = step > largest ? step : largest;
        }
        return largest;
    }

    /** Near 1 when a QRS complex coincides with the sample, near 0 between beats, and 0 with no ECG. */
    private static double heartbeat(float[] ecg, int sample) {
        float here = 0;
        float around = 1e-6f;
        for (int other = Math.max(2, sample - BEAT_REACH);
                other < Math.min(ecg.length - 2, sample + BEAT_REACH);
                other++) {
            float size = Math.abs(Background.prominence(ecg, other, 2));
            around = size > around ? size : around;
            here = size > here && Math.abs(other - sample) <= BEAT_TOLERANCE ? size : here;
        }
        return here / around;
    }
}
