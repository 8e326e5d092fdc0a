package org.nasion.format.edf;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.format.Recordings;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;

class EdfWriterTest {
    @TempDir
    Path folder;

    @Test
    void aSimulatedRecordingReadsBackAsSimulated() {
        float[][] values = {new float[512], new float[512]};
        values[1][300] = 123.4f;
        Path file = folder.resolve("a.edf");
        EdfWriter.write(MemoryRecording.of(List.of("Fp1", "ECG"), 256, values), file, Progress.NONE);
        try (Recording back = Recordings.open(file)) {
            assertThat(back.info().simulated()).isTrue();
            assertThat(back.info().notices()).isEmpty();
            assertThat(back.read(List.of(new SampleRange(1, 299, 2)))[0])
                    .containsExactly(new float[] {0, 123.4f}, within(0.05f));
        }
    }
}
