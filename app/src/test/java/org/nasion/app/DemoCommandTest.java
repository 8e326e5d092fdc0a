package org.nasion.app;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.nasion.base.Progress;
import org.nasion.format.edf.EdfWriter;
import org.nasion.mark.Finding;
import org.nasion.recording.MemoryRecording;
import org.nasion.recording.Recording;
import org.nasion.recording.RecordingInfo;
import org.nasion.recording.SampleRange;
import org.nasion.simulation.Demo;
import org.nasion.simulation.Simulation;
import org.nasion.training.LabelledRecording;
import org.nasion.training.Manifests;

class DemoCommandTest {
    @Test
    void theWrittenDemoReadsBackAsSimulatedWithItsTruth(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("a.b.edf");
        assertThat(Cli.run("demo", "--out", file, "--minutes", 1, "--seed", 4).status())
                .isZero();
        Path manifest =
                Files.writeString(folder.resolve("m.tsv"), "path\tsubject\tevents\na.b.edf\tx\ta.b_events.tsv\n");
        LabelledRecording written = Manifests.read(manifest).get(0);
        Simulation expected = Demo.of(1, 4);
        List<SampleRange> range = List.of(new SampleRange(2, 1000, 1000));
        try (Recording recording = written.open()) {
            assertThat(recording.info().simulated()).isTrue();
            assertThat(recording.info().recordedSeconds()).isEqualTo(60);
            assertThat(recording.read(range)[0])
                    .containsExactly(expected.recording().read(range)[0], within(0.06f));
        }
        assertThat(written.events())
                .extracting(Finding::kind)
                .isEqualTo(expected.truth().stream().map(Finding::kind).toList());
    }

    @Test
    void theSameSeedWritesTheSameBytesOverAnEarlierDemo(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("demo.edf");
        Cli.run("demo", "--out", file, "--minutes", 0.2);
        byte[] first = Files.readAllBytes(file);
        Cli.run("demo", "--out", file, "--minutes", 0.2, "--seed", 2);
        assertThat(Files.readAllBytes(file)).isNotEqualTo(first);
        Cli.run("demo", "--out", file, "--minutes", 0.2);
        assertThat(file).hasBinaryContent(first);
    }

    @Test
    void recordingsAndOtherPeoplesTablesAreNeverReplaced(@TempDir Path folder) throws IOException {
        Path real = folder.resolve("real.edf");
        float[][] samples = new float[1][1280];
        RecordingInfo plain = MemoryRecording.of(List.of("Cz"), 128, samples).info();
        RecordingInfo recorded = new RecordingInfo(
                List.of(),
                "Test",
                null,
                plain.patient(),
                plain.channels(),
                plain.segments(),
                List.of(),
                List.of(),
                false);
        EdfWriter.write(new MemoryRecording(recorded, samples), real, Progress.NONE);
        byte[] bytes = Files.readAllBytes(real);
        Path labels = Files.writeString(folder.resolve("other_events.tsv"), "onset\tduration\n1\t2\n");

        assertThat(Cli.run("demo", "--out", real).err()).contains("real.edf", "not a simulation");
        assertThat(Cli.run("demo", "--out", real, "--background", real).err()).contains("this is the background");
        assertThat(Cli.run("demo", "--out", folder.resolve("other.edf")).status())
                .isEqualTo(1);
        assertThat(real).hasBinaryContent(bytes);
        assertThat(labels).hasContent("onset\tduration\n1\t2\n");
        assertThat(Cli.run("demo", "--out", folder.resolve("mixed.edf"), "--background", real)
                        .status())
                .isZero();
    }

    @ParameterizedTest
    @ValueSource(strings = {"0", "-1", "NaN", "1e9", "ten"})
    void aSenselessLengthIsWrongUsage(String minutes, @TempDir Path folder) {
        assertThat(Cli.run("demo", "--out", folder.resolve("x.edf"), "--minutes", minutes)
                        .status())
                .isEqualTo(2);
        assertThat(folder).isEmptyDirectory();
    }
}
