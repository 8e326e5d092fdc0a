package org.nasion.analysis.spike.detect;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.nasion.analysis.spike.trace.Layout;
import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.analysis.spike.trace.Wave;
import org.nasion.analysis.spike.trace.Whitener;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Electrode;

/** What the scorer learns from space: whether the field falls off as a brain source's does, and whether it lasts. */
final class FieldFeatures {
    /** In radians from the peak: its neighbours, the next ring, and the rest. */
    private static final double[] RING_EDGES = {Layout.NEIGHBOUR_RADIANS, 1.5, Math.PI};

    /** Where fields to compare with are down to a half: one electrode alone, then narrow, middling and wide. */
    private static final double[] BELL_RADIANS = {0.1, 0.42, 0.7, 1.2};

    private static final double CLEAR_DEVIATIONS = 2.5;

    private final Traces traces;
    private final Whitener whitener;
    private final Layout layout;
    /** By width and beam, whitened. */
    private final float[][][] bells;

    FieldFeatures(Traces traces) {
        this.traces = traces;
        whitener = traces.beams().whitener();
        layout = traces.layout();
        bells = Arrays.stream(BELL_RADIANS)
                .mapToObj(half -> IntStream.range(0, traces.sensors())
                        .mapToObj(beam -> whitener.whitened(layout.bell(beam, half)))
                        .toArray(float[][]::new))
                .toArray(float[][][]::new);
    }

    /** Each sensor's height at an offset from the apex over its mean at two others, with the peak's sign. */
    float[] field(Peak peak, int offset, int before, int after) {
        float[] field = new float[traces.sensors()];
        for (int sensor = 0; sensor < field.length; sensor++) {
            float[] row = traces.row(sensor);
            field[sensor] = peak.sign()
                    * (Traces.at(row, peak.sample() + offset)
                            - 0.5f * (Traces.at(row, peak.sample() + before) + Traces.at(row, peak.sample() + after)));
        }
        return field;
    }

    /** The strongest neighbour's share of the peak, both taken from the far electrodes' level; NaN with no neighbour. */
    double neighbourShare(Peak peak, float[] field) {
        double far = ringMean(peak, field, RING_EDGES[1], RING_EDGES[2]);
        double level = Double.isNaN(far) ? 0 : Math.min(0, far);
        double strongest = Double.NEGATIVE_INFINITY;
        for (int neighbour : layout.neighbours(peak.sensor())) {
            strongest = Math.max(strongest, field[neighbour]);
        }
        return Double.isInfinite(strongest)
                ? Double.NaN
                : (strongest - level) / Math.max(1e-3, field[peak.sensor()] - level);
    }

    void addSpread(Features inputs, Peak peak, float[] field, float amplitude) {
        inputs.addRatio(neighbourShare(peak, field));
        for (int ring = 0; ring < RING_EDGES.length; ring++) {
            inputs.addRatio(ringMean(peak, field, ring == 0 ? 0 : RING_EDGES[ring - 1], RING_EDGES[ring]) / amplitude);
        }
        float least = 0;
        float most = 0;
        double roughness = 0;
        int clear = 0;
        for (int sensor = 0; sensor < field.length; sensor++) {
            least = Math.min(least, field[sensor]);
            most = Math.max(most, field[sensor]);
            double local = sensor == peak.sensor() ? 0 : field[sensor] - neighbourMean(sensor, field);
            roughness += local * local;
            clear += Math.abs(field[sensor])
                            > CLEAR_DEVIATIONS
                                    * traces.background(sensor, Traces.SHARP).usual(peak.sample())
                    ? 1
                    : 0;
        }
        inputs.addRatio(least / amplitude);
        inputs.addRatio(most / amplitude);
        inputs.addLog(Math.sqrt(roughness / field.length) / amplitude);
        inputs.addLog(Math.sqrt(Stats.dot(field, field) / field.length) / amplitude);
        inputs.add((double) clear / field.length);
        inputs.add(Math.min(4, layout.neighbours(peak.sensor()).length));
        inputs.addLog(field.length);
        inputs.add(layout.groupShare(peak.sensor()));
    }

    /** The place tells of blinks (frontal pole), muscle (edge) and alpha (back). Left and right count alike. */
    void addPlace(Features inputs, Peak peak) {
        Electrode electrode = traces.sensor(peak.sensor()).electrode();
        inputs.add(electrode == null ? Double.NaN : Math.max(0, electrode.y() - 0.6));
        inputs.add(electrode == null ? Double.NaN : electrode.y());
        inputs.add(electrode == null ? Double.NaN : electrode.z());
    }

    /** One source makes both limbs and the slow wave, so their fields agree; chance coincidences' do not. */
    void addCoherence(Features inputs, Peak peak, Wave wave, float[] field, int slowOffset) {
        int start = -wave.riseSamples();
        int end = wave.fallSamples();
        float[] white = whitener.whitened(field);
        inputs.addLog(Math.sqrt(Stats.dot(white, white) / field.length));
        inputs.addLog(Math.sqrt(Stats.dot(white, white))
                * traces.background(peak.sensor(), Traces.SHARP).usual(peak.sample())
                / wave.amplitude());
        double bestFit = 0;
        for (float[][] bell : bells) {
            double fit = Features.cosine(white, bell[peak.beam()]);
            inputs.add(fit);
            for (int neighbour : layout.neighbours(peak.beam())) {
                bestFit = Math.max(bestFit, Features.cosine(white, bell[neighbour]));
            }
            bestFit = Math.max(bestFit, fit);
        }
        inputs.addLog(1 - bestFit * bestFit);
        inputs.addLog(bestFit * Math.sqrt(Stats.dot(white, white)));
        inputs.add(peak.beam() == peak.sensor() ? 0 : 1);
        float[] rising = field(peak, 0, start, start);
        float[] falling = field(peak, 0, end, end);
        inputs.add(Features.cosine(rising, falling));
        inputs.add(Features.cosine(whitener.whitened(rising), whitener.whitened(falling)));
        float[] slow = field(peak, slowOffset, end, slowOffset + Traces.lag(Traces.SLOW));
        inputs.add(Features.cosine(white, whitener.whitened(slow)));
        float common = peak.sign() * Traces.prominence(traces.common(), peak.sample(), Math.max(2, (end - start) / 2));
        inputs.addRatio(common / wave.amplitude());
        inputs.addRatio(common / (traces.commonBackground().usual(peak.sample()) + 0.05 * wave.amplitude()) / 3);
    }

    private double neighbourMean(int sensor, float[] field) {
        double sum = 0;
        for (int neighbour : layout.neighbours(sensor)) {
            sum += field[neighbour];
        }
        return layout.neighbours(sensor).length == 0 ? field[sensor] : sum / layout.neighbours(sensor).length;
    }

    private double ringMean(Peak peak, float[] field, double fromRadians, double toRadians) {
        double sum = 0;
        int count = 0;
        for (int sensor = 0; sensor < field.length; sensor++) {
            if (layout.radians(peak.sensor(), sensor) > fromRadians
                    && layout.radians(peak.sensor(), sensor) <= toRadians) {
                sum += field[sensor];
                count++;
            }
        }
        return count == 0 ? Double.NaN : sum / count;
    }
}
