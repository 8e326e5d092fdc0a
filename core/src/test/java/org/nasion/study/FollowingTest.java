package org.nasion.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.Analysis;
import org.nasion.analysis.AnalysisKind;
import org.nasion.analysis.BlockResult;
import org.nasion.analysis.Runner;
import org.nasion.base.Progress;
import org.nasion.exchange.Deidentification;
import org.nasion.exchange.Exports;
import org.nasion.exchange.Imports;
import org.nasion.format.EdfBuilder;
import org.nasion.format.Recordings;
import org.nasion.mark.Finding;
import org.nasion.mark.MarkKind;
import org.nasion.mark.MarkStatus;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Span;
import org.nasion.review.AnalysisState;
import org.nasion.review.Change;
import org.nasion.review.Review;
import org.nasion.review.ReviewFile;
import org.nasion.review.Scripted;
import org.nasion.review.Workspace;
import org.nasion.signal.Block;

/** A review follows its signal, and no other. */
class FollowingTest {
    private static final int HEADER_BYTES = 256 * 3;
    private static final int RECORD_BYTES = 2 * 2 * 256;
    private static final Finding NOTE = new Finding(MarkKind.NOTE, "", Span.ofSeconds(1, 0), List.of());

    private final Path folder;
    private final Path file;
    private final Workspace workspace;

