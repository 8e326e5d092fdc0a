package org.nasion.analysis.spike.detect;

import org.nasion.analysis.spike.trace.Background;
import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.analysis.spike.trace.Wave;

/** Evidence of muscle, an electrode pop and the heart, from what the smoothing removed and from the ECG. */
final class ArtifactFeatures {
    private static final int BEAT_TOLERANCE = 5;
    private static final int BEAT_REACH = 100;

    /** At 256 Hz: how far the pieces reach from their middles, and how far those of the outer two lie from the apex. */
    private static final int REACH = 45;

    private static final int FAR = 384;

    private final Traces traces;
    private final Peak peak;
    private final Wave wave;
    private final float[] row;
    private final double far;

    ArtifactFeatures(Traces traces, Peak peak, Wave wave) {
        this.traces = traces;
        this.peak = peak;
        this.wave = wave;
        int start = 2 * peak.sample() - REACH;
        float[][] pieces = traces.unsmoothed(peak.sensor(), new int[] {start - FAR, start, start + FAR}, 2 * REACH);
        row = pieces[1];
        far = Math.min(fastActivity(pieces[0], -16, 16), fastActivity(pieces[2], -16, 16));
    }

    void add(Features inputs) {
        double before = fastActivity(row, -44, -12);
        double after = fastActivity(row, 12, 44);
        double floor = 0.01 * wave.amplitude();
        inputs.addLog((before + floor) / (far + floor));
        inputs.addLog((after + floor) / (far + floor));
        inputs.addLog((Math.min(before, after) + floor) / floor);
        inputs.addRatio(largestStep(-8, 1) / wave.amplitude());
        inputs.addRatio(largestStep(1, 10) / wave.amplitude());
        inputs.add(heartbeat(traces.ecg(), peak.sample()));
    }

    /** What the smoothing took from the event itself. */
    void addOwnFastActivity(Features inputs) {
        inputs.addLog(30 * fastActivity(row, -12, 12) / wave.amplitude());
    }

    private static double fastActivity(float[] piece, int from, int to) {
        float sum = 0;
        for (int sample = REACH + from; sample < REACH + to; sample++) {
            sum += Math.abs(Background.prominence(piece, sample, 1));
        }
        return sum / (to - from);
    }

    private double largestStep(int from, int to) {
        float largest = 0;
        for (int sample = REACH + from; sample < REACH + to; sample++) {
            largest = Math.max(largest, Math.abs(row[sample] - row[sample - 1]));
        }
        return largest;
    }

    /** Near 1 when a QRS complex coincides with the sample, near 0 between beats, and 0 with no ECG. */
    private static double heartbeat(float[] ecg, int sample) {
        return largestBend(ecg, sample - BEAT_TOLERANCE, sample + BEAT_TOLERANCE + 1)
                / Math.max(1e-6f, largestBend(ecg, sample - BEAT_REACH, sample + BEAT_REACH));
    }

    private static float largestBend(float[] ecg, int from, int to) {
        float largest = 0;
        int end = Math.min(ecg.length - 2, to);
        for (int sample = Math.max(2, from); sample < end; sample++) {
            float size = Math.abs(Background.prominence(ecg, sample, 2));
            if (size > largest) {
                largest = size;
            }
        }
        return largest;
    }
}
