package org.nasion.report;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.ProblemException;
import org.nasion.base.Progress;
import org.nasion.mark.Evidence;
import org.nasion.recording.Electrode;
import org.nasion.recording.Recording;
import org.nasion.recording.Times;
import org.nasion.report.pdf.ReportPdf;
import org.nasion.review.Change;
import org.nasion.review.ReviewFile;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.testing.Waves;

class ReportsTest {
    @TempDir
    Path folder;

    private Workspace workspace;
    private Study study;
    private Reports reports;

    @BeforeEach
    void open() {
        workspace = Workspace.open(folder);
        study = Studies.flat(workspace, 60);
        reports = new Reports(study);
    }

    @AfterEach
    void close() {
        study.close();
        workspace.close();
    }

    @Test
    void aDraftAndThePhrasesSurviveReopening() {
        ChosenPage page = ChosenPage.from(0, study.recording().info(), "Eyes closed");
        reports.edit(draft -> draft.withText(Part.HISTORY, "첫 발작'); DROP TABLE document;")
                .withPage(page)
                .withPatient(Studies.PATIENT));
        Stationery.Phrase phrase = new Stationery.Phrase(Part.IMPRESSION, "Breach rhythm.");
        new Stationery(workspace).addPhrase(phrase);
        Draft written = reports.draft();
        close();
        open();
        assertThat(reports.draft()).isEqualTo(written);
        assertThat(written.pages()).containsExactly(page);
        assertThat(new Stationery(workspace).phrases()).contains(phrase);
    }

    @Test
    void signingNeedsAnImpressionAndAName() {
        assertThatThrownBy(() -> reports.sign("Dr Vale", Progress.NONE)).hasMessageContaining("no impression");
        reports.edit(draft -> draft.withText(Part.IMPRESSION, "Normal EEG."));
        assertThatThrownBy(() -> reports.sign(" ", Progress.NONE)).hasMessageContaining("name");
        assertThat(Studies.textOf(reports.current(Progress.NONE))).contains("DRAFT");
    }

    @Test
    void aSignedReportIsFrozenWhateverIsDecidedLater() {
        study.review().decide(List.of(Studies.discharge(10, "F7")));
        reports.edit(draft -> draft.withText(Part.IMPRESSION, "One discharge."));
        String signed = Studies.textOf(reports.sign("Dr Vale", Progress.NONE));
        assertThat(reports.isOutdated(reports.current(Progress.NONE))).isFalse();

        study.review().decide(List.of(Studies.discharge(20, "O2")));
        new Stationery(workspace).setDepartment(new Department("Another department", "", Paper.A4));
        close();
        open();

        Report current = reports.current(Progress.NONE);
        assertThat(Studies.textOf(current))
                .isEqualTo(signed)
                .contains("Signed by Dr Vale")
                .doesNotContain("DRAFT");
        assertThat(reports.isOutdated(current)).isTrue();
        assertThatThrownBy(() -> reports.edit(draft -> draft.withText(Part.IMPRESSION, "Other.")))
                .hasMessageContaining("amendment");
        assertThatThrownBy(() -> reports.sign("Dr Other", Progress.NONE)).hasMessageContaining("is signed");
    }

    @Test
    void anAmendmentIsADraftUntilSignedAndKeepsTheEarlierVersion() {
        reports.edit(draft -> draft.withText(Part.IMPRESSION, "Normal EEG."));
        reports.sign("Dr Vale", Progress.NONE);
        reports.amend("A discharge was missed.");
        reports.edit(draft -> draft.withText(Part.IMPRESSION, "Abnormal EEG."));
        assertThat(Studies.textOf(reports.current(Progress.NONE)))
                .contains("DRAFT amendment 1", "A discharge was missed.");

        assertThat(Studies.textOf(reports.sign("Dr Holm", Progress.NONE)))
                .contains("Signed amendment 1", "Signed by Dr Holm", "Version 1 was signed by Dr Vale");
        assertThat(reports.signed())
                .extracting(report -> report.textOf(Part.IMPRESSION))
                .containsExactly("Normal EEG.", "Abnormal EEG.");
    }

    @Test
    void discardingAnAmendmentBringsBackWhatWasSigned() {
        reports.edit(draft -> draft.withText(Part.IMPRESSION, "Normal EEG."));
        reports.sign("Dr Vale", Progress.NONE);
        reports.amend("By mistake");
        reports.edit(draft -> draft.withText(Part.IMPRESSION, "x"));
        reports.discardAmendment();
        assertThat(reports.standing()).isPresent();
        assertThat(reports.draft().textOf(Part.IMPRESSION)).isEqualTo("Normal EEG.");
    }

