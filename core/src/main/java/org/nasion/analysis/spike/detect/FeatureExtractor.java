package org.nasion.analysis.spike.detect;

import java.util.List;
import org.nasion.analysis.spike.Criterion;
import org.nasion.analysis.spike.SpikeEvidence;
import org.nasion.analysis.spike.trace.Peak;
import org.nasion.analysis.spike.trace.Traces;
import org.nasion.analysis.spike.trace.Wave;
import org.nasion.mark.Evidence;
import org.nasion.recording.Electrode;

/** Measures an event in its context of space and time, the stage that Park and Chang 1993 call for. One thread at a time. */
public final class FeatureExtractor {
    private static final int SLOW_WAVE_END = 52;
    private static final int SLOW_WAVE_HALF_WIDTH = 18;

    /**
     * An event with what was measured of it.
     *
     * @param field microvolts by sensor, turned so that the peak is positive
     * @param criteria one value for each {@link Criterion}
     */
    public record Measured(
            Peak peak, Wave wave, float[] field, float[] criteria, float[] inputs, Appearance appearance) {}

    private final Traces traces;

    private final FieldFeatures fields;
    private final SourceFeatures sources;

    public FeatureExtractor(Traces traces) {
        this.traces = traces;

        fields = new FieldFeatures(traces);
        sources = new SourceFeatures(traces);
    }

    Traces traces() {
        return traces;
    }

    /** Whether the peak is like the sure discharges. Most are not, as their field alone shows. */
    boolean isLike(Peak peak, SureDischarges sure) {
        Wave beam = new Wave(traces.beams().row(peak.beam()), peak.sample(), peak.sign());
        float[] field = fields.field(peak, 0, -beam.riseSamples(), beam.fallSamples());
        return sure.takeIn(
                Appearance.unit(field, peak.sign()),
                () -> Appearance.of(peak, beam, field, traces.beams().whitener().whitened(field)));
    }

    public Measured measure(Peak peak) {
        Wave wave = new Wave(traces.row(peak.sensor()), peak.sample(), peak.sign());
        Wave beam = new Wave(traces.beams().row(peak.beam()), peak.sample(), peak.sign());
        float[] field = fields.field(peak, 0, -beam.riseSamples(), beam.fallSamples());
        float[] white = traces.beams().whitener().whitened(field);
        int slowOffset = beam.mostProminent(beam.fallSamples() + 6, SLOW_WAVE_END, SLOW_WAVE_HALF_WIDTH, 1);
        float[] criteria = criteria(peak, wave, field, slowOffset);
        Features inputs = new Features(Features.COUNT);
        ShapeFeatures.addOutline(inputs, beam);
        ShapeFeatures.addOutline(inputs, wave);
        ShapeFeatures.addSize(inputs, beam, traces.beams().backgrounds(), peak.beam(), peak.sample());
        ShapeFeatures.addSize(inputs, wave, traces.backgrounds(), peak.sensor(), peak.sample());
        ShapeFeatures.addRhythm(inputs, beam);
        ShapeFeatures.addRhythm(inputs, wave);
        for (int criterion = 0; criterion < criteria.length - 1; criterion++) {
            inputs.addLog(Math.max(0.1, criteria[criterion]));
        }
        fields.addSpread(inputs, peak, field, criteria[criteria.length - 1], wave.amplitude());
        fields.addPlace(inputs, peak);
        fields.addCoherence(inputs, peak, beam, white, slowOffset);
        ArtifactFeatures artifacts = new ArtifactFeatures(traces, peak, wave);
        artifacts.add(inputs);
        sources.add(inputs, peak, wave, field);
        artifacts.addOwnFastActivity(inputs);
        return new Measured(peak, wave, field, criteria, inputs.toArray(), Appearance.of(peak, beam, field, white));
    }

    public Evidence evidence(Peak peak, List<SpikeEvidence.Segment> segments) {
        return evidence(traces, measure(peak), segments);
    }

    static Evidence evidence(Traces traces, Measured event, List<SpikeEvidence.Segment> segments) {
        Peak peak = event.peak();
        long micros = traces.microsOf(peak.sample());
        float[] waveform = new float[SpikeEvidence.WAVEFORM_SAMPLES];
        float baseline = event.wave()
                .mean(-2 * SpikeEvidence.WAVEFORM_APEX, -event.wave().riseSamples());
        for (int i = 0; i < waveform.length; i++) {
            waveform[i] = peak.sign() * (event.wave().at(i - SpikeEvidence.WAVEFORM_APEX) - baseline);
        }
        Electrode electrode = traces.sensor(peak.sensor()).electrode();
        int place = electrode == null ? -1 : Electrode.TEN_TWENTY.indexOf(electrode);
        float[] field = tenTwentyField(traces, event);
        return SpikeEvidence.pack(
                micros,
                peak.sign() * event.wave().amplitude(),
                place,
                waveform,
                field,
                event.criteria(),
                segments,
                event.inputs());
    }

    /** With its true sign, and NaN where the recording lacks an electrode. */
    static float[] tenTwentyField(Traces traces, Measured event) {
        float[] field = new float[Electrode.TEN_TWENTY.size()];
        for (int i = 0; i < field.length; i++) {
            int sensor = traces.layout().ofTenTwenty(i);
            field[i] = sensor < 0 ? Float.NaN : event.peak().sign() * event.field()[sensor];
        }
        return field;
    }

    private float[] criteria(Peak peak, Wave wave, float[] field, int slowOffset) {
        int start = -wave.riseSamples();
        int end = wave.fallSamples();
        float slowWave = wave.mean(slowOffset - 4, slowOffset + 5)
                - 0.5f * (wave.mean(end - 1, end + 3) + wave.mean(slowOffset + 14, slowOffset + 30));
        float slopeRatio = wave.slopeRatio();
        float before = wave.deviation(start - Traces.RATE_HZ, start);
        return new float[] {
            Math.max(deviations(peak, wave, Traces.SPIKE), deviations(peak, wave, Traces.SHARP)),
            (end - start) / periodSamples(before, wave.travel(start - Traces.RATE_HZ, start)),
            Math.max(slopeRatio, 1 / slopeRatio),
            Math.max(0, slowWave)
                    / traces.background(peak.sensor(), Traces.SLOW).usual(peak.sample()),
            wave.deviation(end, end + Traces.RATE_HZ / 2) / before,
            (float) fields.neighbourShare(peak, field)
        };
    }

    private float deviations(Peak peak, Wave wave, int scale) {
        return wave.prominence(0, Traces.lag(scale))
                / traces.background(peak.sensor(), scale).usual(peak.sample());
    }

    /** The period of a sine wave with the same spread and the same travel in a second. */
    private static float periodSamples(float deviation, float travel) {
        return (float) (4 * Math.sqrt(2) * deviation * Traces.RATE_HZ / (1e-3f + travel));
    }
}
