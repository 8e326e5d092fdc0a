package org.nasion.exchange;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.nasion.mark.MarkStatus.ACCEPTED;
import static org.nasion.mark.MarkStatus.ADDED;
import static org.nasion.mark.MarkStatus.CORRECTED;
import static org.nasion.mark.MarkStatus.DISPUTED;
import static org.nasion.mark.MarkStatus.PROPOSED;
import static org.nasion.mark.MarkStatus.REJECTED;
import static org.nasion.review.Scripted.NORA;
import static org.nasion.review.Scripted.TOM;
import static org.nasion.review.Scripted.statuses;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.AtomicFile;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.review.Change;
import org.nasion.review.Scripted;

class ImportsTest extends StudyFixture {
    private static final String HEADER = "decision|id|onset|duration|trial_type|subtype|channel|reason|comment";

    ImportsTest(@TempDir Path folder) {
        super(folder);
    }

    private Path table(String... lines) {
        Path file = folder.resolve("table.tsv");
        AtomicFile.writeText(file, String.join("\n", lines).replace('|', '\t') + "\n");
        return file;
    }

    private Imports.Result apply(Path file) {
        return Imports.apply(study, file, TOM, false);
    }

    private List<Finding> findings() {
        return review.marks().stream().map(Mark::finding).toList();
    }