    @Test
    void aColleaguesSignedReportPrevailsOverALaterDraftOfOnesOwn(@TempDir Path elsewhere) {
        Path file = elsewhere.resolve("colleague.nasion");
        try (Workspace theirs = Workspace.open(elsewhere);
                Study same = Studies.flat(theirs, 60)) {
            new Reports(same).edit(draft -> draft.withText(Part.IMPRESSION, "Theirs."));
            new Reports(same).sign("Dr Holm", Progress.NONE);
            ReviewFile.write(same.review(), file);
        }
        reports.edit(draft -> draft.withText(Part.IMPRESSION, "Mine."));
        ReviewFile.merge(file, study.review());
        assertThat(reports.standing()).isPresent();
        reports.amend("Second reading");
        assertThat(reports.draft().textOf(Part.IMPRESSION)).isEqualTo("Theirs.");
        assertThat(study.review().documents().read("report/draft"))
                .get()
                .asString()
                .contains("Mine.");
    }

    @Test
    void aChangeMadeElsewhereWhileSigningIsNotSignedUnseen() {
        reports.edit(draft -> draft.withText(Part.IMPRESSION, "Normal EEG."));
        Progress meddling =
                fraction -> new Reports(study).edit(draft -> draft.withText(Part.IMPRESSION, "Abnormal EEG."));
        assertThatThrownBy(() -> reports.sign("Dr Vale", meddling)).hasMessageContaining("changed elsewhere");
        assertThat(reports.signed()).isEmpty();
    }

    @Test
    void aDraftFromANewerVersionIsLeftUntouched() {
        String newer = "{\"format\":3,\"content\":{}}";
        study.review().documents().write("report/draft", newer);
        assertThatThrownBy(() -> reports.edit(draft -> draft))
                .isInstanceOf(ProblemException.class)
                .hasMessageContaining("newer");
        assertThat(study.review().documents().read("report/draft")).contains(newer);
    }

    @Test
    void deidentifyingLeavesNoNameIdentifierOrDateAndPassesEveryFreeTextOn() {
        study.review()
                .decide(
                        new Reviewer("Tech Ash", Role.TECHNICIAN),
                        List.of(Studies.discharge(10, "F7").withComment("private comment")));
        new Stationery(workspace).setDepartment(new Department("Harbour Clinic", "1 Quay", Paper.A4));
        reports.edit(draft -> draft.withText(Part.IMPRESSION, "private impression")
                .withPage(ChosenPage.from(8 * Times.SECOND, study.recording().info(), "private caption")));
        reports.sign("Dr Vale", Progress.NONE);
        reports.amend("private reason");
        Report report = reports.sign("Dr Vale", Progress.NONE);
        String[] identifying = {"Quill", "4471", "1984", "2031", "Vale", "Ash", "Harbour", "private", "UTC"};

        assertThat(Studies.textOf(report)).contains(identifying);
        assertThat(Studies.textOf(report.deidentified(text -> "checked")))
                .doesNotContain(identifying)
                .contains("De-identified", "checked", "F7");
    }

    @Test
    void theGroupsAverageIsOfConfirmedDischargesAgainstTheAverageReference() {
        Recording spiky = Studies.recording(name -> Waves.of(
                256, 30, time -> name.equals("F7") ? -95 * Math.max(0, 1 - Math.abs(time % 5 - 2.03125) / 0.03) : 0));
        try (Study other = Study.of(workspace, spiky)) {
            other.review()
                    .decide(Stream.of(2, 7, 12)
                            .map(second -> Studies.discharge(second, "F7"))
                            .toList());
            other.review()
                    .decide(List.of(Change.reject(
                            other.review()
                                    .decide(List.of(Studies.discharge(20, "F7")))
                                    .get(0),
                            "")));
            Facts.Group group = new Reports(other)
                    .current(Progress.NONE)
                    .facts()
                    .groups()
                    .first()
                    .get(0);
            assertThat(group.summary()).isEqualTo("Confirmed by a technician only, not by a neurologist.");
            // 18/19 of the peak is left, less a twentieth that the high-pass takes.
            assertThat(group.microvolts()[group.names().indexOf("F7")][group.peakSample()])
                    .isCloseTo(-86, within(4f));
        }
    }

    @Test
    void tenThousandMarksStillMakeAShortReport() {
        List<Change> changes = IntStream.range(0, 10_000)
                .mapToObj(i -> Studies.discharge(
                                i * 0.005, Electrode.TEN_TWENTY.get(i % 19).name())
                        .withComment("Clear"))
                .toList();
        study.review().measureWith(finding -> Evidence.NONE);
        study.review().decide(changes);
        List<String> pages = Studies.pagesOf(
                ReportPdf.of(reports.current(Progress.NONE), Paper.A4).bytes());
        assertThat(pages).hasSizeLessThanOrEqualTo(10);
        assertThat(String.join(" ", pages)).contains("Fp1 assorted", "O2 assorted", "and 525 more: Clear");
    }
}
