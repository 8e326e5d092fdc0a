package org.nasion.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.nasion.base.Progress;
import org.nasion.display.DisplaySettings;
import org.nasion.group.SpikeGroups;
import org.nasion.mark.Finding;
import org.nasion.mark.Mark;
import org.nasion.mark.MarkKind;
import org.nasion.recording.Span;
import org.nasion.report.form.Classification;
import org.nasion.report.form.Entries;
import org.nasion.report.form.Line;
import org.nasion.report.form.Template;
import org.nasion.report.form.Topic;
import org.nasion.review.Change;

class ReportFormTest extends ReportFixture {
    @ParameterizedTest
    @EnumSource(Paper.class)
    void aRoutineReportIsOneSheetInTheOrderThatAReferrerReads(Paper paper) {
        new Stationery(workspace).setDepartment(new Department("Harbour Clinic", "1 Quay\nPort Town", paper));
        reports.edit(draft ->
                draft.withEntries(entries -> entries.with(Classification.NORMAL).with(Template.ROUTINE)));
        write(Part.IMPRESSION, "No epileptiform discharges in wakefulness or sleep. ".repeat(3));
        write(Part.CORRELATION, "A normal EEG does not rule out epilepsy. ".repeat(3));
        write(Part.HISTORY, "Two episodes of loss of consciousness. ".repeat(6));
        reword("Referred by", "Dr Holm");
        reword("Medication", "Lamotrigine");
        reword("Activation", "Hyperventilation brought out no abnormality. ".repeat(4));
        reports.sign("Dr Vale", Progress.NONE);
        assertThat(sheets(paper))
                .singleElement()
                .asString()
                .containsSubsequence(
                        "Impression",
                        "Normal EEG",
                        "No epileptiform",
                        "History",
                        "Dr Holm",
                        "Lamotrigine",
                        "Background",
                        "Sleep",
                        "Slowing",
                        "Discharges",
                        "Activation",
                        "Seizures",
                        "ECG",
                        "Routine EEG",
                        "Signed by Dr Vale (login " + Signature.loginAccount(),
                        "Appendix",
                        "Read on screen",
                        "Models");
    }

    @Test
    void everyLineCanBeRewordedOrRemoved() {
        study.review().decide(NEUROLOGIST, List.of(Studies.discharge(10, "F7").withComment("Clear"), seizure(40, 20)));
        List<Line> filled = reports.proof(Progress.NONE).lines();
        for (Line line : filled) {
            reports.edit(draft -> draft.withEntries(
                    entries -> entries.withEdit(line.key(), Entries.Edit.of(line, "own " + line.key()))));
        }
        assertThat(printed())
                .contains(filled.stream().map(line -> "own " + line.key()).toList());
        for (Line line : filled) {
            reports.edit(
                    draft -> draft.withEntries(entries -> entries.withEdit(line.key(), Entries.Edit.of(line, ""))));
        }
        assertThat(sheets(Paper.A4))
                .singleElement()
                .asString()
                .doesNotContain("own ", "F7", "Seizure", "Appendix", "Background", "Figures");
    }

    @Test
    void aRenamedGroupPrintsOnceWithOneFigure() {
        study.review()
                .decide(
                        NEUROLOGIST,
                        List.of(Studies.discharge(10, "F3"), Studies.discharge(20, "F4"), Studies.discharge(30, "Fz")));
        SpikeGroups groups = new SpikeGroups(study.review());
        groups.merge(study.groupedMarks().stream().map(Mark::group).distinct().toList());
        groups.rename(study.groupedMarks().all().get(0).group(), "Frontal spike-wave");
        write(Part.IMPRESSION, "Abnormal EEG.");
        Report report = reports.sign("Dr Vale", Progress.NONE);
        assertThat(report.facts().groups().first())
                .extracting(Facts.Group::title)
                .containsExactly("Frontal spike-wave");
        assertThat(sheets(Paper.A4).get(0)).contains("Frontal spike-wave", "3 discharges");
        assertThat(reports.isOutdated(report)).isFalse();
        groups.rename("Frontal spike-wave", "Artifact after all");
        assertThat(reports.isOutdated(report)).isTrue();
    }

