package org.nasion.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.ProblemException;
import org.nasion.format.text.TextTable;
import org.nasion.recording.Recording;

/** Files that contradict themselves are never read in silence, and hostile ones cost little. */
class DoubtfulFilesTest {
    @TempDir
    Path folder;

    @Test
    void stampsThatCreepAwayFromTheRecordDurationAreNoted() {
        for (int records : List.of(301, 1001)) {
            assertThat(notices(stamped(records, 1.001)))
                    .contains("drift", "up to " + (records == 301 ? "0.3" : "1") + " s");
            assertThat(notices(stamped(records, 0.9995))).contains("drift");
            assertThat(notices(stamped(records, 1))).doesNotContain("drift");
        }
    }

    @Test
    void limitsOfUnsignedSamplesAreNoted() {
        assertThat(notices(EdfBuilder.edf(2).signal("F7", "uV", "-1000 1000 0 65535", 8, sample -> sample)))
                .contains("F7", "signed 16-bit");
        assertThat(notices(EdfBuilder.edf(2).signal("F7", "uV", "-1000 1000 -32768 32768", 8, sample -> sample)))
                .doesNotContain("signed");
    }

    @Test
    void recordsLongerThanTheHeaderSaysAreNoted() {
        assertThat(notices(EdfBuilder.edf(10)
                        .signal("F7", 256, sample -> sample % 99)
                        .field(256 + 216, 8, "250")))
                .contains("scrambled");
    }

    @Test
    void millionsOfMissingStampsAreNotAllVisited() throws IOException {
        Path file = stamped(1, 1).marked("EDF+D").field(236, 8, "-1").write(folder.resolve("a.edf"));
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
            bytes.setLength(16 << 20);
        }
        assertThat(notices(file)).contains("at least 100000 records");
    }

    @Test
    void aHeaderOfEndlessSectionsIsRefused() throws IOException {
        Path file = Files.writeString(
                folder.resolve("a.lay"),
                "[FileInfo]\n"
                        + IntStream.range(0, 2000)
                                .mapToObj(number -> "[" + number + "]\n")
                                .collect(Collectors.joining()));
        assertThatThrownBy(() -> Recordings.open(file)).hasMessageContainingAll("a.lay", "sections");
    }

    @Test
    void aTableOfEndlessRowsIsRefused() throws IOException {
        Path file = Files.writeString(folder.resolve("a.tsv"), "onset\n" + "1\n".repeat(500_001));
        assertThatThrownBy(() -> TextTable.read(file, List.of("onset"))).hasMessageContainingAll("a.tsv", "lines");
    }

    private static EdfBuilder stamped(int records, double stepSeconds) {
        return EdfBuilder.edf(records)
                .marked("EDF+C")
                .signal("F7", 8, sample -> sample % 50)
                .annotations(10, record -> String.format(Locale.ROOT, "+%.4f\u0014\u0014\0", record * stepSeconds));
    }

    private String notices(EdfBuilder builder) {
        return notices(builder.write(folder.resolve("a.edf")));
    }

    private static String notices(Path file) {
        try (Recording recording = Recordings.open(file)) {
            return String.join("\n", recording.info().notices());
        }
    }

    @Test
    void aCutLineDoesNotMakeTwoColumnsOneWithDecimalCommas() throws IOException {
        Path cut = Files.writeString(folder.resolve("a.csv"), "Fp1,T3\n1,2\n3,4\n5,6\n7");
        try (Recording recording = Recordings.open(cut, OpenOptions.NONE.withRateHz(100.0))) {
            assertThat(TestFiles.all(recording, 1)).containsExactly(2, 4, 6);
        }
        for (String text : List.of("Fp1,T3\n1,2\n3\n5,6\n7,8\n", "1,2\n3,4\n5,6\n7")) {
            Path file = Files.writeString(folder.resolve("b.csv"), text);
            assertThatThrownBy(() -> Recordings.open(file, OpenOptions.NONE.withRateHz(100.0)))
                    .isInstanceOf(ProblemException.class)
                    .hasMessageContaining("line");
        }
    }

    @Test
    void aSpreadsheetsErrorCellKeepsItsRowAndSoTheLaterTimes() throws IOException {
        Path file = Files.writeString(folder.resolve("a.csv"), "Fp1,T3\n1.5,2\n#DIV/0!,4\n5.5,6\n7.5,8\n");
        try (Recording recording = Recordings.open(file, OpenOptions.NONE.withRateHz(100.0))) {
            assertThat(TestFiles.all(recording, 1)).containsExactly(2, 4, 6, 8);
            assertThat(recording.info().notices()).anyMatch(notice -> notice.contains("1 sample"));
        }
    }
}
