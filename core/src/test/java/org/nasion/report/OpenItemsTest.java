package org.nasion.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.Objects;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.nasion.base.Progress;
import org.nasion.mark.Detection;
import org.nasion.mark.Evidence;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.mark.Marks;
import org.nasion.recording.Patient;
import org.nasion.recording.Span;
import org.nasion.report.form.Classification;
import org.nasion.report.form.Entries;
import org.nasion.report.form.Template;
import org.nasion.review.Change;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;

class OpenItemsTest extends ReportFixture {
    @Test
    void anUndecidedSeizureAndMissingIdentityAreToldBeforeSigning() {
        reports.edit(draft -> draft.withPatient(Patient.UNKNOWN));
        Finding seizure = new Finding(MarkKind.SEIZURE, "", Span.ofSeconds(40, 20), List.of("T8"));
        Findings findings = new Findings(
                Marks.of(List.of(Mark.proposed("m1", new Detection(seizure, 0.99, "model", "", Evidence.NONE)))),
                Set.of());
        Report report = reports.current(Progress.NONE);
        List<String> open = new OpenItems(
                        study,
                        findings,
                        report,
                        Objects.requireNonNull(report.content()).clock())
                .list(List.of(), Entries.NONE, List.of());
        assertThat(open.get(0)).isEqualTo("1 undecided seizure, at 00:00:10 on 18 May (day 2), score 99%.");
        assertThat(open)
                .anyMatch(item -> item.contains("missing name, ID, date of birth"))
                .anyMatch(item ->
                        item.startsWith("Unfinished analysis") && item.contains("spikes") && item.contains("seizures"));
    }

    @Test
    void theAppendixCountsWhatIsUndecidedAsTheCheckBeforeSigningDoes() {
        Findings findings = new Findings(
                Marks.of(List.of(
                        proposed(new Finding(MarkKind.PATTERN, "lpd", Span.ofSeconds(10, 30), List.of("T7", "F7"))),
                        proposed(new Finding(MarkKind.SPIKE, "", Span.ofSeconds(20, 0.06), List.of("T7"))),
                        proposed(new Finding(MarkKind.SPIKE, "", Span.ofSeconds(90, 0.06), List.of("T7"))))),
                Set.of());
        Report report = reports.current(Progress.NONE);
        assertThat(new OpenItems(
                                study,
                                findings,
                                report,
                                Objects.requireNonNull(report.content()).clock())
                        .list(List.of(), Entries.NONE, List.of()))
                .contains("Still undecided: 1 discharge, 1 pattern.");
        assertThat(new Appendix(study, findings).lines(List.of()))
                .extracting(line -> line.text().toString())
                .contains("Marked as possible, and not counted as findings: 1 discharge, 1 pattern.");
    }

    private static Mark proposed(Finding finding) {
        return Mark.proposed(
                "m" + finding.span().startMicros(), new Detection(finding, 0.99, "model", "", Evidence.NONE));
    }

    @Test
    void disputesAndScreenedFindingsAreTold() {
        List<String> ids =
                study.review().decide(TECHNICIAN, List.of(Studies.discharge(10, "F7"), Studies.discharge(20, "F7")));
        study.review().decide(new Reviewer("Tech Birch", Role.TECHNICIAN), List.of(Change.reject(ids.get(0), "")));
        assertThat(open())
                .contains("Reviewers disagree on 1 discharge", "Only screened by a technician: 1 discharge")
                .doesNotContain("identity");
    }

    @ParameterizedTest
    @CsvSource(delimiter = '|', textBlock = """
            NONE     | Normal EEG.                                        | true
            NONE     | Within normal limits.                              | true
            NORMAL   | Nothing of note.                                   | true
            ABNORMAL | Normal EEG.                                        | true
            NONE     | Abnormal EEG.                                      | false
            NONE     | Abnormal: spikes on a normal background.           | false
            ABNORMAL | Left temporal spikes in an otherwise normal EEG.   | false
            """)
    void normalBesideAConfirmedFindingIsTold(Classification classification, String impression, boolean told) {
        reports.edit(draft ->
                draft.withText(Part.IMPRESSION, impression).withEntries(entries -> entries.with(classification)));
        assertThat(open()).doesNotContain("beside");
        study.review().decide(NEUROLOGIST, List.of(Studies.discharge(10, "F7")));
        assertThat(open().contains("normal, beside confirmed findings: 1 discharge"))
                .isEqualTo(told);
    }

    @Test
    void anEditThatTheDecisionsHaveOvertakenIsToldAndARejectedFindingsIsNotPrinted() {
        reword("Discharges", "No discharges.");
        reword("Seizures", "No seizures.");
        assertThat(open()).doesNotContain("has changed");
        String id = study.review().decide(NEUROLOGIST, List.of(seizure(10, 20))).get(0);
        assertThat(open()).contains("\"Seizures\" has changed since its line was edited");
        study.review().decide(NEUROLOGIST, List.of(Studies.discharge(50, "F7")));
        assertThat(open()).contains("\"Discharges\" has changed");
        reword("Seizure 1", "A right temporal seizure.");
        study.review().decide(NEUROLOGIST, List.of(Change.reject(id, "")));
        assertThat(open()).contains("no longer confirmed: A right temporal seizure.");
        assertThat(printed()).doesNotContain("A right temporal seizure.");
    }

    @Test
    void aTemplatesBlanksAreTold() {
        reports.edit(draft -> draft.withEntries(entries -> entries.with(Template.SLEEP_DEPRIVED)));
        assertThat(open()).contains("Blanks are still to be filled in: Background, Sleep, Activation, Study.");
    }

    @Test
    void aDepartmentCanRequireANeurologist() {
        write(Part.IMPRESSION, "Normal EEG.");
        new Stationery(workspace).setOnlyNeurologistsSign(true);
        workspace.reviewers().save(TECHNICIAN);
        workspace.reviewers().save(NEUROLOGIST);
        for (String name : List.of(TECHNICIAN.name(), "Dr Unknown")) {
            assertThatThrownBy(() -> reports.sign(name, Progress.NONE)).hasMessageContaining("only a neurologist");
        }
        assertThat(reports.sign("Dr Vale", Progress.NONE).lastSignature().account())
                .isNotBlank();
    }

    private String open() {
        return String.join("\n", reports.proof(Progress.NONE).open());
    }
}
