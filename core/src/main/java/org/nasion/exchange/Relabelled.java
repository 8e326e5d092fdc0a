package org.nasion.exchange;

import java.util.List;
import org.nasion.recording.Channel;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;

/** A recording whose channels are described anew for an export. Closing it leaves the original open. */
record Relabelled(Recording original, RecordingInfo info) implements Recording {
    static Relabelled of(Recording original, List<Channel> channels) {
        RecordingInfo info = original.info();
        return new Relabelled(
                original,
                new RecordingInfo(
                        info.files(),
                        info.format(),
                        info.start(),
                        info.patient(),
                        channels,
                        info.segments(),
                        info.annotations(),
                        info.notices(),
                        info.simulated()));
    }

    @Override
    public String fingerprint() {
        return original.fingerprint();
    }

    @Override
    public float[][] read(List<SampleRange> ranges) {
        return original.read(ranges);
    }

    @Override
    public int[][] readDigital(List<SampleRange> ranges) {
        return original.readDigital(ranges);
    }

    @Override
    public void close() {}
}
