package org.nasion.study;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.tuple;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalLong;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.analysis.AnalysisKind;
import org.nasion.format.EdfBuilder;
import org.nasion.format.OpenOptions;
import org.nasion.format.Recordings;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.seizure.SeizureDescription;
import org.nasion.recording.Recording;
import org.nasion.recording.SampleRange;
import org.nasion.recording.Segment;
import org.nasion.recording.Span;
import org.nasion.recording.Times;
import org.nasion.report.Part;
import org.nasion.report.Reports;
import org.nasion.review.Change;
import org.nasion.review.Reviewer;
import org.nasion.review.Scripted;
import org.nasion.review.Workspace;

class JoinsTest {
    private static final int RATE = 64;

    private final Path folder;
    private final Path whole;
    private final Workspace workspace;

    JoinsTest(@TempDir Path folder) {
        this.folder = folder;
        whole = folder.resolve("night.study");
        workspace = Workspace.open(folder.resolve("workspace"));
    }

    @AfterEach
    void close() {
        workspace.close();
    }

    private static int value(String label, int sample) {
        return new Random(31L * sample + label.hashCode()).nextInt(400) - 200;
    }

    /** A minute that starts this many seconds after ten o'clock, with a note at its fifth second. */
    private static EdfBuilder minute(int start, int rate, String... labels) {
        EdfBuilder edf = EdfBuilder.edf(60)
                .marked("EDF+C")
                .field(176, 8, String.format(Locale.ROOT, "10.%02d.%02d", start / 60, start % 60));
        Arrays.stream(labels).forEach(label -> edf.signal(label, rate, sample -> value(label, start * rate + sample)));
        return edf.annotations(20, record -> "+" + record + "||~" + (record == 5 ? "+5|note|~" : ""));
    }

    private Path piece(int start) {
        return minute(start, RATE, "F7", "Cz").write(folder.resolve(start + ".edf"));
    }

    @Test
    void filesArePlacedByTheirClocksAndOnlyTrueGapsBreakTheSignal() {
        Joins.join(
                workspace,
                List.of(piece(300), minute(60, RATE, "Cz", "F7").write(folder.resolve("b.edf")), piece(0)),
                whole);

        try (Recording recording = Recordings.open(whole)) {
            assertThat(recording.info().segments())
                    .extracting(Segment::span)
                    .containsExactly(Span.ofSeconds(0, 120), Span.ofSeconds(300, 60));
            assertThat(recording.info().annotations())
                    .extracting(note -> note.span().startSeconds())
                    .containsExactly(5.0, 65.0, 305.0);
            assertThat(recording.read(List.of(new SampleRange(0, 60 * RATE - 1, 2), new SampleRange(1, 120 * RATE, 1))))
                    .isEqualTo(new float[][] {
                        {value("F7", 60 * RATE - 1), value("F7", 60 * RATE)}, {value("Cz", 300 * RATE)}
                    });
        }
    }

    @Test
    void decisionsOnAPieceAppearInTheWholeOnceAndStandInForItsDetections() {
        Reviewer kim = workspace.reviewers().named("Kim");
        try (Study later = Study.open(workspace, piece(300))) {
            later.review()
                    .decide(
                            kim,
                            List.of(Change.add(new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(10, 20), List.of()))));
            Joins.join(workspace, List.of(piece(0), piece(300)), whole);
            later.review()
                    .decide(
                            kim,
                            List.of(Change.add(
                                    new Finding(MarkKind.SPIKE, "spike", Span.ofSeconds(40, 0.06), List.of("F7")))));
        }
        Study.open(workspace, whole).close();

