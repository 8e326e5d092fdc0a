package org.nasion.format.edf;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.format.ChannelMapping;
import org.nasion.format.EdfBuilder;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.format.TestFiles;
import org.nasion.recording.Recording;

class ExportKeepsMeaningTest {
    private final Path folder;
    private List<String> losses = List.of();

    ExportKeepsMeaningTest(@TempDir Path folder) {
        this.folder = folder;
    }

    private Recording exported(Path source, Map<String, String> mapping) {
        try (Recording recording = Recordings.open(source, OpenOptions.NONE.withMapping(mapping))) {
            losses = EdfWriter.write(recording, folder.resolve("out.edf"), Progress.NONE);
        }
        return Recordings.open(folder.resolve("out.edf"));
    }

    private static List<String> leads(Recording recording) {
        return recording.info().channels().stream()
                .map(channel -> ChannelMapping.describe(channel.lead()))
                .toList();
    }

    private Path edf(String... labels) {
        EdfBuilder edf = EdfBuilder.edf(1);
        Arrays.stream(labels).forEach(label -> edf.signal(label, 10, sample -> sample));
        return edf.write(folder.resolve("a.edf"));
    }

    @Test
    void aCorrectedSwapAndAnyOtherMappingAreInTheLabels() {
        Recording copy = exported(
                edf("F7", "F8", "Cz", "X1", "Pz", "O1"),
                Map.of("F7", "F8", "F8", "F7", "X1", "ECG", "Pz", "other", "O1", "EEG"));

        assertThat(leads(copy)).containsExactly("F8", "F7", "Cz", "ECG", "OTHER", "EEG");
        assertThat(copy.info().channels().get(2).label()).isEqualTo("Cz");
        assertThat(losses).anyMatch(loss -> loss.contains("how the channels were wired"));
    }

    @Test
    void anElectrodePlacedAmongNumberedInputsStaysPlaced() {
        assertThat(leads(exported(edf("C1", "C2", "C3", "C4", "C5", "C6", "C7", "C8"), Map.of("C8", "C4"))))
                .containsExactly("EEG", "EEG", "EEG", "EEG", "EEG", "EEG", "EEG", "C4");
    }

    @Test
    void aReferenceNamedApartAndADateBefore1985AreWrittenSoThatOthersReadThem() throws IOException {
        Path header = TestFiles.brainVision(folder, "INT_16", false, "");
        TestFiles.write(header, Files.readString(header).replace("Fp1,,", "Fp1,F7,"));
        TestFiles.write(
                folder.resolve("a.vmrk"),
                Files.readString(folder.resolve("a.vmrk")).replace("20120212", "19310212"));
        Recording copy = exported(header, Map.of());

        assertThat(leads(copy)).containsExactly("Fp1-F7", "T7");
        assertThat(copy.info().start()).isEqualTo("1985-01-01T09:01:17");
        assertThat(losses).anyMatch(loss -> loss.contains("1931-02-12"));
    }

    @Test
    void triggerCodesSurviveSixteenBits() {
        IntUnaryOperator code = sample -> sample / 10 % 2 * (sample / 10 == 3 ? 65_535 : sample / 10);
        Path source = EdfBuilder.bdf(2)
                .signal(
                        "Status",
                        "Boolean",
                        "-8388608 8388607 -8388608 8388607",
                        100,
                        sample -> (sample < 50 ? 0x1D0000 : 0x9C0000) | code.applyAsInt(sample))
                .write(folder.resolve("a.bdf"));
        float[] codes = TestFiles.all(exported(source, Map.of()), 0);

        assertThat(IntStream.range(0, 200)).allMatch(sample -> codes[sample] == (float) code.applyAsInt(sample));
        assertThat(losses).anyMatch(loss -> loss.contains("low 16 bits"));
    }
}
