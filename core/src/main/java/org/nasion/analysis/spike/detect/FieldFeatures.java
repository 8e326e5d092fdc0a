package org.nasion.analysis.spike.detect;

import org.nasion.analysis.spike.trace.Layout;
import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.Products;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.analysis.spike.trace.Wave;
import org.nasion.analysis.spike.trace.Whitener;
import org.nasion.learning.stats.Stats;
import org.nasion.recording.Electrode;

/** What the scorer learns from space: whether the field falls off as a brain source's does, and whether it lasts. */
final class FieldFeatures {
    /** Where fields to compare with are down to a half: one electrode alone, then narrow, middling and wide. */
    private static final double[] BELL_RADIANS = {0.1, 0.42, 0.7, 1.2};

    private static final float CLEAR_DEVIATIONS = 2.5f;

    private final Traces traces;
    private final Whitener whitener;
    private final Layout layout;
    /** By beam and width, whitened and of length 1. */
    private final float[][][] bells;

    FieldFeatures(Traces traces) {
        this.traces = traces;
        whitener = traces.beams().whitener();
        layout = traces.layout();
        bells = new float[traces.sensors()][BELL_RADIANS.length][];
        for (int width = 0; width < BELL_RADIANS.length; width++) {
            float[][] seen = layout.bells(BELL_RADIANS[width]);
            for (int beam = 0; beam < bells.length; beam++) {
                bells[beam][width] = Appearance.unit(whitener.whitened(seen[beam]), 1);
            }
        }
    }

    /** Each sensor's height at an offset from the apex over its mean at two others, with the peak's sign. */
    float[] field(Peak peak, int offset, int before, int after) {
        float[][] rows = traces.rows();
        int middle = within(peak.sample() + offset);
        int first = within(peak.sample() + before);
        int last = within(peak.sample() + after);
        float sign = peak.sign();
        float[] field = new float[rows.length];
        for (int sensor = 0; sensor < field.length; sensor++) {
            float[] row = rows[sensor];
            field[sensor] = sign * (row[middle] - 0.5f * (row[first] + row[last]));
        }
        return field;
    }

    private int within(int sample) {
        return Math.max(0, Math.min(traces.length() - 1, sample));
    }

    /** The strongest neighbour's share of the peak, both taken from the far electrodes' level; NaN with no neighbour. */
    double neighbourShare(Peak peak, float[] field) {
        double far = mean(field, layout.ring(peak.sensor(), Layout.RINGS - 1));
        double level = Double.isNaN(far) ? 0 : Math.min(0, far);
        double strongest = Double.NEGATIVE_INFINITY;
        for (int neighbour : layout.neighbours(peak.sensor())) {
            strongest = Math.max(strongest, field[neighbour]);
        }
        return Double.isInfinite(strongest)
                ? Double.NaN
                : (strongest - level) / Math.max(1e-3, field[peak.sensor()] - level);
    }

    void addSpread(Features inputs, Peak peak, float[] field, float neighbourShare, float amplitude) {
        inputs.addRatio(neighbourShare);
        for (int ring = 0; ring < Layout.RINGS; ring++) {
            inputs.addRatio(mean(field, layout.ring(peak.sensor(), ring)) / amplitude);
        }
        float[] usual = traces.backgrounds().usual(Traces.SHARP, peak.sample());
        float least = 0;
        float most = 0;
        float roughness = 0;
        int clear = 0;
        for (int sensor = 0; sensor < field.length; sensor++) {
            least = Math.min(least, field[sensor]);
            most = Math.max(most, field[sensor]);
            int[] neighbours = layout.neighbours(sensor);
            float local =
                    sensor == peak.sensor() || neighbours.length == 0 ? 0 : field[sensor] - mean(field, neighbours);
            roughness += local * local;
            clear += Math.abs(field[sensor]) > CLEAR_DEVIATIONS * usual[sensor] ? 1 : 0;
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
    void addCoherence(Features inputs, Peak peak, Wave wave, float[] white, int slowOffset) {
        int start = -wave.riseSamples();
        int end = wave.fallSamples();
        double size = Math.sqrt(1e-12 + Stats.dot(white, white));
        inputs.addLog(size / Math.sqrt(white.length));
        inputs.addLog(size * traces.backgrounds().usual(Traces.SHARP, peak.sample())[peak.sensor()] / wave.amplitude());
        float[] products = new float[BELL_RADIANS.length];
        float best = 0;
        for (int neighbour : layout.neighbours(peak.beam())) {
            best = Math.max(best, fit(white, neighbour, products));
        }
        best = Math.max(best, fit(white, peak.beam(), products));
        for (float product : products) {
            inputs.add(product / size);
        }
        inputs.addLog(1 - (best / size) * (best / size));
        inputs.addLog(best);
        inputs.add(peak.beam() == peak.sensor() ? 0 : 1);
        float[] rising = field(peak, 0, start, start);
        float[] falling = field(peak, 0, end, end);
        inputs.add(Features.cosine(rising, falling));
        float[] whiteRising = whitener.whitened(rising);
        // The whole field is the mean of the two limbs'.
        float[] whiteFalling = new float[white.length];
        for (int i = 0; i < white.length; i++) {
            whiteFalling[i] = 2 * white[i] - whiteRising[i];
        }
        inputs.add(Features.cosine(whiteRising, whiteFalling));
        float[] slow = field(peak, slowOffset, end, slowOffset + Traces.lag(Traces.SLOW));
        inputs.add(Features.cosine(white, whitener.whitened(slow)));
        float common = peak.sign() * Traces.prominence(traces.common(), peak.sample(), Math.max(2, (end - start) / 2));
        inputs.addRatio(common / wave.amplitude());
        inputs.addRatio(common / (traces.commonBackground().usual(peak.sample()) + 0.05 * wave.amplitude()) / 3);
    }

    /** Stores the products of a whitened field with the bells at a beam, and returns the greatest. */
    private float fit(float[] white, int beam, float[] products) {
        Products.of(bells[beam], products.length, white, products);
        float most = products[0];
        for (float product : products) {
            most = Math.max(most, product);
        }
        return most;
    }

    /** NaN of no sensors. */
    private static float mean(float[] field, int[] sensors) {
        float sum = 0;
        for (int sensor : sensors) {
            sum += field[sensor];
        }
        return sum / sensors.length;
    }
}