        try (Study study = Study.open(workspace, whole)) {
            Scripted.run(study.review(), Scripted.spikes("one", 340));
            assertThat(study.review().marks().stream())
                    .extracting(mark -> mark.span().startSeconds(), Mark::reviewer)
                    .containsExactly(tuple(310.0, "Kim"), tuple(340.0, "Kim"));
        }
    }

    @Test
    void aStudyKeepsItsReviewWhenItGainsAFileAndIsMovedWithItsFiles() throws IOException {
        Joins.join(workspace, List.of(piece(0), piece(60)), whole);
        try (Study study = Study.open(workspace, whole)) {
            study.review()
                    .decide(
                            workspace.reviewers().named("Kim"),
                            List.of(Change.add(new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(50, 20), List.of()))));
        }
        Joins.join(workspace, List.of(whole, piece(120)), whole);
        assertThatThrownBy(() -> Joins.join(workspace, List.of(piece(60), piece(120)), whole))
                .hasMessageContaining("only gain files at its end");
        Path moved = Files.createDirectory(folder.resolve("moved"));
        for (String name : List.of("0.edf", "60.edf", "120.edf", "night.study")) {
            Files.move(folder.resolve(name), moved.resolve(name));
        }

        try (Study study = Study.open(workspace, moved.resolve("night.study"))) {
            assertThat(study.recording().info().durationMicros()).isEqualTo(180_000_000);
            assertThat(study.review().marks().stream()).extracting(Mark::span).containsExactly(Span.ofSeconds(50, 20));
        }
        Files.delete(moved.resolve("60.edf"));
        assertThatThrownBy(() -> Recordings.open(moved.resolve("night.study")))
                .hasMessageContaining("60.edf is not there");
    }

    @Test
    void filesThatDoNotBelongTogetherAreRefusedWithTheReason() {
        Map<String, EdfBuilder> misfits = Map.of(
                "overlaps 0.edf by 15 s", minute(45, RATE, "F7", "Cz"),
                "it lacks Cz; it adds Pz", minute(60, RATE, "F7", "Pz"),
                "128 Hz, not 64 Hz", minute(60, 128, "F7", "Cz"),
                "another patient", minute(60, RATE, "F7", "Cz").field(8, 80, "P-9 M X Other_Person"),
                "start time is unknown", minute(60, RATE, "F7", "Cz").field(176, 8, "99.00.00"));

        misfits.forEach((reason, edf) -> assertThatThrownBy(
                        () -> Joins.join(workspace, List.of(piece(0), edf.write(folder.resolve("odd.edf"))), whole))
                .hasMessageContainingAll("odd.edf", reason));
        assertThat(whole).doesNotExist();
    }

    @Test
    void aMappingOfThePiecesHoldsForTheStudy() {
        Study.open(workspace, piece(60), OpenOptions.NONE.withMapping(Map.of("F7", "F8")))
                .close();

        assertThat(Joins.join(workspace, List.of(piece(0), piece(60)), whole).notices())
                .singleElement()
                .asString()
                .contains("whole study");
        try (Study study = Study.open(workspace, whole)) {
            assertThat(study.recording().info().channels().get(0).lead().electrode())
                    .hasToString("F8");
        }
    }

    @Test
    void onlyOnePatientsConsecutiveFilesAreProposed() {
        BiFunction<String, Integer, Joins.Candidate> hour = (patient, at) -> new Joins.Candidate(
                Path.of(patient + at), patient, LocalDateTime.of(2024, 1, 1, at, 0), 3600 * Times.SECOND);

        assertThat(Joins.proposals(List.of(
                        hour.apply("a", 1),
                        hour.apply("b", 2),
                        hour.apply("a", 0),
                        hour.apply("a", 9),
                        hour.apply("", 3),
                        hour.apply("", 4))))
                .containsExactly(List.of(Path.of("a0"), Path.of("a1")));
    }

    @Test
    void aSeizureThatWasDecidedUpToAJoinIsPointedOut() {
        try (Study first = Study.open(workspace, piece(0))) {
            first.review()
                    .decide(
                            workspace.reviewers().named("Kim"),
                            List.of(Change.add(new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(45, 15), List.of()))));
        }
        assertThat(Joins.join(workspace, List.of(piece(0), piece(60)), whole).notices())
                .singleElement()
                .asString()
                .contains("seizure at 45 s reaches a join");
    }

    @Test
    void aCarriedDecisionTeachesOnce() {
        try (Study first = Study.open(workspace, piece(0))) {
            first.review().measureWith(finding -> Evidence.NONE.with("size", 1));
            first.review()
                    .decide(
                            workspace.reviewers().named("Kim"),
                            List.of(Change.add(
                                    new Finding(MarkKind.SPIKE, "spike", Span.ofSeconds(9, 0.06), List.of("F7")))));
        }
        Joins.join(workspace, List.of(piece(0), piece(60)), whole);
        try (Study study = Study.open(workspace, whole)) {
            study.review().measureWith(finding -> Evidence.NONE.with("size", 1));
            study.review().measureMissing();
        }
        assertThat(workspace.examples(AnalysisKind.SPIKES)).hasSize(1);
    }

    @Test
    void aClinicalOnsetMovesWithItsSeizureAndWhatStaysBehindIsNamed() {
        Reviewer kim = workspace.reviewers().named("Kim");
        try (Study later = Study.open(workspace, piece(300))) {
            String id = later.review()
                    .decide(
                            kim,
                            List.of(Change.add(new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(10, 20), List.of()))))
                    .get(0);
            later.review()
                    .decide(
                            kim,
                            List.of(Change.describe(
                                    id, new SeizureDescription(Map.of(), OptionalLong.of(14 * Times.SECOND)))));
            new Reports(later).edit(draft -> draft.withText(Part.IMPRESSION, "One seizure."));
        }

        assertThat(Joins.join(workspace, List.of(piece(0), piece(300)), whole).notices())
                .singleElement()
                .asString()
                .contains("stay with their single file")
                .endsWith("see 300.edf.");
        try (Study study = Study.open(workspace, whole)) {
            assertThat(study.review().marks().stream())
                    .extracting(mark -> mark.verdict().described().clinicalOnsetAgainst(mark.span()))
                    .containsExactly("4 s after the EEG onset");
        }
    }
}
