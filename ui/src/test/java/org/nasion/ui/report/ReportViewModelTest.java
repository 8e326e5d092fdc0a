package org.nasion.ui.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.nasion.base.Progress;
import org.nasion.display.DisplaySettings;
import org.nasion.report.PageSettings;
import org.nasion.report.Part;
import org.nasion.report.Reports;
import org.nasion.report.Studies;
import org.nasion.report.form.Line;
import org.nasion.report.form.Topic;
import org.nasion.review.Reviewer;
import org.nasion.review.Role;
import org.nasion.review.Workspace;
import org.nasion.study.Study;
import org.nasion.ui.feature.Tasks;

class ReportViewModelTest {
    @TempDir
    Path folder;

    private final Deque<Runnable> disk = new ArrayDeque<>();
    private final Tasks tasks = new Tasks(Runnable::run, disk::add, Runnable::run);
    private Workspace workspace;
    private Study study;
    private Reports reports;
    private ReportViewModel model;

    @BeforeEach
    void open() {
        workspace = Workspace.open(folder);
        study = Studies.flat(workspace, 20);
        reports = new Reports(study);
        model = new ReportViewModel(
                study, tasks, () -> PageSettings.of(DisplaySettings.CLINICAL.withMicrovoltsPerMm(10)));
        model.open();
        runDisk();
    }

    @AfterEach
    void close() {
        study.close();
        workspace.close();
    }

    @Test
    void textLooksSavedOnlyOnceItIsOnTheDisk() {
        model.text(Part.HISTORY).set("First");
        model.text(Part.HISTORY).set("First seizure.");
        assertThat(model.savingProperty().get()).isInstanceOf(Autosave.Saving.class);
        runDisk();
        assertThat(model.savingProperty().get()).isInstanceOf(Autosave.Saved.class);
        assertThat(reports.draft().textOf(Part.HISTORY)).isEqualTo("First seizure.");
    }

    @Test
    void aSlowReadDoesNotUndoWhatWasTypedMeanwhile() {
        model.open();
        model.text(Part.IMPRESSION).set("Normal EEG.");
        runDisk();
        assertThat(model.text(Part.IMPRESSION).get()).isEqualTo("Normal EEG.");
    }

    @Test
    void typingInOnePartKeepsWhatAScriptWroteInAnother() {
        reports.edit(draft -> draft.withText(Part.HISTORY, "From the referral."));
        model.text(Part.IMPRESSION).set("Normal EEG.");
        runDisk();
        assertThat(reports.draft().text()).containsOnlyKeys(Part.HISTORY, Part.IMPRESSION);
    }

    @Test
    void textRefusedAfterASigningElsewhereIsKeptAndGoesIntoTheAmendment() {
        reports.edit(draft -> draft.withText(Part.IMPRESSION, "Normal EEG."));
        reports.sign("Dr Holm", Progress.NONE);
        model.text(Part.CORRELATION).set("Repeat in sleep.");
        runDisk();
        assertThat(model.savingProperty().get()).isInstanceOf(Autosave.Failed.class);
        assertThat(model.stored().locked()).isTrue();
        assertThat(model.text(Part.CORRELATION).get()).isEqualTo("Repeat in sleep.");

        model.amend("Advice added");
        runDisk();
        assertThat(reports.draft().textOf(Part.CORRELATION)).isEqualTo("Repeat in sleep.");
        assertThat(model.text(Part.IMPRESSION).get()).isEqualTo("Normal EEG.");
    }

    @Test
    void signingTakesTheLastKeystrokeAndTheSettingsOnScreen() {

        model.text(Part.IMPRESSION).set("Normal EEG.");
        workspace.reviewers().choose(new Reviewer("Dr Vale", Role.NEUROLOGIST));
        model.signing().check(model.signing()::sign);
        runDisk();
        assertThat(model.stored().locked()).isTrue();
        model.preview().visibleProperty().set(true);
        assertThat(Studies.pagesOf(model.preview()
                                .previewProperty()
                                .get()
                                .orElseThrow()
                                .pdf()
                                .bytes())
                        .get(0))
                .contains("Normal EEG.", "Signed by Dr Vale", "10 µV/mm");
    }

    @Test
    void aTechnicianCannotSign() {
        workspace.reviewers().choose(new Reviewer("Tech Ash", Role.TECHNICIAN));
        model.text(Part.IMPRESSION).set("Normal EEG.");
        model.signing().check(model.signing()::sign);
        runDisk();
        assertThat(reports.signed()).isEmpty();
        assertThat(tasks.noteProperty().get().text()).contains("Only a neurologist");
    }

    @Test
    void whatCameOpenAfterTheQuestionStopsTheSigning() {
        workspace.reviewers().choose(new Reviewer("Dr Vale", Role.NEUROLOGIST));
        model.text(Part.IMPRESSION).set("Normal EEG.");
        model.signing().check(shown -> {
            study.review().decide(List.of(Studies.discharge(5, "F7")));
            model.signing().sign(shown);
        });
        runDisk();
        assertThat(reports.signed()).isEmpty();
        assertThat(tasks.noteProperty().get().text()).contains("has changed");
    }

    @Test
    void wordsThatCameFromElsewhereAreShownBeforeTheyCanBeSigned() {
        workspace.reviewers().choose(new Reviewer("Dr Vale", Role.NEUROLOGIST));
        model.text(Part.IMPRESSION).set("Normal EEG.");
        runDisk();
        reports.edit(draft -> draft.withText(Part.IMPRESSION, "Abnormal EEG."));
        model.signing().check(model.signing()::sign);
        runDisk();
        assertThat(reports.signed()).isEmpty();
        assertThat(model.text(Part.IMPRESSION).get()).isEqualTo("Abnormal EEG.");
        model.signing().check(model.signing()::sign);
        runDisk();
        assertThat(reports.signed()).hasSize(1);
    }

    @Test
    void aLineIsTypedOverRemovedAndFilledInAgain() {
        Line sleep = Line.unknown(Topic.SLEEP, "Not described.");
        assertThat(model.lines().fieldText(sleep)).isEmpty();
        model.open();
        model.lines().type(sleep, "N2.");
        runDisk();
        assertThat(model.lines().fieldText(sleep)).isEqualTo("N2.");
        assertThat(reports.draft().entries().applyTo(sleep).text()).hasToString("N2.");
        model.lines().remove(sleep);
        runDisk();
        assertThat(reports.draft().entries().applyTo(sleep).text().isBlank()).isTrue();
        model.lines().reset(sleep.key());
        runDisk();
        assertThat(reports.draft().entries().edits()).isEmpty();
    }

    private void runDisk() {
        while (!disk.isEmpty()) {
            disk.remove().run();
        }
    }
}