    @Test
    void aTechniciansFindingIsToldApartInItsLineLaneFigureAndPageEvenWhenReworded() {
        study.review().decide(TECHNICIAN, List.of(Studies.discharge(10, "F7")));
        reword("F7 spike", "Left temporal spikes.");
        Report report = reports.current(Progress.NONE);
        assertThat(sheets(Paper.A4).get(0)).contains("Left temporal spikes. Confirmed by a technician only");
        assertThat(List.of(
                        report.facts().timeline().lanes().get(0).title(),
                        report.facts().groups().first().get(0).summary(),
                        report.pages().get(0).caption(),
                        report.pages().get(0).marks().get(0).title()))
                .allMatch(words -> words.contains("echnician only"));
    }

    @Test
    void eachSeizureIsOnTheFirstSheetHoweverLongTheHistory() {
        study.review().decide(NEUROLOGIST, List.of(seizure(10, 15).withComment("Stares and fumbles"), seizure(40, 25)));
        write(Part.HISTORY, "A long story. ".repeat(600));
        assertThat(sheets(Paper.A4).get(0))
                .containsSubsequence(
                        "Seizure 1 At 23:59:40 on 17 May (day 1), lasting 15 s",
                        "Right mid-temporal",
                        "Stares and fumbles",
                        "Seizure 2 At 00:00:10 on 18 May (day 2), lasting 25 s");
    }

    @Test
    void noSeizureOrNoteIsCut() {
        study.review()
                .decide(
                        NEUROLOGIST,
                        IntStream.range(0, 35).mapToObj(i -> seizure(3 * i, 2)).toList());
        study.review()
                .decide(
                        NEUROLOGIST,
                        IntStream.range(0, 70)
                                .mapToObj(i -> note(i, "Remark " + i + "."))
                                .toList());
        assertThat(printed()).contains("Seizure 35 At", "Remark 0.", "Remark 69.");
    }

    @Test
    void notesOfActivationAndSleepFillTheirLines() {
        study.review()
                .decide(
                        TECHNICIAN,
                        List.of(
                                note(5, "HV start"),
                                note(20, "HV end"),
                                note(40, "Asleep"),
                                note(50, "Removed blanket")));
        assertThat(sheets(Paper.A4).get(0))
                .contains(
                        "Sleep Noted: “Asleep” at 00:00:10 on 18 May (day 2).",
                        "Activation Noted: “HV start” at 23:59:35 on 17 May (day 1), and “HV end” at 23:59:50");
    }

    @Test
    void scoredSleepGivesItsTimeEachFindingsRatesAndTheIndex() {
        study.review()
                .decide(
                        NEUROLOGIST,
                        List.of(
                                Change.add(new Finding(MarkKind.SLEEP_STAGE, "wake", Span.ofSeconds(0, 60), List.of())),
                                Change.add(new Finding(MarkKind.SLEEP_STAGE, "N2", Span.ofSeconds(60, 30), List.of())),
                                Studies.discharge(10, "F7"),
                                Studies.discharge(65, "F7"),
                                Studies.discharge(75, "F7"),
                                Studies.discharge(85, "F7")));
        assertThat(printed())
                .contains(
                        "Asleep for 30 s of the 1 min 30 s scored (N2 30 s).",
                        "1.00 awake, 6.00 asleep",
                        "Spike-wave index 10%");
    }

    @Test
    void aChosenPageOfTenSecondsIsOneSheetWithClockTimes() {
        reports.edit(draft ->
                draft.withPage(new ChosenPage(Span.ofSeconds(25, 10), PageSettings.of(DisplaySettings.CLINICAL), "")));
        assertThat(sheets(Paper.A4)).hasSize(2).last().asString().contains("23:59:55 on 17 May", "00:00:05", "25 mm/s");
    }

    @Test
    void theStockPhrasesReachAWorkspaceWithItsOwnListAndStayAwayOnceRemoved() {
        workspace
                .documents()
                .write("report/phrases", "{\"format\":1,\"content\":[{\"part\":\"HISTORY\",\"text\":\"Ours.\"}]}");
        Stationery stationery = new Stationery(workspace);
        Stationery.Phrase stock = Stationery.Phrase.of(Topic.SLEEP, "The patient stayed awake.");
        assertThat(stationery.phrases())
                .contains(new Stationery.Phrase(Part.HISTORY, "Ours."), stock)
                .doesNotContain(new Stationery.Phrase(Part.IMPRESSION, "Normal EEG."));
        stationery.removePhrase(stock);
        assertThat(stationery.phrases()).doesNotContain(stock);
    }

    private static Change note(double seconds, String text) {
        return Change.add(new Finding(MarkKind.NOTE, "", Span.ofSeconds(seconds, 0), List.of()))
                .withComment(text);
    }
}