    FollowingTest(@TempDir Path folder) {
        this.folder = folder;
        file = folder.resolve("a.edf");
        workspace = Workspace.open(folder.resolve("workspace"));
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    /** Twenty seconds of a calibration signal, and then noise that the seed chooses. */
    private static Path write(Path file, int seconds, int seed, String patient) {
        EdfBuilder edf = EdfBuilder.edf(seconds);
        for (String label : List.of("F7", "F8")) {
            int[] noise = new Random(seed + label.hashCode() * 100L)
                    .ints(seconds * 256L, -300, 300)
                    .toArray();
            edf = edf.signal(
                    label, 256, sample -> sample < 20 * 256 ? (int) (sample / 128 % 2) * 100 : noise[(int) sample]);
        }
        return edf.field(8, 80, patient).write(file);
    }

    private static Path write(Path file, int seconds, int seed) {
        return write(file, seconds, seed, "T-1 F 02-MAY-1951 Haagse_Harriet");
    }

    private void decideIn(Path recording) {
        try (Study study = Study.open(workspace, recording)) {
            study.review().decide(Scripted.TOM, List.of(Change.add(NOTE)));
        }
    }

    private Study open(Path recording) {
        return Study.open(workspace, recording);
    }

    @Test
    void aRecordingKeepsItsReviewWhenItGrowsAndIsCopiedUnderAnotherHeader() {
        decideIn(write(file, 60, 1));
        assertThat(open(write(file, 90, 1)))
                .matches(study ->
                        study.review().hasDecisions() && study.notices().isEmpty());
        Study copy = open(write(folder.resolve("copy.edf"), 120, 1, "X X X X"));
        assertThat(copy.review().hasDecisions()).isTrue();
        assertThat(copy.identity().isAnonymised()).isTrue();
        assertThat(copy.notices())
                .singleElement()
                .asString()
                .contains("anonymised")
                .doesNotContain("Haagse", "T-1");
        copy.identity().acceptPatient(false);
        assertThat(open(folder.resolve("copy.edf")))
                .matches(study -> study.notices().isEmpty() && study.identity().isAnonymised());
        copy.identity().acceptPatient(true);
        assertThat(open(folder.resolve("copy.edf")).identity().isAnonymised()).isFalse();
    }

    @Test
    void aChangedNameIsToldAtEveryOpeningUntilItIsAccepted() {
        decideIn(write(file, 60, 1));
        write(file, 60, 1, "T-2 F 02-MAY-1951 Berger_Anna");
        open(file);
        assertThat(open(file).notices()).singleElement().asString().contains("Haagse", "Berger");
        open(file).identity().acceptPatient(false);
        assertThat(open(file))
                .matches(study ->
                        study.review().hasDecisions() && study.notices().isEmpty());
    }

    @Test
    void anotherRecordingWithTheSameCalibrationAndHeaderGetsNothing() {
        decideIn(write(file, 20, 1));
        Study unsure = open(write(folder.resolve("b.edf"), 60, 2));
        assertThat(unsure.review().hasDecisions()).isFalse();
        assertThat(unsure.identity().offer()).isPresent();
        assertThat(open(write(file, 60, 1)).review().hasDecisions()).isTrue();
        assertThat(open(write(folder.resolve("c.edf"), 90, 3)))
                .matches(study ->
                        !study.review().hasDecisions() && study.notices().isEmpty());
    }

    @Test
    void oneOtherSampleIsAskedAboutAndTheReviewCanBeCarriedOver() throws IOException {
        decideIn(write(file, 200, 1));
        byte[] bytes = Files.readAllBytes(file);
        bytes[HEADER_BYTES + 97 * RECORD_BYTES] ^= 1;
        Study edited = open(Files.write(file, bytes));
        assertThat(edited.review().hasDecisions()).isFalse();
        assertThat(open(file).notices()).singleElement().asString().contains("--carry-over");
        assertThat(edited.identity().carryOver().decisions()).isOne();
        assertThat(open(file))
                .matches(study ->
                        study.review().marks().size() == 1 && study.notices().isEmpty());
    }

    @Test
    void aReviewFromBeforeSignaturesIsOfferedAtItsPlace() {
        Recording old = Recordings.open(write(file, 60, 1));
        workspace.catalogue().opened(old.fingerprint(), file, old.info());
        workspace.review(old.fingerprint()).decide(Scripted.TOM, List.of(Change.add(NOTE)));
        assertThat(open(write(file, 90, 1)).identity().offer()).isPresent();
    }

    @Test
    void aGrownFileTakesItsOwnReviewFileElsewhereWithTheSameIdsAndAnotherRecordingRefusesIt() {
        Study before = open(write(file, 60, 1));
        run(before, Scripted.spikes("one", 30, 40));
        before.review().decide(Scripted.TOM, List.of(Change.accept(Scripted.idAt(before.review(), 0))));
        Path sent = folder.resolve("a.nasion");
        ReviewFile.write(before.review(), sent);
        try (Workspace other = Workspace.open(folder.resolve("other"))) {
            Study grown = Study.open(other, write(file, 300, 1));
            ReviewFile.merge(sent, grown.review());
            assertThat(grown.review().marks().all())
                    .isEqualTo(before.review().marks().all());
            assertThat(grown.review().results().states()).noneMatch(AnalysisState::finished);
            assertThat(run(grown, Scripted.spikes("one", 30, 40, 100))).containsExactly(0, 120, 240);
            assertThat(Scripted.statuses(grown.review()))
                    .containsExactly(MarkStatus.ACCEPTED, MarkStatus.PROPOSED, MarkStatus.PROPOSED);
            Review stranger =
                    Study.open(other, write(folder.resolve("b.edf"), 60, 2)).review();
            assertThatThrownBy(() -> ReviewFile.merge(sent, stranger)).hasMessageContaining("another recording");
        }
    }

    @Test
    void anOpenStudyFollowsItsFileAndAnalysesOnlyTheBlocksThatMetTheEnd() throws IOException {
        byte[] whole = Files.readAllBytes(write(file, 500, 1));
        Study study = open(write(file, 365, 1));
        Recording first = study.recording();
        assertThat(run(study, Scripted.spikes("one", 10, 364))).containsExactly(0, 120, 240, 360);
        study.review().decide(Scripted.TOM, List.of(Change.accept(Scripted.idAt(study.review(), 1))));
        assertThat(study.followFile()).isFalse();
        Files.write(file, whole);
        assertThat(first.read(List.of(new SampleRange(0, 0, 9)))[0]).hasSize(9);
        assertThat(study.followFile()).isTrue();
        assertThat(run(study, Scripted.spikes("one", 10, 364.01, 490))).containsExactly(240, 360, 480);
        assertThat(Scripted.statuses(study.review()))
                .containsExactly(MarkStatus.PROPOSED, MarkStatus.ACCEPTED, MarkStatus.PROPOSED);
        assertThat(open(file).review().marks().all())
                .isEqualTo(study.review().marks().all());
        assertThat(run(open(file), Scripted.spikes("one"))).isEmpty();
    }

    /** Gives the first second of each block that was analysed. */
    private static List<Integer> run(Study study, Scripted scripted) {
        List<Integer> blocks = new ArrayList<>();
        List<Analysis> analyses = List.of(new Analysis() {
            @Override
            public AnalysisKind kind() {
                return scripted.kind();
            }

            @Override
            public String version() {
                return scripted.version();
            }

            @Override
            public BlockResult analyze(Block block) {
                blocks.add((int) block.core().startSeconds());
                return scripted.analyze(block);
            }
        });
        new Runner(study.reader(), analyses, study.review().results().begin(study.reader(), analyses, Study.EVERYTHING))
                .threads(1)
                .run(Progress.NONE);
        return blocks;
    }

    @Test
    void anAnonymisedCopysExportKeepsTheDecisionsButNotTheName() throws IOException {
        open(write(file, 60, 1))
                .review()
                .decide(Scripted.TOM, List.of(Change.add(NOTE).withComment("Mrs Haagse coughs")));
        Path table = folder.resolve("events.tsv");
        Exports.STANDARD.write(open(write(file, 60, 1, "X X X X")), table, Deidentification.OFF, Progress.NONE);
        assertThat(Files.readString(table)).contains("coughs", "Tom").doesNotContain("Haagse");
    }

    @Test
    void anOfferNamesAnotherPatientAndCarryingOverThenTellsOfTheName() {
        decideIn(write(file, 60, 1));
        Study longer = open(write(folder.resolve("b.edf"), 90, 1, "T-2 F 02-MAY-1951 Berger_Anna"));
        assertThat(longer.identity().offer().orElseThrow()).contains("another patient", "Haagse", "a.edf");
        longer.identity().carryOver();
        assertThat(open(folder.resolve("b.edf")).notices())
                .singleElement()
                .asString()
                .contains("Haagse", "Berger");
    }

    @Test
    void anAnonymisedCopyThatWasOpenedFirstStillHidesTheName() {
        Path copy = write(folder.resolve("copy.edf"), 60, 1, "X X X X");
        open(copy);
        decideIn(write(file, 60, 1));
        assertThat(open(copy).identity().isAnonymised()).isTrue();
        assertThat(open(file).identity().isAnonymised()).isFalse();
    }

    @Test
    void onAnotherComputerAnAnonymisedOrRenamedCopyLearnsOfThePatientFromTheReviewFile() {
        decideIn(write(file, 60, 1));
        Path sent = folder.resolve("a.nasion");
        ReviewFile.write(Study.reviewOf(workspace, file), sent);
        try (Workspace other = Workspace.open(folder.resolve("other"))) {
            Study copy = Study.open(other, write(folder.resolve("copy.edf"), 60, 1, "X X X X"));
            Imports.apply(copy, sent, Scripted.TOM, false);
            assertThat(copy.identity().isAnonymised()).isTrue();
            Path renamed = write(folder.resolve("renamed.edf"), 60, 1, "T-2 F 02-MAY-1951 Berger_Anna");
            assertThat(Study.open(other, renamed).identity().earlierPatientsInWords())
                    .contains("Haagse");
        }
    }

    @Test
    void aCarriedOverReportFromBeforeHeadersDoesNotNameAnAnonymisedCopysPatient() {
        Recording old = Recordings.open(write(file, 60, 1));
        workspace.catalogue().opened(old.fingerprint(), file, old.info());
        workspace
                .review(old.fingerprint())
                .documents()
                .seal("report/signed/1", "{\"heading\":{\"patient\":{\"id\":\"T-1\",\"name\":\"Haagse\"}}}");
        Study copy = open(write(file, 60, 1, "X X X X"));
        copy.identity().carryOver();
        assertThat(copy.identity().isAnonymised()).isTrue();
    }

    @Test
    void aReviewFirstSharedDuringCalibrationReachesTheGrownFileElsewhere() {
        Path sent = folder.resolve("a.nasion");
        try (Workspace other = Workspace.open(folder.resolve("other"))) {
            for (int seconds : List.of(20, 90)) {
                decideIn(write(file, seconds, 1));
                ReviewFile.write(Study.reviewOf(workspace, file), sent);
                ReviewFile.merge(sent, other);
            }
            assertThat(Study.reviewOf(other, write(folder.resolve("b.edf"), 120, 1))
                            .marks()
                            .size())
                    .isEqualTo(2);
        }
    }
}
