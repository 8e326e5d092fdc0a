package org.nasion.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.FileTime;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.SplittableRandom;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Outcome;
import org.nasion.base.Progress;
import org.nasion.format.EdfBuilder;
import org.nasion.format.Recordings;
import org.nasion.format.source.DataFile;
import org.nasion.format.source.OnePass;
import org.nasion.recording.Annotation;
import org.nasion.recording.Recording;
import org.nasion.review.Workspace;
import org.nasion.review.signal.SampleSignature;

/** The system's own count of the bytes that this process reads, from opening a file to the end of its analysis. */
class ReadOnceTest {
    private static final Path COUNTS = Path.of("/proc/self/io");

    @TempDir
    Path folder;

    /** A file of over 64 MB is first probed for its fingerprint, which takes 17 MB, and for its signature. */
    @ParameterizedTest
    @CsvSource({"500, 256, 1", "500, 200, 1", "500, 500, 1", "4300, 256, 28"})
    void theFileIsReadOnceAndItsSumsAreThoseOfReadingItApart(int seconds, int ecgHz, int extraMegabytes)
            throws IOException {
        assumeTrue(Files.isReadable(COUNTS), "this system does not count a process's reads");
        Path file = write("a.edf", seconds, ecgHz);
        try (Workspace workspace = Workspace.open(folder.resolve("workspace"));
                Recording apart = Recordings.open(file)) {
            analyse(workspace, write("loads the classes.edf", 30, ecgHz));

            long before = bytesRead();
            List<Annotation> annotations = analyse(workspace, file);
            assertThat(bytesRead() - before)
                    .isBetween(Files.size(file), Files.size(file) + extraMegabytes * 1_000_000L);

            assertThat(annotations)
                    .hasSize((seconds + 6) / 7)
                    .isEqualTo(List.copyOf(apart.info().annotations()));
            assertThat(workspace.signals().signatureOf(apart.fingerprint()))
                    .contains(SampleSignature.of(apart).readThrough(apart));
            assertThat(workspace.documents().readAll("large-files/1/checksum/").values())
                    .containsExactlyElementsOf(
                            DataFile.isOnlySampled(file) ? List.of(new DataFile(file).checksum()) : List.of());
        }
    }

    @Test
    void whatIsHeldOfAFileIsForgottenWhenTheFileChanges() throws IOException {
        Path file = Files.write(folder.resolve("a.dat"), new byte[1 << 20]);
        DataFile data = new DataFile(file);
        OnePass pass = new OnePass();
        assertThat(pass.sharing(() -> data.bytes(100_000, 1))).containsExactly(0);

        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
            bytes.seek(100_000);
            bytes.write(7);
        }
        Files.setLastModifiedTime(file, FileTime.fromMillis(1_000_000));

        assertThat(pass.sharing(() -> data.bytes(100_000, 1))).containsExactly(7);
    }

    private static List<Annotation> analyse(Workspace workspace, Path file) {
        try (Study study = Study.open(workspace, file)) {
            long middle = study.recording().info().durationMicros() / 2;
            assertThat(study.analyze(Set.of(AnalysisKind.TRENDS), Method.DEFAULT, Progress.NONE, () -> middle))
                    .allMatch(Outcome.Done.class::isInstance);
            return List.copyOf(study.recording().info().annotations());
        }
    }

    /** Noise on three electrodes, the ECG and 27 other channels, and a note in every seventh record. */
    private Path write(String name, int seconds, int ecgHz) throws IOException {
        EdfBuilder edf = EdfBuilder.edf(0).marked("EDF+C").field(236, 8, "" + seconds);
        for (int channel = 0; channel < 30; channel++) {
            edf.signal(channel < 3 ? List.of("C3", "P3", "C4").get(channel) : "Resp " + channel, 256, sample -> 0);
        }
        Path file = edf.signal("ECG", ecgHz, sample -> 0)
                .annotations(20, record -> "")
                .write(folder.resolve(name));
        SplittableRandom random = new SplittableRandom(seconds);
        byte[] samples = new byte[2 * (30 * 256 + ecgHz)];
        try (OutputStream out = Files.newOutputStream(file, StandardOpenOption.APPEND)) {
            for (int record = 0; record < seconds; record++) {
                random.nextBytes(samples);
                out.write(samples);
                String notes = "+" + record + "\24\24\0" + (record % 7 == 0 ? "+" + record + "\24Eyes\24" : "");
                out.write(Arrays.copyOf(notes.getBytes(StandardCharsets.US_ASCII), 40));
            }
        }
        return file;
    }

    private static long bytesRead() throws IOException {
        return Long.parseLong(Files.readAllLines(COUNTS).get(0).replace("rchar: ", ""));
    }
}
