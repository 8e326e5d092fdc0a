package org.nasion.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.RandomAccessFile;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.Method;
import org.nasion.analysis.Outcome;
import org.nasion.base.Progress;
import org.nasion.exchange.Imports;
import org.nasion.format.EdfBuilder;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.ReviewFile;
import org.nasion.review.Scripted;
import org.nasion.review.Workspace;

/** Decisions stay with the samples that they were made on. */
class SameRecordingTest {
    private static final int RECORD_BYTES = 2 * 30_000;
    private static final int LARGE_RECORDS = 1200;

    private final Path folder;
    private final Workspace workspace;

    SameRecordingTest(@TempDir Path folder) {
        this.folder = folder;
        workspace = Workspace.open(folder.resolve("workspace"));
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    @Test
    void aLargeFileThatDiffersInOneByteHasAReviewOfItsOwnAndACopyDoesNot() throws IOException {
        Path first = large("first.edf", 0);
        Path twin = large("twin.edf", 1);
        assertThat(Recordings.fingerprint(twin)).isEqualTo(Recordings.fingerprint(first));
        decideIn(first, OpenOptions.NONE);

        assertThat(hasDecisions(twin)).isFalse();
        assertThat(hasDecisions(large("copy.edf", 0))).isTrue();
        assertThat(hasDecisions(Files.move(first, folder.resolve("moved.edf")))).isTrue();
        assertThat(hasDecisions(twin)).isFalse();
    }

    @Test
    void aLargeFileThatMovesBeforeItWasEverReadThroughKeepsItsReview() throws IOException {
        Path first = large("first.edf", 0);
        decideIn(first, OpenOptions.NONE);
        assertThat(hasDecisions(Files.move(first, folder.resolve("moved.edf")))).isTrue();
    }

    @Test
    void aFileThatChangedSinceItsReviewSaysSo() {
        Path file = EdfBuilder.edf(5).signal("F7", 64, sample -> sample).write(folder.resolve("a.edf"));
        decideIn(file, OpenOptions.NONE);
        EdfBuilder.edf(6).signal("F7", 64, sample -> -sample).write(file);
        try (Study study = Study.open(workspace, file)) {
            assertThat(study.notices()).singleElement().asString().contains("a.edf", "since it was reviewed");
        }
    }

    @Test
    void theRateOfATextFileCannotChangeUnderItsDecisions() throws IOException {
        Path file = text();
        Study.open(workspace, file, atRate(50)).close();
        decideIn(file, atRate(100));
        assertThatThrownBy(() -> Study.open(workspace, file, atRate(200))).hasMessageContainingAll("a.txt", "100 Hz");
        try (Study study = Study.open(workspace, file)) {
            assertThat(study.options().rateHz()).isEqualTo(100);
            study.review().undo(Scripted.TOM);
        }
        try (Study study = Study.open(workspace, file, atRate(200))) {
            assertThat(study.options().rateHz()).isEqualTo(200);
        }
    }

    @Test
    void aReviewMadeAtAnotherRateIsRefused() throws IOException {
        Path file = text();
        decideIn(file, atRate(100));
        Path sent = folder.resolve("a.nasion");
        ReviewFile.write(Study.reviewOf(workspace, file), sent);
        try (Workspace other = Workspace.open(folder.resolve("other"));
                Study study = Study.open(other, file, atRate(200))) {
            assertThatThrownBy(() -> Imports.apply(study, sent, Scripted.TOM, false))
                    .hasMessageContainingAll("a.nasion", "100 Hz", "200 Hz");
            assertThat(study.review().hasDecisions()).isFalse();
        }
    }

    @Test
    void aReviewFilesBadElectrodesApplyAtOnceAndSoDoesItsMapping() {
        Path file = EdfBuilder.edf(5)
                .signal("F7", 64, sample -> sample)
                .signal("X1", 64, sample -> -sample)
                .write(folder.resolve("a.edf"));
        Path sent = folder.resolve("a.nasion");
        try (Study study = Study.open(workspace, file, OpenOptions.NONE.withMapping(Map.of("X1", "F8")))) {
            study.setBadElectrodes(Set.of("F7"));
            ReviewFile.write(study.review(), sent);
        }
        try (Workspace other = Workspace.open(folder.resolve("other"));
                Study study = Study.open(other, file)) {
            assertThat(String.join(
                            " ", Imports.apply(study, sent, Scripted.TOM, false).notices()))
                    .contains("F7", "now read");
            assertThat(study.reader().scalp().names()).containsExactly("F8");
        }
    }

    @Test
    void resultsAreComputedAgainWhenAMarkerFileBringsPauses() throws IOException {
        Files.write(folder.resolve("a.eeg"), new byte[2 * 2000]);
        Path header = Files.writeString(folder.resolve("a.vhdr"), """
                Brain Vision Data Exchange Header File Version 1.0
                [Common Infos]
                DataFile=a.eeg
                MarkerFile=a.vmrk
                DataFormat=BINARY
                NumberOfChannels=1
                SamplingInterval=10000
                [Channel Infos]
                Ch1=F7,,1
                """);
        assertThat(trendsAreReused(header)).isFalse();
        assertThat(trendsAreReused(header)).isTrue();
        Files.writeString(folder.resolve("a.vmrk"), """
                [Marker Infos]
                Mk1=New Segment,,1,1,0,20200302100000000000
                Mk2=New Segment,,1001,1,0,20200302110000000000
                """);
        try (Study study = Study.open(workspace, header)) {
            String before = study.review().results().keyOf(AnalysisKind.TRENDS).orElseThrow();
            assertThat(trendsAreReused(header)).isFalse();
            assertThat(study.review().results().keyOf(AnalysisKind.TRENDS).orElseThrow())
                    .isNotEqualTo(before);
        }
    }

    private boolean trendsAreReused(Path file) {
        try (Study study = Study.open(workspace, file)) {
            return ((Outcome.Done) study.analyze(Set.of(AnalysisKind.TRENDS), Method.DEFAULT, Progress.NONE, () -> 0)
                            .get(0))
                    .reused();
        }
    }

    private Path text() throws IOException {
        return Files.writeString(folder.resolve("a.txt"), "12\n-7\n".repeat(500));
    }

    private static OpenOptions atRate(double rateHz) {
        return OpenOptions.NONE.withRateHz(rateHz);
    }

    private void decideIn(Path file, OpenOptions options) {
        try (Study study = Study.open(workspace, file, options)) {
            study.review()
                    .decide(
                            Scripted.TOM,
                            List.of(Change.add(new Finding(MarkKind.NOTE, "", Span.ofSeconds(1, 0), List.of()))));
        }
    }

    private boolean hasDecisions(Path file) {
        try (Study study = Study.open(workspace, file)) {
            return study.review().hasDecisions();
        }
    }

    /** Sparse, with one byte set between the first two pieces that the fingerprint reads. */
    private Path large(String name, int value) throws IOException {
        Path file = EdfBuilder.edf(1)
                .signal("F7", RECORD_BYTES / 2, sample -> 0)
                .field(236, 8, "" + LARGE_RECORDS)
                .write(folder.resolve(name));
        try (RandomAccessFile bytes = new RandomAccessFile(file.toFile(), "rw")) {
            bytes.setLength(512 + (long) LARGE_RECORDS * RECORD_BYTES);
            bytes.seek(40_000);
            bytes.write(value);
        }
        return file;
    }
}
