package org.nasion.recording;

import java.util.Arrays;
import java.util.List;
import org.nasion.base.Digests;

/** A short recording held in arrays, for training sets and tests. */
public final class MemoryRecording implements Recording {
    private final RecordingInfo info;
    private final float[][] samples;

    public MemoryRecording(RecordingInfo info, float[][] samples) {
        this.info = info;
        this.samples = samples;
    }

    /** Referential channels in microvolts. A label that names no electrode is unplaced EEG, or ECG if it says so. */
    public static MemoryRecording of(List<String> labels, double rateHz, float[][] microvolts) {
        int length = microvolts[0].length;
        List<Channel> channels = labels.stream()
                .map(label -> new Channel(
                        label,
                        "uV",
                        rateHz,
                        length,
                        Electrode.named(label)
                                .map(Lead::referential)
                                .orElse(Lead.unplaced(label.equals("ECG") ? ChannelType.ECG : ChannelType.EEG)),
                        1,
                        true,
                        null))
                .toList();
        List<Segment> segments = List.of(new Segment(0, 0, length / rateHz));
        return new MemoryRecording(
                new RecordingInfo(
                        List.of(), "Memory", null, Patient.UNKNOWN, channels, segments, List.of(), List.of(), true),
                microvolts);
    }

    @Override
    public RecordingInfo info() {
        return info;
    }

    @Override
    public String fingerprint() {
        return Digests.hex(info.segments() + ":" + Arrays.deepHashCode(samples), 32);
    }

    @Override
    public float[][] read(List<SampleRange> ranges) {
        return ranges.stream()
                .map(range -> {
                    float[] window = new float[range.count()];
                    System.arraycopy(
                            samples[range.channel()], Math.toIntExact(range.first()), window, 0, window.length);
                    return window;
                })
                .toArray(float[][]::new);
    }

    @Override
    public void close() {}
}
