package org.nasion.analysis.spike;

/** Measures an event in its context of space and time, the stage that Park and Chang 1993 call for. One thread at a time. */
final class ContextStage {
    private static final int SLOW_WAVE_END = 52;
    private static final int SLOW_WAVE_HALF_WIDTH = 18;

    /**
     * An event with what was measured of it.
     *
     * @param field microvolts by sensor, turned so that the peak is positive
     * @param criteria one value for each {@link Criterion}
     */
    record Measured(Peak peak, Wave wave, float[] field, float[] criteria, float[] inputs) {}

    private final Traces traces;

    private final FieldInputs fields;

    ContextStage(Traces traces) {
        this.traces = traces;

        fields = new FieldInputs(traces);
    }

    Measured measure(Peak peak) {
        Wave wave = new Wave(traces.row(peak.sensor()), peak.sample(), peak.sign());
        Wave beam = new Wave(traces.beams().row(peak.beam()), peak.sample(), peak.sign());
        float[] field = fields.field(peak, 0, -beam.riseSamples(), beam.fallSamples());
        int slowOffset = beam.mostProminent(beam.fallSamples() + 6, SLOW_WAVE_END, SLOW_WAVE_HALF_WIDTH, 1);
        float[] criteria = criteria(peak, wave, field, slowOffset);
        Inputs inputs = new Inputs();
        ShapeInputs.addOutline(inputs, beam);
        ShapeInputs.addOutline(inputs, wave);
        ShapeInputs.addSize(
                inputs,
                beam,
                scale -> traces.beams().background(peak.beam(), scale).usual(peak.sample()));
        ShapeInputs.addSize(
                inputs, wave, scale -> traces.background(peak.sensor(), scale).usual(peak.sample()));
        ShapeInputs.addRhythm(inputs, beam);
        ShapeInputs.addRhythm(inputs, wave);
        for (int criterion = 0; criterion < criteria.length - 1; criterion++) {
            inputs.addLog(Math.max(0.1, criteria[criterion]));
        }
        fields.addSpread(inputs, peak, field, wave.amplitude());
        fields.addPlace(inputs, peak);
        fields.addCoherence(inputs, peak, beam, field, slowOffset);
        ArtifactInputs.add(inputs, traces, peak, wave);
        return new Measured(peak, wave, field, criteria, inputs.toArray());
    }

    private float[] criteria(Peak peak, Wave wave, float[] field, int slowOffset) {
        int start = -wave.riseSamples();
        int end = wave.fallSamples();
        float slowWave = wave.mean(slowOffset - 4, slowOffset + 5)
                - 0.5f * (wave.mean(end - 1, end + 3) + wave.mean(slowOffset + 14, slowOffset + 30));
        return new float[] {
            Math.max(deviations(peak, wave, Traces.SPIKE), deviations(peak, wave, Traces.SHARP)),
            (end - start) / periodSamples(wave, start - Traces.RATE_HZ, start),
            Math.max(wave.slopeRatio(), 1 / wave.slopeRatio()),
            Math.max(0, slowWave)
                    / traces.background(peak.sensor(), Traces.SLOW).usual(peak.sample()),
            wave.deviation(end, end + Traces.RATE_HZ / 2) / wave.deviation(start - Traces.RATE_HZ, start),
            (float) fields.neighbourShare(peak, field)
        };
    }

    private float deviations(Peak peak, Wave wave, int scale) {
        return wave.prominence(0, Traces.lag(scale))
                / traces.background(peak.sensor(), scale).usual(peak.sample());
    }

    /** The period of a sine wave with the same spread and the same mean slope. */
    private static float periodSamples(Wave wave, int from, int to) {
        float travel = 1e-3f;
        for (int offset = from; offset < to; offset++) {
            travel += Math.abs(wave.at(offset + 1) - wave.at(offset));
        }
        return (float) (4 * Math.sqrt(2) * wave.deviation(from, to) * (to - from) / travel);
    }
}
