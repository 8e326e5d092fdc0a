package org.nasion.analysis.spike.detect;

import org.nasion.analysis.spike.trace.Backgrounds;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.analysis.spike.trace.Wave;

/** What the scorer learns from time: the waveform, its size against the background, and the rhythm around it. */
final class ShapeFeatures {
    /** Offsets that cut the waveform into bins: single samples at the apex, wider ones over the slow wave. */
    private static final int[] BIN_EDGES = {
        -44, -32, -23, -17, -13, -10, -7, -5, -3, -2, -1, 0, 1, 2, 3, 4, 6, 8, 10, 13, 16, 20, 25, 31, 38, 46, 56, 70
    };

    static final int OUTLINE_BINS = BIN_EDGES.length - 1;

    /** Where a rival peak would lie in an alpha rhythm or spindle, in a run of discharges, and at the next heartbeat. */
    private static final int[] RIVAL_EDGES = {6, 18, 60, 150};

    private static final int LIKENESS_BEFORE = 6;
    private static final int LIKENESS_AFTER = 16;

    private ShapeFeatures() {}

    /** The waveform as shares of its amplitude, less the level before it. */
    static void addOutline(Features inputs, Wave wave) {
        float baseline = wave.mean(-36, -wave.riseSamples());
        for (int bin = 1; bin < BIN_EDGES.length; bin++) {
            inputs.addRatio((wave.mean(BIN_EDGES[bin - 1], BIN_EDGES[bin]) - baseline) / wave.amplitude());
        }
    }

    static void addSize(Features inputs, Wave wave, Backgrounds backgrounds, int row, int sample) {
        for (int scale = Traces.SPIKE; scale <= Traces.SLOW; scale++) {
            float usual = backgrounds.usual(scale, sample)[row];
            inputs.addLog(Math.max(0.3, wave.prominence(0, Traces.lag(scale)) / usual));
            inputs.addLog(wave.amplitude() / usual);
        }
        inputs.addLog(wave.amplitude());
        inputs.addLog(wave.riseSamples());
        inputs.addLog(wave.fallSamples());
        inputs.add(wave.riseMicrovolts() / wave.amplitude());
        inputs.addRatio(wave.prominence(0, 1) / wave.amplitude());
    }

    /** Alpha, spindles and muscle go on before and after; a discharge interrupts, or repeats itself exactly. */
    static void addRhythm(Features inputs, Wave wave) {
        int lag = Math.max(2, Math.min(Traces.lag(Traces.BROAD), (wave.riseSamples() + wave.fallSamples()) / 2));
        float own = Math.max(0.2f * wave.amplitude(), wave.prominence(0, lag));
        for (int band = 1; band < RIVAL_EDGES.length; band++) {
            int before = wave.mostProminent(-RIVAL_EDGES[band], -RIVAL_EDGES[band - 1], lag, 1);
            int after = wave.mostProminent(RIVAL_EDGES[band - 1], RIVAL_EDGES[band], lag, 1);
            inputs.addRatio(wave.prominence(before, lag) / own);
            inputs.addRatio(wave.prominence(after, lag) / own);
            if (band > 1) {
                inputs.add(wave.likeness(before, LIKENESS_BEFORE, LIKENESS_AFTER));
                inputs.add(wave.likeness(after, LIKENESS_BEFORE, LIKENESS_AFTER));
            }
        }
        inputs.addRatio(wave.prominence(wave.mostProminent(-20, -1, lag, -1), lag) / own);
        inputs.addRatio(wave.prominence(wave.mostProminent(2, 20, lag, -1), lag) / own);
        for (int activityLag : new int[] {1, Traces.lag(Traces.SHARP)}) {
            inputs.addLog(10 * wave.activity(-56, -10, activityLag) / wave.amplitude());
            inputs.addLog(10 * wave.activity(14, 60, activityLag) / wave.amplitude());
        }
    }
}