    @Test
    void appliesEveryKindOfRowAsOneUndoableAction() {
        apply(table(
                HEADER,
                "accept|" + id(0) + "|||||||clear",
                "REJECT|" + id(1) + "|n/a|||||blink",
                "correct|" + id(2) + "|31.5",
                "correct|" + id(2) + "|||artifact|Eye|fp1, t3",
                "add||100|20|seizure"));

        assertThat(statuses(review)).containsExactly(ACCEPTED, REJECTED, CORRECTED, ADDED);
        assertThat(findings())
                .endsWith(
                        new Finding(MarkKind.ARTIFACT, "eye", Span.ofSeconds(31.5, 0.06), List.of("Fp1", "T7")),
                        new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(100, 20), List.of()));
        review.undo(TOM);
        assertThat(statuses(review)).containsExactly(PROPOSED, PROPOSED, PROPOSED);
    }

    @Test
    void oneBadRowIsNamedAndNothingIsApplied() {
        for (String bad : List.of(
                "maybe|" + id(1),
                "accept|m123",
                "accept",
                "|" + id(1),
                "correct|" + id(1),
                "add|||1|spike",
                "add||NaN|1|spike",
                "add||-1|1|spike",
                "add||601|0|spike",
                "add||1e300|0|spike",
                "add||5|-1|spike",
                "add||5|9999|spike",
                "add||5|1|sneeze",
                "add||5|1|artifact|sneeze",
                "add||5|1|spike||Q9")) {
            assertThatThrownBy(() -> apply(table(HEADER, "accept|" + id(0), bad)), "%s", bad)
                    .isInstanceOf(ProblemException.class)
                    .hasMessageContainingAll("table.tsv", "line 3");
        }
        assertThat(review.hasDecisions()).isFalse();
    }

    @Test
    void readsATableAsExcelSavesIt() throws IOException {
        Path file = Files.writeString(
                folder.resolve("excel.csv"),
                "Decision;Onset;Comment\r\nadd;12,5;\"눈; 깜빡\"\r\n",
                StandardCharsets.UTF_16);
        apply(file);
        assertThat(review.marks().overlapping(Span.ofSeconds(12.5, 0)))
                .extracting(Mark::comment)
                .containsExactly("눈; 깜빡");
    }

    @Test
    void aSecondImportRepeatsOnlyTheAdditions() {
        Path file = table(HEADER, "accept|" + id(0), "add||100|1|seizure");
        apply(file);
        apply(file);
        assertThat(review.history(id(0))).hasSize(1);
        assertThat(statuses(review)).containsExactly(ACCEPTED, PROPOSED, PROPOSED, ADDED, ADDED);
    }

    @Test
    void importingATableAgainSettlesNoDisputeUnlessAsked() {
        review.decide(TOM, List.of(Change.accept(id(0))));
        Path file = table("decision|id", "reject|" + id(0));
        Imports.apply(study, file, NORA, false);
        Imports.apply(study, file, NORA, false);
        assertThat(statuses(review).get(0)).isEqualTo(DISPUTED);
        Imports.apply(study, file, NORA, true);
        assertThat(statuses(review).get(0)).isEqualTo(REJECTED);
    }

    @Test
    void bidsEventsBecomeMarksOnceAndUnknownKindsBecomeNotes() {
        Path file = table(
                "onset|duration|trial_type|channel",
                "-5|1|before|n/a",
                "50|n/a|spike|T3,Q9",
                "60|2|Photic 10 Hz|n/a",
                "70|1|Eye blink|n/a",
                "80|9|sz_foc|n/a");
        assertThat(apply(file).notices()).anyMatch(notice -> notice.contains("Q9"));
        apply(file);
        assertThat(findings())
                .hasSize(7)
                .endsWith(
                        new Finding(MarkKind.SPIKE, "", Span.ofSeconds(50, 0), List.of("T7")),
                        new Finding(MarkKind.NOTE, "", Span.ofSeconds(60, 2), List.of()),
                        new Finding(MarkKind.ARTIFACT, "eye", Span.ofSeconds(70, 1), List.of()),
                        new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(80, 9), List.of()));
        assertThat(review.marks().all().get(4).comment()).isEqualTo("Photic 10 Hz");
    }

    @Test
    void confirmedMarksComeBackFromAnExportedEdfAsTheyWere() {
        review.decide(
                TOM,
                List.of(
                        Change.accept(id(0)),
                        Change.reject(id(1), ""),
                        Change.add(Scripted.muscle(40.25, 2)).withComment("씹기")));
        Path edf = folder.resolve("marked.edf");
        SignalExporter.WHOLE.write(study, edf, Deidentification.OFF, Progress.NONE);
        review.undo(TOM);
        apply(edf);
        apply(edf);
        assertThat(statuses(review)).containsExactly(ACCEPTED, PROPOSED, PROPOSED, ADDED);
        assertThat(review.marks().all().get(3))
                .extracting(Mark::finding, Mark::comment)
                .containsExactly(Scripted.muscle(40.25, 2), "씹기");
    }

    @Test
    void anExportedTableTurnsNoProposalIntoALabel() {
        review.decide(TOM, List.of(Change.accept(id(0)), Change.reject(id(1), ""), Change.add(Scripted.spike(40))));
        Path events = export("events.tsv", Deidentification.OFF);
        review.undo(TOM);
        apply(events);
        apply(events);
        assertThat(statuses(review)).containsExactly(ACCEPTED, REJECTED, PROPOSED, ADDED);
    }

    @Test
    void aMisspeltHeadingOrStatusNeverTurnsARejectionIntoAFinding() {
        for (String[] lines : new String[][] {
            {"descision|id|onset|duration", "reject|" + id(0) + "|10|0.06"},
            {"verdict|onset|duration|trial_type", "reject|10|0.06|spike"},
            {"verdict|id|onset|duration", "no|" + id(0) + "|10|0.06"},
            {"onset|duration|trial_type|id|status", "10|0.06|spike|" + id(0) + "|reject"},
            {"onset|duration|trial_type|status", "50|0.06|spike|deleted"}
        }) {
            assertThatThrownBy(() -> apply(table(lines)), "%s", lines[0])
                    .isInstanceOf(ProblemException.class)
                    .hasMessageContaining("table.tsv");
        }
        assertThat(review.hasDecisions()).isFalse();
    }

    @Test
    void strayQuotationMarksSwallowNoRow() {
        apply(table("decision|id|comment", "accept|" + id(0) + "|\"odd", "reject|" + id(1) + "|lasts 5\""));
        assertThat(statuses(review)).containsExactly(ACCEPTED, REJECTED, PROPOSED);
    }

    @Test
    void whatATableSaysInVainIsNoted() {
        assertThat(String.join(
                        "\n",
                        apply(table(
                                        "decision|id|onset|channel|coment",
                                        "accept|" + id(0) + "|10",
                                        "accept|" + id(1) + "|25",
                                        "add||50|O1"))
                                .notices()))
                .contains("coment", "on line 3.", "lacks: O1");
    }

    @Test
    void confirmedRowsOfAnotherRecordingAreNoted() {
        assertThat(apply(table("onset|duration|trial_type|id|status", "50|0.06|spike|m0123456789abcde|accepted"))
                        .notices())
                .anyMatch(notice -> notice.contains("another recording"));
    }

    @Test
    void noMarkIsCorrectedIntoAScreen() {
        assertThatThrownBy(() -> apply(table("decision|id|trial_type", "correct|" + id(0) + "|schizophrenia_screen")))
                .hasMessageContaining("line 2");
    }
}
