package org.nasion.analysis.spike;

import java.nio.FloatBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.nasion.base.Internal;
import org.nasion.mark.Evidence;
import org.nasion.recording.Electrode;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.signal.Block;

/** What the spike analysis measured of one mark, read from its {@link Evidence}. Voltages are against the average reference. */
public final class SpikeEvidence {
    public static final int WAVEFORM_RATE_HZ = Block.SLOW_HZ;
    public static final int WAVEFORM_SAMPLES = 72;
    /** The index of the apex in {@link #waveform()}. */
    public static final int WAVEFORM_APEX = 20;

    @Internal
    public static final int FEATURES = 152;

    private static final String PEAK = "spike.peak";
    private static final String WAVEFORM = "spike.waveform";
    private static final String FIELD = "spike.field";
    private static final String CRITERIA = "spike.criteria";
    private static final String INPUTS = "spike.inputs1";
    private static final String MORE_INPUTS = "spike.inputs2";
    private static final String RECURRENCE = "spike.recurrence";
    private static final String SEGMENTS = "spike.segments";

    /** One fitted line segment. */
    public record Segment(Span span, double startMicrovolts, double endMicrovolts) {}

    private final Evidence evidence;
    /** Whole seconds, further microseconds (a float cannot hold both), signed amplitude, and the electrode's 10-20 index. */
    private final float[] peak;

    private SpikeEvidence(Evidence evidence) {
        this.evidence = evidence;
        peak = evidence.get(PEAK);
    }

    /** Empty when the evidence is not a spike's, or not in this version's form. */
    public static Optional<SpikeEvidence> of(Evidence evidence) {
        return Optional.of(new SpikeEvidence(evidence)).filter(SpikeEvidence::isWhole);
    }

    /** Evidence may come from another computer's review file. */
    private boolean isWhole() {
        return peak.length == 4
                && peak[3] < Electrode.TEN_TWENTY.size()
                && waveform().length == WAVEFORM_SAMPLES
                && field().length == Electrode.TEN_TWENTY.size()
                && evidence.get(CRITERIA).length == Criterion.values().length
                && evidence.get(INPUTS).length == FEATURES;
    }

    /** {@code place} is the peak electrode's index in {@link Electrode#TEN_TWENTY}, or -1. */
    @Internal
    public static Evidence pack(
            long micros,
            float microvolts,
            int place,
            float[] waveform,
            float[] field,
            float[] criteria,
            List<Segment> segments,
            float[] inputs) {
        long seconds = micros / Times.SECOND;
        return Evidence.NONE
                .with(PEAK, (float) seconds, (float) (micros % Times.SECOND), microvolts, (float) place)
                .with(WAVEFORM, waveform)
                .with(FIELD, field)
                .with(CRITERIA, criteria)
                .with(SEGMENTS, packed(segments, micros))
                .with(INPUTS, Arrays.copyOf(inputs, FEATURES))
                .with(MORE_INPUTS, Arrays.copyOfRange(inputs, FEATURES, inputs.length));
    }

    private static float[] packed(List<Segment> segments, long peakMicros) {
        FloatBuffer values = FloatBuffer.wrap(new float[4 * segments.size()]);
        for (Segment segment : segments) {
            values.put((float) (segment.span().startMicros() - peakMicros))
                    .put((float) (segment.span().endMicros() - peakMicros))
                    .put((float) segment.startMicrovolts())
                    .put((float) segment.endMicrovolts());
        }
        return values.array();
    }

    public long peakMicros() {
        return Math.round((double) peak[0] * Times.SECOND + peak[1]);
    }

    /** The mean height of the two limbs; negative for a surface-negative apex. */
    public double peakMicrovolts() {
        return peak[2];
    }

    /** Empty when the peak channel is no 10-20 electrode; the finding's first channel names it then. */
    public Optional<Electrode> peakElectrode() {
        return peak[3] < 0 ? Optional.empty() : Optional.of(Electrode.TEN_TWENTY.get((int) peak[3]));
    }

    /** The peak channel in microvolts, from 156 ms before the apex to 400 ms after, less its level before the event. */
    public float[] waveform() {
        return evidence.get(WAVEFORM);
    }

    /** The sharp part's microvolts at each of {@link Electrode#TEN_TWENTY}; NaN where the recording lacks one. */
    public float[] field() {
        return evidence.get(FIELD);
    }

    /** NaN when the recording cannot show it. */
    public double value(Criterion criterion) {
        return evidence.get(CRITERIA)[List.of(Criterion.values()).indexOf(criterion)];
    }

    public int criteriaMet() {
        return (int) Arrays.stream(Criterion.values())
                .filter(criterion -> criterion.isMetBy(value(criterion)))
                .count();
    }

    /** The template's segments as fitted to the mark's first channel; none when no template fits a mark that a person made. */
    public List<Segment> segments() {
        float[] values = evidence.get(SEGMENTS);
        return IntStream.range(0, values.length / 4)
                .mapToObj(i -> new Segment(
                        new Span(peakMicros() + (long) values[4 * i], peakMicros() + (long) values[4 * i + 1]),
                        values[4 * i + 2],
                        values[4 * i + 3]))
                .toList();
    }

    /** The same, with what was measured of the mark's likenesses. */
    @Internal
    public static Evidence withRecurrence(Evidence evidence, float[] recurrence) {
        return evidence.with(RECURRENCE, recurrence);
    }

    /** Empty in the evidence of release 0.1.0, and of the published method. */
    @Internal
    public float[] recurrence() {
        return evidence.get(RECURRENCE);
    }

    /** The classifier's first so many features, with NaN for those that release 0.1.0 did not store. */
    @Internal
    public float[] inputs(int count) {
        float[] more = evidence.get(MORE_INPUTS);
        float[] all = Arrays.copyOf(evidence.get(INPUTS), count);
        for (int i = FEATURES; i < count; i++) {
            all[i] = i - FEATURES < more.length ? more[i - FEATURES] : Float.NaN;
        }
        return all;
    }
}
