package org.nasion.training;

import java.util.List;
import java.util.Set;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;

/** A recording with the electrodes that a reader has set aside, so that training and scoring see what the analyses see. */
record WithBadElectrodes(Recording recording, Set<String> badElectrodes) implements Recording {
    @Override
    public RecordingInfo info() {
        return recording.info();
    }

    @Override
    public String fingerprint() {
        return recording.fingerprint();
    }

    @Override
    public float[][] read(List<SampleRange> ranges) {
        return recording.read(ranges);
    }

    @Override
    public int[][] readDigital(List<SampleRange> ranges) {
        return recording.readDigital(ranges);
    }

    @Override
    public void close() {
        recording.close();
    }
}
